import { counted } from '../shared/platform/values/counted.ts';
import { exitCodes } from './failure.ts';

/** What a command found: `data` for programs, and the same as `text` for people. */
export interface Result {
  data: unknown;
  text: string;
  /** Set when the command ran but the answer is no. */
  failed?: boolean;
}

/** Message bodies come from outside, and must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\r\n/g, '\n').replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');
}

export function print({ data, text, failed }: Result, asJson: boolean): void {
  console.log(asJson ? JSON.stringify(data, null, 2) : printable(text));
  if (failed) process.exitCode = exitCodes.failed;
}

/** Lines up rows in columns. A column with numbers in it goes to the right. */
export function columns(rows: (string | number)[][]): string {
  const layout = (rows[0] ?? []).map((_, at) => ({
    width: rows.reduce((widest, row) => Math.max(widest, String(row[at]).length), 0),
    numeric: rows.some((row) => typeof row[at] === 'number'),
  }));
  const line = (row: (string | number)[]) =>
    layout.map(({ width, numeric }, at) => String(row[at])[numeric ? 'padStart' : 'padEnd'](width)).join('  ');
  return rows.map((row) => line(row).trimEnd()).join('\n');
}

const barWidth = 30;

/** Redraws one line on a terminal. In a log it writes a line for each further tenth. */
export function progressBar(stream: { isTTY?: boolean; write(text: string): unknown }) {
  let tenthsShown = -1;
  let longest = 0;
  return {
    update(done: number, total: number, note?: string): void {
      const share = total === 0 ? 1 : Math.min(1, done / total);
      const bar = '#'.repeat(Math.floor(share * barWidth)).padEnd(barWidth, '-');
      const line = `[${bar}] ${done.toLocaleString('en')} of ${counted(total, 'row')}${note ? `, ${note}` : ''}`;
      const tenths = Math.floor(share * 10);
      longest = Math.max(longest, line.length);
      if (stream.isTTY) stream.write(`\r${line.padEnd(longest)}`);
      else if (tenths > tenthsShown) stream.write(`${line}\n`);
      tenthsShown = tenths;
    },
    end(): void {
      if (stream.isTTY && tenthsShown >= 0) stream.write('\n');
    },
  };
}
