import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCatalogFile } from '../../shared/imports/spreadsheets/catalog-file.ts';
import { tidy } from '../../shared/imports/spreadsheets/cell-text.ts';
import { catalogCsv, rosterCsv } from '../../shared/imports/spreadsheets/csv-export.ts';
import { readRosterFile } from '../../shared/imports/spreadsheets/roster-file.ts';

const RUNS = { seed: 20270403, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
const pieces = fc.constantFrom(...'=+-@\'",;|\t\n 07eé山＝', '- ', 'SUM(A1)', 'mar', '#N/A');
const text = fc.string({ unit: pieces, maxLength: 8 }).map(tidy).filter(Boolean);
const separator = fc.constantFrom('comma', 'semicolon');

test('a catalog has the columns of an import, local times, and what Excel needs to see UTF-8', () => {
  const courses = [
    { code: '007', title: 'Für "alle"', description: '=1+1' },
    { code: 'GO', title: 'Go' },
  ];
  const offering = {
    code: 'A',
    course: '007',
    startsAt: '2027-07-01T07:00:00Z',
    endsAt: '2027-10-31T01:30:00Z',
    timeZone: 'Europe/Berlin',
    location: 'Köln',
    capacity: 12,
  };
  expect(catalogCsv(courses, [offering]).split('\r\n')).toEqual([
    '\ufeffcourse,title,description,offering,starts,ends,time zone,location,capacity',
    `'007,"Für ""alle""",'=1+1,A,2027-07-01 09:00,2027-10-31T02:30:00+01:00,Europe/Berlin,Köln,12`,
    'GO,Go,,,,,,,',
    '',
  ]);
});

test('no cell starts a formula, even in a program that splits at another separator', () => {
  fc.assert(
    fc.property(text, text, separator, (name, label, chosen) => {
      const student = {
        name,
        email: 'a@example.com',
        status: 'confirmed',
        confirmationNumber: 'X',
        answers: { q: name },
      };
      const file = rosterCsv([student], [{ id: 'q', label, kind: 'text' }], chosen);
      const cells = parse(file, { bom: true, delimiter: chosen === 'comma' ? ',' : ';' }).flat();
      expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
      expect(file).not.toMatch(/[,;\t]"*[=+\-@＝]|\n"*[=+@＝]/);
    }),
    RUNS,
  );
});

test('any catalog imports back unchanged', async () => {
  const clockChanges = fc.constantFrom('2027-03-14', '2027-03-28', '2027-04-03', '2027-10-31', '2027-11-07');
  const instant = fc
    .tuple(clockChanges, fc.nat(96), fc.constantFrom(0, 1000, 1))
    .map(([day, quarters, extra]) => new Date(Date.parse(day) + quarters * 900_000 + extra).toISOString());
  const timeZone = fc.constantFrom(
    'Europe/Berlin',
    'America/New_York',
    'America/St_Johns',
    'Australia/Lord_Howe',
    'UTC',
  );
  const courses = fc.record({ code: text, title: text, description: text });
  const offerings = fc.record({
    code: text,
    startsAt: instant,
    endsAt: instant,
    timeZone,
    location: text,
    capacity: fc.nat(100_000),
  });
  await fc.assert(
    fc.asyncProperty(courses, offerings, separator, async (course, offering, chosen) => {
      const file = catalogCsv([course], [{ ...offering, course: course.code }], chosen);
      expect(await readCatalogFile(Buffer.from(file))).toEqual({
        rows: [{ row: 2, course, offering }],
        ignoredColumns: [],
      });
    }),
    RUNS,
  );
});

test('any roster imports back unchanged, whatever its questions are called', async () => {
  const label = fc.oneof(
    text,
    fc.constantFrom('Name', 'Email', 'First name', 'Status', 'b', 'Student', 'Name (badge)'),
  );
  await fc.assert(
    fc.asyncProperty(label, label, text, fc.boolean(), separator, async (first, second, a, b, chosen) => {
      const questions = [
        { id: 'a', label: first, kind: 'text' },
        { id: 'b', label: second, kind: 'checkbox' },
      ];
      const student = { name: '=Ann; -Lee', email: '+ann@example.com', answers: { a, b } };
      const file = rosterCsv(
        [{ ...student, status: 'waitlisted', position: 1, confirmationNumber: 'X' }],
        questions,
        chosen,
      );
      expect(await readRosterFile(Buffer.from(file), questions)).toEqual({
        rows: [{ row: 2, ...student }],
        ignoredColumns: [],
      });
    }),
    RUNS,
  );
});
