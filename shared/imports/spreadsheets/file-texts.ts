import { isUtf8 } from 'node:buffer';
import { UnreadableFile } from './sheet.ts';
import { isZip } from './xlsx-archive.ts';
import { readXlsxSheets } from './xlsx-sheets.ts';

/** Every line of a file as text, for searching. It needs no header, takes any encoding, and includes hidden sheets. */
export async function textsOf(file: Uint8Array): Promise<string[]> {
  const bytes = Buffer.from(file);
  if (!isZip(bytes)) {
    // Without its zero bytes, UTF-16 is Latin-1 as far as addresses go.
    return bytes
      .toString(isUtf8(bytes) ? 'utf8' : 'latin1')
      .replaceAll('\0', '')
      .split(/[\r\n]+/);
  }
  try {
    const sheets = await readXlsxSheets(bytes, () => true);
    return sheets.flatMap(({ rows }) => rows.map(({ cells }) => cells.filter(Boolean).join(', ')));
  } catch (error) {
    if (error instanceof UnreadableFile) return [];
    throw error;
  }
}
