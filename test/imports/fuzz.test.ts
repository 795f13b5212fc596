import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readCatalogFile } from '../../shared/imports/spreadsheets/catalog-file.ts';
import { readRosterFile } from '../../shared/imports/spreadsheets/roster-file.ts';
import { UnreadableFile } from '../../shared/imports/spreadsheets/sheet.ts';
import { dateCell, workbookParts, zipped } from './workbook.ts';

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 20270403), numRuns: Number(process.env.FUZZ_RUNS ?? 60) };

const ROWS = [
  ['course', 'title', 'offering', 'starts', 'ends', 'time zone', 'capacity', 'name', 'email'],
  ['TS', 'Für alle', 'A', '2027-03-28 01:30', '28/03/2027 5pm', 'Europe/Berlin', 12, 'Zoë', 'z@example.com'],
  ['GO', 'Go', 'B', '3 April 2027 9:00', '2027-04-03T17:00:00+02:00', 'UTC', 1, 'Ann', 'a@example.com'],
];
const CSV = ROWS.join('\r\n');
const PARTS = workbookParts([
  { rows: [...ROWS, ['X', true, 'C', dateCell('2027-04-03T09:00'), 46480.7, 'UTC']], merged: ['B2:B3'] },
]);

const token = fc.constantFrom(
  ...'",;\t\r\n\0\'-+:./ 0239TZ<>&é\ud800',
  '',
  '99999999999',
  '1e308',
  '-1',
  '24:00',
  '__proto__',
  '#N/A',
);
const edits = (insert) => fc.array(fc.tuple(fc.nat(), fc.nat(3), insert), { minLength: 1, maxLength: 4 });
const edited = (original, changes) =>
  changes.reduce(
    (items, [at, removed, inserted]) => items.toSpliced(at % (items.length + 1), removed, inserted),
    [...original],
  );

const options = fc.record(
  {
    dateOrder: fc.constantFrom('dmy', 'mdy'),
    clockChange: fc.constantFrom('earlier', 'later'),
    timeZone: fc.oneof(fc.constant('UTC'), fc.string({ minLength: 1 })),
  },
  { requiredKeys: [] },
);

/** The XML stays well-formed, so that the odd value reaches the code behind the parser. */
function withOddValue(path, place, value) {
  const pieces = PARTS[path].split(/((?<==")[^"]*|(?<=<[vt]>)[^<]*)/);
  return zipped({ ...PARTS, [path]: pieces.with((2 * place + 1) % (pieces.length - 1), value).join('') });
}

const part = fc.constantFrom(...Object.keys(PARTS));
const FILES = {
  'random bytes': fc.uint8Array({ maxLength: 300 }),
  'edited CSV': fc
    .tuple(edits(token), fc.constantFrom('utf-8', 'utf-16le', 'utf-16', 'windows-1252'))
    .map(([changes, encoding]) => iconv.encode(edited(CSV, changes).join(''), encoding)),
  'XLSX with changed bytes': edits(fc.nat(255)).map((changes) =>
    Buffer.from(
      edited(
        zipped(PARTS),
        changes.map(([at, , byte]) => [at, 1, byte]),
      ),
    ),
  ),
  'XLSX with edited XML': fc
    .tuple(part, edits(token))
    .map(([path, changes]) => zipped({ ...PARTS, [path]: edited(PARTS[path], changes).join('') })),
  'XLSX with odd values': fc.tuple(part, fc.nat(), token).map((choice) => withOddValue(...choice)),
};

test.each(Object.keys(FILES))(
  '%s gives well-formed rows or a refusal, never a crash',
  { timeout: RUNS.numRuns * 1000 },
  async (kind) => {
    await fc.assert(
      fc.asyncProperty(FILES[kind], options, async (file, chosen) => {
        for (const read of [
          () => readCatalogFile(file, chosen),
          () => readRosterFile(file, chosen, { offering: { details: {} } }),
        ]) {
          const { rows } = await read().catch((error) => {
            expect(error).toBeInstanceOf(UnreadableFile);
            expect(error.message.length).toBeLessThan(500);
            return { rows: [] };
          });
          for (const { row, reason, course, offering, name, email } of rows) {
            expect(Number.isInteger(row) && row > 0).toBe(true);
            expect(reason || course?.code || (name && email)).toBeTruthy();
            for (const time of [offering?.startsAt, offering?.endsAt])
              if (time) expect(new Date(time).toISOString()).toBe(time);
            expect(Number.isInteger(offering?.capacity ?? 0)).toBe(true);
          }
        }
      }),
      RUNS,
    );
  },
);
