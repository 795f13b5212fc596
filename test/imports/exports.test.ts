import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { planRow } from '../../shared/imports/importer/catalog-plan.ts';
import { readCatalogFile } from '../../shared/imports/spreadsheets/catalog-file.ts';
import { tidy } from '../../shared/imports/spreadsheets/cell-text.ts';
import { catalogSheet, rosterSheet } from '../../shared/imports/spreadsheets/export-sheets.ts';
import { readRosterFile } from '../../shared/imports/spreadsheets/roster-file.ts';
import { writeCsv, writeXlsx } from '../../shared/imports/spreadsheets/write-sheet.ts';

const RUNS = { seed: 20270403, numRuns: Number(process.env.FUZZ_RUNS ?? 60) };
const pieces = fc.constantFrom(...'=+-@\'",;|\t\n 07eé山＝', '- ', 'SUM(A1)', 'mar', '#N/A', '_x0041_', '<&');
const text = fc.string({ unit: pieces, maxLength: 8 }).map(tidy).filter(Boolean);
const separator = fc.constantFrom('comma', 'semicolon');
const form = fc.constantFrom('comma', 'semicolon', 'xlsx');
const fileOf = async (rows, chosen) =>
  chosen === 'xlsx' ? writeXlsx('Sheet', rows) : Buffer.from(writeCsv(rows, chosen));
const line = text.filter((value) => !/[\n\t]/.test(value));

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
  expect(writeCsv(catalogSheet(courses, [offering])).split('\r\n')).toEqual([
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
      const file = writeCsv(
        rosterSheet([student], { details: { questions: [{ id: 'q', label, kind: 'text' }] } }),
        chosen,
      );
      const cells = parse(file, { bom: true, delimiter: chosen === 'comma' ? ',' : ';' }).flat();
      expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell))).toEqual([]);
      expect(file).not.toMatch(/[,;\t]"*[=+\-@＝]|\n"*[=+@＝]/);
    }),
    RUNS,
  );
});

test('a workbook has real dates, and text that stays text', async () => {
  const offering = {
    code: '1E5',
    course: '007',
    startsAt: '2027-07-01T07:00:00Z',
    endsAt: '2027-07-01T16:00:00Z',
    timeZone: 'Europe/Berlin',
    location: 'Köln',
    capacity: 12,
  };
  const parts = unzipSync(await writeXlsx('catalog', catalogSheet([{ code: '007', title: '=1+1' }], [offering])));
  const [sheet, strings] = ['xl/worksheets/sheet1.xml', 'xl/sharedStrings.xml'].map((path) => strFromU8(parts[path]));
  expect(sheet).toMatch(/<c r="E2"[^>]*><v>46569.375<\/v>/);
  expect(sheet).not.toContain('<f>');
  for (const value of ['007', '=1+1', '1E5']) expect(strings).toContain(`>${value}</t>`);
});

test('any catalog imports back unchanged', async () => {
  const days = fc.constantFrom('2027-03-14', '2027-03-28', '2027-04-03', '2027-10-31', '2027-11-07');
  const instants = fc
    .tuple(days, fc.uniqueArray(fc.nat(96), { minLength: 4, maxLength: 4 }), fc.constantFrom(0, 1000, 1))
    .map(([day, quarters, extra]) =>
      quarters
        .sort((one, other) => one - other)
        .map((count) => new Date(Date.parse(day) + count * 900_000 + extra).toISOString()),
    );
  const wholeDays = ['2027-05-06T00:00', '2027-05-06T12:00', '2027-05-07T00:00', '2027-05-07T23:59'].map(
    (time) => `${time}:00.000Z`,
  );
  const timeZone = fc.constantFrom(
    'Europe/Berlin',
    'America/New_York',
    'America/St_Johns',
    'Australia/Lord_Howe',
    'UTC',
  );
  const code = fc.constantFrom('007', '1E5', 'MAR-27', '1.10', 'A', 'Total', '2027-05-06');
  const courses = fc.record({ code, title: line, description: text });
  const fields = fc.record(
    {
      timeZone,
      location: line,
      capacity: fc.nat(100_000),
      allDay: fc.boolean(),
      draft: fc.boolean(),
      joining: text,
      room: line,
    },
    { requiredKeys: ['timeZone', 'location', 'capacity'] },
  );
  await fc.assert(
    fc.asyncProperty(
      courses,
      code,
      fields,
      fc.oneof(instants, fc.constant(wholeDays)),
      form,
      async ({ code: course, ...texts }, offering, { room, ...rest }, [startsAt, pause, resumed, endsAt], chosen) => {
        const sessions = room && [
          { startsAt, endsAt: pause, location: room },
          { startsAt: resumed, endsAt },
        ];
        const details = { ...rest, course, startsAt, endsAt, sessions };
        const file = await fileOf(catalogSheet([{ code: course, ...texts }], [{ code: offering, ...details }]), chosen);
        const { rows, table } = await readCatalogFile(file);
        expect(table.columns.filter(({ field }) => !field)).toEqual([]);
        expect(rows).toMatchObject([{ course: { code: course, ...texts }, offering: { code: offering } }]);
        const held = { course: { code: course, details: texts }, offering: { details } };
        expect(planRow(rows[0], held, startsAt).outcome).toBe('unchanged');
        const { allDay: _, draft: __, ...carried } = details;
        expect(planRow(rows[0], {}, startsAt).offering).toMatchObject(JSON.parse(JSON.stringify(carried)));
      },
    ),
    RUNS,
  );
});

test('any roster imports back unchanged, whatever its questions are and were called', async () => {
  const label = fc.oneof(
    line,
    fc.constantFrom(
      'Name',
      'Email',
      'First name',
      'first name',
      'Status',
      'b',
      'Student',
      'Name (badge)',
      'Your name',
      'Contact name',
      'attendance 2',
      'Attendee email',
      'Cancelled',
    ),
  );
  await fc.assert(
    fc.asyncProperty(label, label, label, text, fc.boolean(), form, async (first, second, removed, a, b, chosen) => {
      const questions = [
        { id: 'a', label: first, kind: 'text' },
        { id: 'b', label: second, kind: 'checkbox' },
      ];
      const offering = { details: { questions, sessions: [{}, {}] }, formerQuestions: [{ id: 'old', label: removed }] };
      const student = {
        name: '=Ann; -Lee',
        email: '+ann@example.com',
        contact: { name: 'Kim Lee', email: 'kim@example.com' },
        attendance: [{ session: 2, present: b }],
      };
      const registration = {
        ...student,
        answers: { a, b, old: 'x@example.com' },
        status: 'waitlisted',
        position: 1,
        confirmationNumber: 'X',
      };
      const { rows } = await readRosterFile(
        await fileOf(rosterSheet([registration], offering), chosen),
        {},
        { offering },
      );
      expect(rows).toEqual([{ row: 2, ...student, answers: { a, b }, standing: 'waiting' }]);
    }),
    RUNS,
  );
});

test('answers to a removed question, or one of another offering, stay in the export under their old label', () => {
  const offering = {
    details: { questions: [{ id: 'size', label: 'T-shirt size', kind: 'text' }] },
    formerQuestions: [{ id: 'lunch', label: 'Lunch' }],
  };
  const registration = { name: 'Ann', answers: { lunch: 'Vegan' }, formerAnswers: [{ label: 'Laptop', answer: true }] };
  expect(rosterSheet([registration], offering).map((cells) => cells.slice(5))).toEqual([
    ['T-shirt size', 'Lunch', 'Laptop'],
    [undefined, 'Vegan', 'yes'],
  ]);
});
