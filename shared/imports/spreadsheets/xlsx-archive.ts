import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';
import { FILE_LIMITS, MEGABYTE } from './limits.ts';
import { UnreadableFile } from './sheet.ts';

const MAX_PARTS = 2_000;
const MAX_XML_DEPTH = 100;

/** Element names come without their namespace prefix, which differs between the programs that write XLSX. */
export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string>, parent: string | undefined): void;
  /** `text` is the text directly before the closing tag. */
  close?(name: string, text: string, parent: string | undefined): void;
}

/** Streams one XML part of the archive through a visitor. A part that is not there has no elements. */
export type VisitPart = (path: string, visitor: XmlVisitor) => Promise<void>;

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('hex', 0, 4) === '504b0304';
}

export function unpacksTooLarge(): UnreadableFile {
  return new UnreadableFile(
    `The XLSX file unpacks to more than ${FILE_LIMITS.unpackedBytes / MEGABYTE} MB. Save only the sheet you need.`,
  );
}

export function damagedWorkbook(cause?: unknown): UnreadableFile {
  return new UnreadableFile('The file is not an XLSX workbook, or is damaged. Save it again as XLSX or CSV.', {
    cause,
  });
}

/** Checks the declared sizes before anything is unpacked. yauzl stops a part as soon as it outgrows its declaration. */
export async function openArchive(bytes: Buffer): Promise<VisitPart> {
  const parts = new Map<string, yauzl.Entry>();
  const archive = await orDamaged(async () => {
    const opened = await yauzl.fromBufferPromise(bytes, { validateEntrySizes: true });
    if (opened.entryCount > MAX_PARTS) throw unpacksTooLarge();
    for await (const entry of opened.eachEntry()) parts.set(entry.fileName.toLowerCase(), entry);
    return opened;
  });
  const declared = [...parts.values()].reduce((sum, part) => sum + part.uncompressedSize, 0);
  if (declared > FILE_LIMITS.unpackedBytes) throw unpacksTooLarge();

  return async (path, visitor) => {
    const part = parts.get(path.toLowerCase());
    if (!part) return;
    // Each part is read once, or many sheets that name the same part would multiply the limit.
    parts.delete(path.toLowerCase());
    await orDamaged(async () => {
      const parser = xmlParser(visitor);
      const stream = await archive.openReadStreamPromise(part);
      for await (const chunk of stream.setEncoding('utf8')) parser.write(chunk);
      parser.close();
    });
  };
}

function xmlParser(visitor: XmlVisitor): SaxesParser {
  const parser = new SaxesParser();
  const ancestors: string[] = [];
  let text = '';
  const collect = (more: string) => {
    text += more;
  };
  parser.on('text', collect);
  parser.on('cdata', collect);
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    text = '';
    visitor.open?.(name, tag.attributes, ancestors.at(-1));
    if (ancestors.push(name) > MAX_XML_DEPTH) throw damagedWorkbook();
  });
  parser.on('closetag', () => {
    const name = ancestors.pop() ?? '';
    visitor.close?.(name, text, ancestors.at(-1));
    text = '';
  });
  return parser;
}

async function orDamaged<T>(read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof UnreadableFile ? error : damagedWorkbook(error);
  }
}
