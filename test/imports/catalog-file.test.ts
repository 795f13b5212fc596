import { describe, expect, test } from 'vitest';
import { readCatalogFile } from '../../shared/imports/spreadsheets/catalog-file.ts';
import { dateCell, STYLE, workbook } from './workbook.ts';

const read = async (file, options) => (await readCatalogFile(Buffer.from(file), options)).rows;

/** What each spelling becomes as the start of an offering in Berlin: an instant or a reason. */
async function starts(spellings, options) {
  const lines = spellings.map((text, index) => `C;O${index};${text};Europe/Berlin`);
  const rows = await read(['course;offering;starts;time zone', ...lines].join('\n'), options);
  return rows.map((row) => row.reason ?? row.offering.startsAt);
}

test('a row gives a course and, if it names one, an offering', async () => {
  const file = `course,title,description,offering,starts,ends,time zone,location,capacity
TS,TypeScript,"Types, and more",TS-1,2027-07-01 09:00,17:00,america/new york,Room 1,"1,200"
GO,Go,,,,,,,`;
  expect(await read(file)).toEqual([
    {
      row: 2,
      course: { code: 'TS', title: 'TypeScript', description: 'Types, and more' },
      offering: {
        code: 'TS-1',
        startsAt: '2027-07-01T13:00:00.000Z',
        endsAt: '2027-07-01T21:00:00.000Z',
        timeZone: 'America/New_York',
        location: 'Room 1',
        capacity: 1200,
      },
    },
    { row: 3, course: { code: 'GO', title: 'Go' } },
  ]);
});

describe('dates', () => {
  test.each([
    '2027-04-23 14:00',
    '2027-04-23T14:00:00',
    '2027-04-23T12:00:00.000Z',
    '2027-04-23T14:00+02:00',
    '2027-04-23T07:00-05:00',
    '2027-04-23 08:00:00 -0400',
    '2027-04-23 12:00 UTC',
    '20270423T120000Z',
    '2027/4/23 14:00',
    '23/04/2027 14:00',
    '4/23/27 2:00 PM',
    '4/23/2027, 2pm',
    '23.04.2027 14.00',
    '23-Apr-27 14:00',
    '23 April 2027 14:00',
    'April 23rd, 2027 at 2:00 p.m.',
    'Fri, 23 Apr 2027 12:00:00 GMT',
    'Freitag, 23. April 2027 um 14:00 Uhr',
    '23 avril 2027 à 14h00',
    '23 de abril de 2027 14:00',
    '2027年4月23日 14:00',
    '46500,583333333',
  ])('%s', async (spelling) => {
    expect(await starts([spelling])).toEqual(['2027-04-23T12:00:00.000Z']);
  });

  test.each(['soon', '14:00', '2027-04-23 25:00', '2027-04-23 14', '2027-04-23 14:00 EST', '27-04-03', '23 April'])(
    '%s is refused',
    async (spelling) => {
      expect(await starts([spelling])).toEqual([
        expect.stringContaining(`starts: "${spelling}" is not a date and time`),
      ]);
    },
  );

  test('a day that the calendar lacks is refused', async () => {
    expect(await starts(['2027-02-29 09:00'])).toEqual([expect.stringContaining('there is no day 29 in month 2')]);
  });

  test('03/04/2027 is settled by an option or by another date in the file, and never guessed', async () => {
    const [april, march] = ['2027-04-03T07:00:00.000Z', '2027-03-04T08:00:00.000Z'];
    const first = async (others, options) => (await starts(['03/04/2027 09:00', ...others], options))[0];
    expect(await first([])).toMatch(/"03\/04\/2027 09:00" is ambiguous.*dateOrder=dmy.*dateOrder=mdy/);
    expect(await first([], { dateOrder: 'dmy' })).toBe(april);
    expect(await first([], { dateOrder: 'mdy' })).toBe(march);
    expect(await first(['25/04/2027 09:00'])).toBe(april);
    expect(await first(['04/25/2027 09:00'])).toBe(march);
    expect(await first(['25/04/2027 09:00', '04/25/2027 09:00'])).toMatch(/both orders.*dateOrder=dmy/);
    expect(await starts(['03.04.2027 09:00', '04/04/2027 09:00'])).toEqual([april, '2027-04-04T07:00:00.000Z']);
  });

  test('a time that a clock change skips or repeats needs the option clockChange', async () => {
    const times = ['2027-03-28 02:30', '2027-10-31 02:30'];
    expect(await starts(times)).toEqual([
      expect.stringMatching(
        /skips it.*clockChange=earlier \(01:30 at UTC\+01:00\) or clockChange=later \(03:30 at UTC\+02:00\)/,
      ),
      expect.stringMatching(
        /repeats it.*clockChange=earlier \(02:30 at UTC\+02:00\) or clockChange=later \(02:30 at UTC\+01:00\)/,
      ),
    ]);
    expect(await starts(times, { clockChange: 'earlier' })).toEqual([
      '2027-03-28T00:30:00.000Z',
      '2027-10-31T00:30:00.000Z',
    ]);
    expect(await starts(times, { clockChange: 'later' })).toEqual([
      '2027-03-28T01:30:00.000Z',
      '2027-10-31T01:30:00.000Z',
    ]);
  });

  test('dates without a time cover whole days, in the zone of the option where the row has none', async () => {
    const file = 'course,offering,starts,ends\nC,O,2027-01-11,2027-01-12';
    expect(await read(file)).toEqual([{ row: 2, reason: expect.stringContaining('timeZone=Europe/Berlin') }]);
    expect(await read(file, { timeZone: 'UTC' })).toMatchObject([
      { offering: { startsAt: '2027-01-11T00:00:00.000Z', endsAt: '2027-01-12T23:59:00.000Z' } },
    ]);
  });

  test.each([
    ['1899-12-30', false],
    ['1904-01-01', true],
  ])('date cells that count from %s', async (epoch, from1904) => {
    const time = (hours) => ({ value: hours / 24, style: STYLE.time });
    const rows = [
      ['Course', 'Offering', 'Start date', 'Start time', 'Ends', 'Time zone'],
      ['C', 'A', dateCell('2027-04-03T09:10', STYLE.dateTime, epoch), undefined, time(17), 'Europe/Berlin'],
      ['C', 'B', dateCell('2027-04-03T00:00', STYLE.date, epoch), time(9 + 1 / 6), '3 Apr 2027 5pm', 'Europe/Berlin'],
    ];
    const offering = { startsAt: '2027-04-03T07:10:00.000Z', endsAt: '2027-04-03T15:00:00.000Z' };
    expect(await read(workbook([{ rows }], { from1904 }))).toMatchObject([{ offering }, { offering }]);
  });
});

test('a course cell that is merged over its offerings counts for each, as it is shown', async () => {
  const rows = [
    ['course', 'offering'],
    [{ value: 7, style: STYLE.threeDigits }, 'A'],
    [undefined, 'B'],
    [undefined, 'C'],
  ];
  expect(await read(workbook([{ rows, merged: ['A2:A3'] }]))).toMatchObject([
    { course: { code: '007' } },
    { course: { code: '007' } },
    { reason: expect.stringContaining('course: the cell is empty') },
  ]);
});

test('bad values and rows that contradict earlier ones are rejected', async () => {
  const file = `course,title,offering,time zone,capacity
TS,TypeScript,A,UTC,10
ts,Typescript 2,B,UTC,10
TS,,a,UTC,11
TS,,C,Atlantis,10
TS,,D,EST,10
TS,,E,BST,10
TS,,F,UTC,12.5
TS,,,UTC,10
TS,TypeScript,G,UTC,1.0E+01`;
  expect((await read(file)).map((row) => row.reason)).toEqual([
    undefined,
    'title: row 2 has another one for course "ts". Make them agree.',
    'offering: row 2 has the same code, "a".',
    ...['Atlantis', 'EST', 'BST'].map((zone) => expect.stringContaining(`"${zone}" is not a time zone`)),
    'capacity: "12.5" is not a whole number of seats.',
    expect.stringContaining('needs the code of an offering'),
    undefined,
  ]);
});
