import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { MEGABYTE } from './limits.ts';
import { quoted, UnreadableFile } from './sheet.ts';

const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

// Any bytes decode as Windows-1252, so another code page shows only in text that no Western language produces.
const NOT_WESTERN = new RegExp(
  [
    /[\ufffd\x80-\x9f]/, // bytes that Windows-1252 leaves unassigned
    /(?=[À-ÿ]{4})[À-ÿ]{0,9}[ðòìýþÿÐÒÌÝ]|[À-ÿ]{4} [À-ÿ]{4}|[À-ÿ]{8}/, // Cyrillic, Greek, Hebrew and Arabic words
    /[ÂÃ][\xa1-\xbf‚ƒ„†‡ˆ‰‹œžŸ]|â€/, // UTF-8 mixed in
    /[a-z][ŠŒŽŸÈƒˆ‡†‰¹¾¥£¿¯¡¢¤¦¨¬±¶¸¼½³‚„”][a-z]|(?<![^\s,;"])[£¥¯][a-z]{3}|[A-Za-z][ŠŽŸ][a-z]/, // Central European, Mac and DOS letters
    /[a-z](?<!\b[cdkm]?m)³|[a-z]{2}[¹¿¾](?![a-z])|\b[A-Z][³¹¿œ][a-z](?<!œu|œi)|(?<![^\s,;"])(?:[ŒÈ](?![uivd])|Ø(?=[eií][hz]))[a-z]/, // Polish and Czech at a word's edge
    /ø[áíé]|[áí][èøò]|[bdmnptv]ì[a-zø]|[a-z]ñs[k]|[a-z]ê[bcdgks][aiknoz]|[A-Za-z]ý[lz][dmý]|[aeou]ð[al][nu]\b/, // Czech, Polish and Turkish letter pairs
    /[ˆ˜ƒ]|(?=[¡-ÿ]{4})[¡-ÿ]{0,3}[¢¤¦¨ª¬¯±³´µ¶¸¹º¼½¾]/, // East Asian double bytes
  ]
    .map((pattern) => pattern.source)
    .join('|'),
);

/** UTF-8 that was once read as Windows-1252 and saved again, as in "JosÃ©". */
const GARBLED_EARLIER = /[ÃÅÄ][\xa1-\xbf‚„‡ˆ‰‹›œžŸ™]|â€/;

/**
 * Gives a text file as UTF-8. It is read by its byte-order mark, else as `chosen`, else as UTF-16, UTF-8 or
 * Windows-1252. One that is UTF-8 already is not copied.
 */
export function asUtf8(bytes: Buffer, chosen?: string, warn?: (message: string) => void): Buffer {
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw new UnreadableFile(
      `The encoding ${quoted(chosen)} is unknown. Use a name such as windows-1250 or shift_jis.`,
    );
  }
  const encoding = markedEncoding(bytes) ?? chosen ?? unmarkedUtf16(bytes) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  const utf8 =
    encoding === 'utf-8' && isUtf8(bytes)
      ? bytes.subarray(markedEncoding(bytes) ? 3 : 0)
      : Buffer.from(decode(bytes, encoding, warn));
  refuseNul(utf8);
  const start = utf8.toString('utf8', 0, MEGABYTE);
  const garbled = start.search(GARBLED_EARLIER);
  if (garbled >= 0)
    warn?.(`Line ${lineAt(start, garbled)} has accents that look garbled. They were like that in the file.`);
  return utf8;
}

export function decodeText(bytes: Buffer, chosen?: string): string {
  return asUtf8(bytes, chosen).toString();
}

function lineAt(text: string, place: number): number {
  return text.slice(0, place).split(/\r\n?|\n/).length;
}

function refuseNul(utf8: Buffer): void {
  const nul = utf8.indexOf(0);
  if (nul < 0) return;
  const line = lineAt(utf8.toString('latin1', 0, nul), nul);
  throw new UnreadableFile(
    `The file is neither CSV nor XLSX. Save it as one of those. If it is CSV, remove the NUL character from line ${line}.`,
  );
}

function decode(bytes: Buffer, encoding: string | undefined, warn?: (message: string) => void): string {
  const text = iconv.decode(bytes, encoding ?? 'windows-1252');
  if (text.includes('\0')) return text;
  if (encoding === undefined) {
    warn?.('The file is not UTF-8, and was read as Windows-1252. If accents look wrong, use the option encoding.');
  }
  const garbled = text.search(encoding === undefined ? NOT_WESTERN : /\ufffd/);
  if (garbled < 0) return text;

  const line = lineAt(text, garbled);
  const guess = chardet.analyse(bytes.subarray(0, 65_536)).find(({ name }) => !/1252|8859-1$|^UTF/.test(name));
  throw new UnreadableFile(
    `Line ${line} does not read as ${encoding ?? 'UTF-8 or Windows-1252'}: ` +
      `${quoted(text.slice(Math.max(0, garbled - 8), garbled + 16).replace(/\s+/g, ' '))}. Save the file as ` +
      `"CSV UTF-8", or name its encoding with an option such as encoding=${guess?.name ?? 'windows-1250'}` +
      (encoding === undefined ? ' (encoding=windows-1252 if that text is right).' : '.'),
  );
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

/** Headers and separators are ASCII, which UTF-16 writes with a zero byte always on the same side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 1024);
  const zerosAt = (side: number) => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(even - odd) <= sample.length / 10) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
