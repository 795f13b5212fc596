/** Catalogs as offices write them. */
import { describe, expect, test } from 'vitest';
import { readCatalogFile } from '../../shared/imports/spreadsheets/catalog-file.ts';
import { dateCell, STYLE, workbook } from './workbook.ts';

async function read(file, options) {
  const { rows, table } = await readCatalogFile(Buffer.from(file), { timeZone: 'Europe/Berlin', ...options });
  return { rows, skipped: table.skipped, warnings: table.warnings.list().join('\n') };
}
const withCodes = (header, ...rows) =>
  [`course,offering,${header}`, ...rows.map((row, at) => `C,O${at},${row}`)].join('\n');
/** The clocks of Berlin in May. */
const at = (time, day = '06') => new Date(`2041-05-${day}T${time}+02:00`).toISOString();

describe('the start and the end', () => {
  test.each([
    ['Date,From,To', '2041-05-06,09:00,17:00', '09:00', '17:00'],
    ['Date,Start,End', '2041-05-06,09:00,17:00', '09:00', '17:00'],
    ['Start date,End date,From,To', '2041-05-06,2041-05-06,9am,5pm', '09:00', '17:00'],
    ['Date,Start time,End time', '2041-05-06,2041-05-06 09:00,2041-05-06 17:00', '09:00', '17:00'],
    ['Date,Time', '2041-05-06,09:00 – 17:00', '09:00', '17:00'],
    ['Datum,Uhrzeit', '6.5.2041,9-17 Uhr', '09:00', '17:00'],
    ['Date,Horaires', '6 mai 2041,9h à 17h30', '09:00', '17:30'],
    ['Date,From,To', '2041-05-06,9,17', '09:00', '17:00'],
    ['Date,From,To', '2041-05-06,0930,1700', '09:30', '17:00'],
    ['Date,From,To', '2041-05-06,0.375,0.708333333', '09:00', '17:00'],
    ['Date,Time', '2041-05-06,9 - 5', '09:00', '17:00', 'afternoon'],
    ['Datum,Uhrzeit', '6.5.2041,von 9 bis 17 Uhr', '09:00', '17:00'],
    ['Start (DD/MM/YYYY),End', '06/05/2041 09:00,17:00', '09:00', '17:00'],
    ['Start (CEST),End (CEST)', '2041-05-06 09:00,17:00', '09:00', '17:00'],
    ['Start (UTC),End (local)', '2041-05-06 07:00,17:00', '09:00', '17:00'],
    ['When', 'Mon 6 May 2041 9:00-12:00', '09:00', '12:00'],
    ['Start (UTC),End (UTC),Time zone', '2041-05-06 07:00,2041-05-06 15:00,Europe/Berlin', '09:00', '17:00'],
    ['start_utc,end_utc', '2041-05-06 07:00,15:00', '09:00', '17:00'],
    ['Start (GMT+1),End (GMT+1)', '2041-05-06 08:00,16:00', '09:00', '17:00'],
    ['starts,ends', '2041-05-06 1:00,5:00 PM', '13:00', '17:00', 'afternoon'],
    ['Date,Time', '2041-05-06,2-4pm', '14:00', '16:00', 'afternoon'],
    ['Date,Time', '2041-05-06,10:00-4:00', '10:00', '16:00', 'afternoon'],
    ['Date,Start time', '2041-05-06,10:00-04:00', '10:00', '16:00', 'afternoon'],
    ['starts', '2041-05-06 10:00-4:00', '10:00', '16:00', 'afternoon'],
    ['Start (UTC),End', '2041-05-06 07:00,15:00', '09:00', '17:00', 'one header says UTC'],
    ['starts,ends', 'Friday 6 May 2041 9:00,17:00', '09:00', '17:00', 'day of the week'],
  ])('%s: %s', async (header, row, from, to, warning) => {
    expect(await read(withCodes(header, row))).toMatchObject({
      rows: [{ offering: { startsAt: at(from), endsAt: at(to) } }],
      warnings: warning ? expect.stringContaining(warning) : '',
    });
  });

  test.each([
    ['starts,ends', '2041-05-06,Tues 7 May 2041'],
    ['Dates', '6–7 May 2041'],
    ['Dates', '"May 6-7, 2041"'],
    ['Dates', '6 May - 7 May 2041'],
    ['Dates', 'du 6 au 7 mai 2041'],
    ['Datum', '06.05.-07.05.2041'],
    ['Datum', '06.05.2041 bis 07.05.2041'],
  ])('%s: %s are two whole days', async (header, row) => {
    expect((await read(withCodes(header, row))).rows).toMatchObject([
      { offering: { startsAt: at('00:00'), endsAt: at('23:59', '07') }, wholeDays: {} },
    ]);
  });

  test.each([
    ['Start (EST),End (EST)', '2041-05-06 09:00,17:00', 'a header says EST'],
    ['Dates', '6 & 13 May 2041', 'is not a date'],
    ['Date,Time', '2041-05-06,09:00 till late', 'is not a date'],
    ['Date,Cancelled', '2041-05-06,yes', 'calls nothing off'],
  ])('%s: %s is told', async (header, row, reason) => {
    expect((await read(withCodes(header, row))).rows[0].reason).toContain(reason);
  });

  test('hours are no time of day, and times in an unknown column are warned of', async () => {
    expect(await read(withCodes('Date,Hours,Doors', '2041-05-06,8,09:00'))).toMatchObject({
      rows: [{ offering: { startsAt: at('00:00') } }],
      warnings: expect.stringMatching(/^Row 2: read as whole days, as "Doors" was not used[^\n]*$/),
    });
  });

  test('a span beside an end of its own is told', async () => {
    expect((await read(withCodes('starts,ends', '2041-05-06 10:00-4:00,2041-05-06 17:00'))).rows[0].reason).toContain(
      'Give only one',
    );
  });

  test('dots are not read month first because other dates are', async () => {
    const { rows } = await read(withCodes('starts', '05.06.2041 09:00', '5/25/2041 09:00'));
    expect(rows).toMatchObject([
      { reason: expect.stringContaining('dateOrder=dmy') },
      { offering: { startsAt: at('09:00', '25') } },
    ]);
  });

  test('GMT in summer is warned of', async () => {
    const { warnings } = await read(withCodes('starts,time zone', '2041-01-07 09:00,GMT', '2041-07-01 09:00,GMT'));
    expect(warnings).toMatch(/^Row 3: .*London is an hour ahead/);
  });

  test.each([
    ['Berlin', 'Europe/Berlin'],
    ['new york', 'America/New_York'],
    ['"(UTC+01:00) Amsterdam, Berlin, Bern"', 'Europe/Amsterdam'],
    ['Eastern Time (US & Canada)', 'America/New_York'],
  ])('the zone %s', async (zone, timeZone) => {
    expect((await read(withCodes('time zone', zone))).rows).toMatchObject([{ offering: { timeZone } }]);
  });

  test('sessions give the start and the end', async () => {
    const { rows } = await read(withCodes('Sessions', '"2041-05-06 09:00-12:00 @ Lab; 2041-05-07 13:00 to 15:00"'));
    expect(rows[0].offering).toMatchObject({
      startsAt: at('09:00'),
      endsAt: at('15:00', '07'),
      sessions: [{ endsAt: at('12:00'), location: 'Lab' }, { startsAt: at('13:00', '07') }],
    });
  });
});

test.each([
  ['Course Code;Course;Offering;Date;From;To;Venue;Seats', '12 seats'],
  ['Kursnummer;Kurs;Termin-Nr.;Datum;Von;Bis;Ort;Plätze', '12 Plätze'],
  ['Kurs;Titel;Termin;Datum;Beginn;Ende;Veranstaltungsort;Max. Teilnehmer', 'max. 12'],
  ['Code;Intitulé;Session;Date;Heure de début;Heure de fin;Lieu;Nombre de places', '12'],
  ['Código del curso;Título;Edición;Fecha;Hora de inicio;Hora de fin;Lugar;Plazas', '12'],
  ['Codice corso;Titolo;Edizione;Data;Dalle;Alle;Sede;Posti', '12'],
  ['Cursuscode;Cursus;Editie;Datum;Van;Tot;Locatie;Aantal plaatsen', '12'],
])('%s', async (header, seats) => {
  expect(
    (await read(`${header}\nSQS;Queues;SQS-1;06.05.2041;09:00;17:00;"Room 1,\nKöln";${seats}`)).rows,
  ).toMatchObject([
    {
      course: { code: 'SQS', title: 'Queues' },
      offering: { code: 'SQS-1', startsAt: at('09:00'), endsAt: at('17:00'), location: 'Room 1, Köln', capacity: 12 },
    },
  ]);
});

test('a total is skipped with a warning, and a course called Total is not', async () => {
  expect(await read('course,title\nTOTAL,Total Quality\nTotal,1 course')).toMatchObject({
    rows: [{ course: { title: 'Total Quality' } }],
    skipped: 1,
    warnings: 'Row 3: skipped as a total.',
  });
});

test.each([
  ['a Markdown fence', '```csv\ncourse,title\nSQL,Databases\n```', 2, 'Row 4'],
  ['a line of dashes', 'course,title\nSQL,Databases\n-----,-----', 1, 'Row 3'],
])('%s becomes no course', async (_, file, skipped, row) => {
  expect(await read(file)).toMatchObject({
    rows: [{ course: { code: 'SQL' } }],
    skipped,
    warnings: expect.stringContaining(`${row}: skipped as a dividing line.`),
  });
});

test('a title whose punctuation a word processor has changed is still that course', async () => {
  const courses = async () => [{ code: 'KIDS', details: { title: "Children's Yoga - Part 1" } }];
  const file = Buffer.from('Title,Date\nChildren’s Yoga – Part 1,2041-05-06');
  const { rows } = await readCatalogFile(file, { timeZone: 'UTC' }, { courses });
  expect(rows).toMatchObject([{ course: { code: 'KIDS' } }]);
});

test('a note below a list without codes becomes no course', async () => {
  expect((await read('Title,Date\nQueues,2041-05-06\nPrices include VAT,')).rows[1].reason).toContain('may be a note');
});

test('a row that is called off makes no offering, and a draft stays one', async () => {
  expect((await read(withCodes('Status', 'Cancelled', 'Draft', 'Open'))).rows).toMatchObject([
    { reason: expect.stringContaining('"Cancelled"') },
    { offering: { draft: true } },
    { offering: { draft: undefined } },
  ]);
});

test('missing codes are made, and do not depend on the other rows', async () => {
  const rows = [
    'First Aid,2041-05-06 09:00,Köln',
    'First Aid,2041-05-06 14:00,Köln',
    'First Aid,2041-05-06 09:00,Bonn',
    '急救,2041-05-06 09:00,Bonn',
  ];
  const codes = async (lines) =>
    (await read(['Course,Start,Venue', ...lines].join('\n'))).rows.map((row) => [row.course.code, row.offering.code]);
  const made = await codes(rows);
  expect(made[0]).toEqual([
    expect.stringMatching(/^FIRST-AID-\w{4}$/),
    expect.stringMatching(/^FIRST-AID-\w{4}-20410506-\w{4}$/),
  ]);
  expect(new Set(made.flat()).size).toBe(2 + 4);
  expect(await codes(rows.toReversed())).toEqual(made.toReversed());
  expect((await read('Date,Venue\n2041-05-06,Köln', { course: 'SQS' })).rows).toMatchObject([
    { course: { code: 'SQS' } },
  ]);
});

describe('a workbook', () => {
  const cells = async (header, row, options) =>
    (
      await read(
        workbook(
          [
            {
              rows: [
                ['course', 'offering', ...header],
                ['C', 'O', ...row],
              ],
            },
          ],
          options,
        ),
      )
    ).rows[0];

  test.each([
    ['a date cell', dateCell('2041-05-07T00:00', STYLE.date)],
    ['a cell that could show a time', dateCell('2041-05-07T00:00')],
    ['an ISO cell', { type: 'd', value: '2041-05-07T00:00:00' }],
  ])('ends with the day of %s', async (_, end) => {
    expect((await cells(['starts', 'ends'], [dateCell('2041-05-06T09:00'), end])).offering.endsAt).toBe(
      at('23:59', '07'),
    );
  });

  test('lets an evening end at midnight', async () => {
    const row = await cells(['starts', 'ends'], [dateCell('2041-05-06T20:00'), dateCell('2041-05-07T00:00')]);
    expect(row.offering.endsAt).toBe(at('00:00', '07'));
  });

  test.each([
    ['<f>6*2</f>', ''],
    ['<f>6*2</f><v/>', '<calcPr/>'],
    ['<f>6*2</f><v>0</v>', '<calcPr fullCalcOnLoad="1"/>'],
  ])('tells of a formula without a result: %s', async (xml, calculation) => {
    expect((await cells(['capacity'], [{ xml }], { calculation })).reason).toContain(
      'capacity: the cell holds a formula without a result',
    );
  });

  test.each([
    [{ xml: '<f>6-6</f><v>0</v>' }, 0],
    [{ type: 'inlineStr', xml: '<v>12</v><is><t>12</t></is>' }, 12],
  ])('takes %j once', async (cell, capacity) => {
    expect((await cells(['capacity'], [cell], { calculation: '<calcPr/>' })).offering.capacity).toBe(capacity);
  });

  test.each([
    [7, STYLE.threeDigits, '007'],
    [7, STYLE.code, 'C-007'],
    [12345, STYLE.code, 'C-12345'],
    [1.1, STYLE.twoDecimals, '1.10'],
    [1.125, STYLE.twoDecimals, '1.125'],
  ])('gives the number %d as its cell shows it', async (value, style, location) => {
    expect((await cells(['location'], [{ value, style }])).offering.location).toBe(location);
  });

  test('may have a header of two rows', async () => {
    const rows = [
      ['Course', undefined, 'Offering', 'Start', undefined, 'End'],
      ['Code', 'Title', undefined, 'Date', 'Time', 'Date', 'Time'],
      ['SQS', 'Queues', 'O', '2041-05-06', '09:00', '2041-05-07', '17:00'],
    ];
    expect((await read(workbook([{ rows }]))).rows).toMatchObject([
      { course: { code: 'SQS', title: 'Queues' }, offering: { startsAt: at('09:00'), endsAt: at('17:00', '07') } },
    ]);
  });
});
