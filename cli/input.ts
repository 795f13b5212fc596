import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../shared/imports/spreadsheets/text-encoding.ts';
import { messageOf } from '../shared/platform/values/refusal.ts';
import { Failure, hasCode } from './failure.ts';

/** The bytes of a file, or of standard input if the name is `-`. */
export async function readInput(file: string): Promise<Buffer> {
  if (file === '-') {
    if (process.stdin.isTTY) console.error('Reading from the keyboard. End with Ctrl-D.');
    return buffer(process.stdin);
  }
  return readFile(file).catch((error: unknown) => {
    const message = hasCode(error, 'ENOENT') ? `There is no file ${file}.` : `${file}: ${messageOf(error)}`;
    throw new Failure('usage', message);
  });
}

/** As `readInput`, in whichever encoding the editor or shell saved it. */
export async function readText(file: string): Promise<string> {
  const bytes = await readInput(file);
  try {
    return decodeText(bytes);
  } catch {
    throw new Failure('usage', 'The input cannot be read as text. Save it as UTF-8.');
  }
}
