/** Imports as staff use them, through the routes and the console, with the importer run by hand. */

import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { getOffering } from '../../shared/catalog/catalog-rows.ts';
import { exportRoster } from '../../shared/imports/exports.ts';
import { runImport } from '../../shared/imports/importer/run-import.ts';
import { originOfJob } from '../../shared/imports/imports.ts';
import { getJob } from '../../shared/imports/job-rows.ts';
import { eraseFromImports, importsMentioning } from '../../shared/imports/personal-data.ts';
import { erase } from '../../shared/personal-data/erase.ts';
import { type ErasureView, getErasure, requestErasure } from '../../shared/personal-data/erasure.ts';
import { answerBytes } from '../../shared/platform/http/answer-size.ts';
import { skipPauses } from '../support/no-pauses.ts';
import { aStudent, ok, unique } from '../support/stack.ts';
import { committingThrough } from './interruption.ts';
import { ownImports } from './own-imports.ts';

skipPauses();

const own = await ownImports();
const { imported, download, staff, desk } = own;
await own.course('Course', { title: 'Queues' });

const CATALOG = '/v1/imports/catalog';
const PAST = { startsAt: '2021-05-06T07:00:00Z', endsAt: '2021-05-07T15:00:00Z' };
const roster = async (code) => (await ok(staff('GET', `/v1/offerings/${code}/registrations`))).items;
const kept = (id) => [...own.stored.keys()].filter((key) => key.includes(id)).map((key) => key.split(id)[1]);
const json = (value) => encodeURIComponent(JSON.stringify(value));

async function anOffering(fields) {
  const code = unique('Run');
  await own.offering(code, { course: 'Course', capacity: 5, ...fields });
  return { code, path: `/v1/offerings/${code}/imports` };
}

test('a dry run shows the columns, the rows with dates in words, and the warnings', async () => {
  const title = unique('First Aid');
  const file = `Spring\nKurs;Datum;Von;Bis;Ort;Plätze;Trainer\n${title};06.05.2041;9:00;17:00;Köln;12;Kim\n${title};07.05.2041;;;Bonn;8;Kim\nSumme;;;;;20`;
  const report = await imported(`${CATALOG}?dryRun=true&timeZone=Berlin`, file);
  expect(report.columns.map(({ field }) => field)).toEqual([
    'title',
    'starts',
    'start time',
    'end time',
    'location',
    'capacity',
    null,
  ]);
  expect(report).toMatchObject({
    applied: 2,
    skipped: 2,
    preview: [
      { row: 3, title, when: expect.stringContaining('Monday 6 May 2041, 09:00 to 17:00'), capacity: 12 },
      { row: 4, allDay: true, when: expect.stringMatching(/^Tuesday 7 May 2041(?!.*00:00)/) },
    ],
    warnings: expect.arrayContaining(['Row 5: skipped as a total.']),
  });

  expect(await imported(`${CATALOG}?timeZone=Berlin`, file)).toMatchObject({
    applied: 2,
    preview: [],
    columns: report.columns,
  });
  expect(await ok(staff('GET', `/v1/offerings/${report.preview[1].offering}`))).toMatchObject({
    allDay: true,
    location: 'Bonn',
  });
  expect(await imported(`${CATALOG}?timeZone=Berlin`, file)).toMatchObject({ applied: 0, unchanged: 2 });
});

test('a course that is named by its title alone is the one that the catalog has', async () => {
  const { preview } = await imported(
    `${CATALOG}?dryRun=true&timeZone=UTC`,
    'Title,Date,Venue,Seats\nQueues,2041-05-06,Hall,3',
  );
  expect(preview).toMatchObject([{ course: 'Course' }]);
});

test('dates without times are no change to an offering that an earlier release made from them', async () => {
  const { code } = await anOffering({
    startsAt: '2041-05-06T00:00:00Z',
    endsAt: '2041-05-07T23:59:00Z',
    timeZone: 'UTC',
  });
  expect(
    await imported(CATALOG, `course,offering,starts,ends,time zone\nCourse,${code},2041-05-06,2041-05-07,UTC`),
  ).toMatchObject({ unchanged: 1 });
});

test('unknown headers are asked about, and the answer is remembered once a file is imported with it', async () => {
  const { code, path } = await anOffering();
  const file = ({ name, email }) => `Kto;Poczta\n${name};${email}`;
  const [ann, bob] = [aStudent('Ann'), aStudent('Bob')];
  const asked = await imported(`${path}?dryRun=true`, file(ann));
  expect(asked).toMatchObject({
    needsColumns: true,
    columns: [
      { header: 'Kto', field: null },
      { header: 'Poczta', field: null },
    ],
    examples: [[ann.name], [ann.email]],
  });
  const preview = await imported(`/v1/imports/${asked.id}/dry-runs?columns=${json({ Kto: 'name', Poczta: 'email' })}`);
  expect(preview.preview).toMatchObject([ann]);
  expect(await imported(path, file(bob)), 'a dry run teaches nothing').toMatchObject({ status: 'failed' });

  await imported(`/v1/imports/${preview.id}/application`);
  expect(kept(preview.id)).toEqual([]);
  expect((await imported(path, file(bob))).warnings).toEqual([
    expect.stringContaining('as chosen for an earlier file'),
  ]);
  expect(await roster(code)).toMatchObject([ann, bob]);
  expect(await imported(`${path}?dryRun=true&columns=${json({})}`, file(bob))).toMatchObject({ needsColumns: true });
  expect((await staff('POST', `${path}?columns=name`, {})).body).toMatchObject({ errors: [{ field: 'columns' }] });
});

test('in the console, staff choose what the columns of a file without a header mean', async () => {
  const { code, path } = await anOffering();
  const ann = aStudent('Ann');
  const { id } = await imported(`${path}?dryRun=true`, `4471,${ann.name},${ann.email}`);
  expect((await own.get(`/imports/${id}`)).text).toMatch(/Say what the columns mean.*column 2.*Ann/);
  const twice = await own.post(`/imports/${id}/columns`, { column0: 'name', column1: 'name', column2: 'email' });
  expect(twice).toMatchObject({ status: 422, text: expect.stringContaining('has the same meaning') });

  const preview = await own.whileImporting(
    own.post(`/imports/${id}/columns`, { column0: '', column1: 'name', column2: 'email' }),
  );
  expect(preview.text).toMatch(new RegExp(`Import 1 row.*as they were understood.*Ann ${ann.email}`));
  await own.whileImporting(own.post(`${preview.path}/application`));
  expect(await roster(code)).toMatchObject([ann]);
});

test.each(['csv', 'xlsx'])(
  'rejected rows are downloaded as %s with their reasons, and that file imports',
  async (format) => {
    const { code, path } = await anOffering();
    const [ann, bob] = [aStudent('Ann'), aStudent('=Bob')];
    const lines = [`${ann.name};${ann.email};`, `${bob.name};${bob.email};Refunded`];
    const { id } = await imported(
      `${path}?columns=${json({ 'column 1': 'name', 'column 2': 'email', 'column 3': 'status' })}`,
      lines.join('\n'),
    );
    expect(kept(id)).toEqual(['.rejected']);
    const file = await download(`/v1/imports/${id}/rejected-rows?format=${format}`);
    if (format === 'csv') {
      expect(parse(file, { bom: true })).toEqual([
        ['rejected row', 'rejected because', 'name', 'email', 'status'],
        ['2', expect.stringContaining('"Refunded"'), "'=Bob", bob.email, 'Refunded'],
      ]);
    }
    expect(await imported(`${path}?columns=${json({ status: null })}`, file)).toMatchObject({
      applied: 1,
      ignoredColumns: ['status'],
    });
    expect(await roster(code)).toMatchObject([ann, bob]);
    await imported(`${path}?columns=${json({})}`, file);
  },
);

describe('several students under one address', () => {
  test('get a seat each, and a repeat undoes no cancellation', async () => {
    const { code, path } = await anOffering();
    const { email } = aStudent();
    const file = `name,email\nAnn,${email}\nBob,${email}\nann,${email}`;
    expect(await imported(path, file)).toMatchObject({
      changes: { confirmed: 2 },
      rejected: [{ row: 4 }],
      warnings: [expect.stringMatching(/^Rows 2–3: several names/)],
    });
    const [, bob] = await roster(code);
    await ok(staff('DELETE', `/v1/registrations/${bob.confirmationNumber}`));
    expect(await imported(path, file)).toMatchObject({ applied: 0, unchanged: 1 });
    expect(await imported(path, `name,email\nAnn,${email}`)).toMatchObject({ applied: 0, unchanged: 1 });
  });

  test('join one who was imported alone', async () => {
    const { code, path } = await anOffering();
    const { email } = aStudent();
    await imported(path, `name,email\nAnn,${email}`);
    expect((await imported(path, `name,email\nBob,${email}`)).warnings).toEqual([
      expect.stringContaining('under another name'),
    ]);
    expect(await imported(path, `name,email\nBob,${email}\nAnn,${email}`)).toMatchObject({ applied: 1, unchanged: 1 });
    expect(await roster(code)).toMatchObject([{ name: 'Ann' }, { name: 'Bob' }]);
  });
});

test('past offerings are loaded with their students and attendance from one file, and nobody is mailed', async () => {
  await own.mail();
  const title = unique('Welding');
  const catalog = `Title,Sessions,Venue,Seats\n${title},2021-05-06 9:00-12:00; 2021-05-07 9:00-12:00,Hall,1\n${title},2041-06-03 9:00-12:00,Hall,1`;
  const { preview } = await imported(`${CATALOG}?timeZone=UTC&dryRun=true`, catalog);
  await imported(`${CATALOG}?timeZone=UTC`, catalog);
  const [past, coming] = preview.map(({ offering }) => offering);
  const [ann, bob, cy] = ['Ann', 'Bob', 'Cy'].map(aStudent);
  const row = ({ name, email }, rest) => `${name},${email},${title},${rest}`;
  const file = [
    'Name,Email,Course,Date,Day 1,Day 2',
    row(ann, '6 May 2021,yes,no'),
    row(ann, '3 June 2041,,'),
    row(bob, '6 May 2021,,'),
    row(bob, '3 June 2041,,'),
    row(cy, '4 June 2041,,'),
  ].join('\n');

  expect((await imported('/v1/imports/roster?dryRun=true', file)).rejected[0].reason).toContain('mail=false');
  const outcome = {
    changes: { confirmed: 3, waitlisted: 1 },
    rejected: [{ row: 6, reason: expect.stringContaining('has no offering that starts on') }],
  };
  expect(await imported('/v1/imports/roster?mail=false&dryRun=true', file)).toMatchObject(outcome);
  expect(await imported('/v1/imports/roster?mail=false', file)).toMatchObject(outcome);
  expect(await roster(past)).toMatchObject([
    {
      ...ann,
      attendance: [
        { session: 1, present: true },
        { session: 2, present: false },
      ],
    },
    bob,
  ]);
  expect(await roster(coming)).toMatchObject([{ status: 'confirmed' }, { status: 'waitlisted' }]);

  expect(await imported('/v1/imports/roster?mail=false', file.replace('yes,no', 'yes,yes'))).toMatchObject({
    changes: { changed: 1 },
    unchanged: 3,
  });
  await imported(`${CATALOG}?mail=false`, `course,offering,location\n${preview[1].course},${coming},Yard`);
  expect(await own.mail()).toEqual([]);
  await imported(`/v1/offerings/${coming}/imports`, `name,email\n${cy.name},${cy.email}`);
  expect(await own.mail(), 'without the option').toHaveLength(1);
});

test('without mail, an offering that is under way takes students up to its capacity', async () => {
  const { path } = await anOffering({ startsAt: PAST.startsAt, capacity: 1 });
  const report = await imported(`${path}?mail=false`, `name,email\nAnn,${aStudent().email}\nBob,${aStudent().email}`);
  expect(report).toMatchObject({
    changes: { confirmed: 1 },
    rejected: [{ row: 3, reason: expect.stringContaining('is full') }],
  });
});

test('a row that names another offering goes there', async () => {
  const [here, there] = [await anOffering(), await anOffering()];
  const [ann, bob] = ['Ann', 'Bob'].map(aStudent);
  const report = await imported(
    here.path,
    `name,email,offering\nAnn,${ann.email},\nBob,${bob.email},${there.code}\nCy,c@example.com,nowhere`,
  );
  expect(report).toMatchObject({
    rejected: [{ row: 4 }],
    warnings: [expect.stringMatching(/^Row 3: for another offering/)],
  });
  expect([await roster(here.code), await roster(there.code)]).toMatchObject([[ann], [bob]]);
});

test.each(['csv', 'xlsx'])(
  'every export imports back unchanged as %s, and brings its students to another offering',
  async (format) => {
    const sessions = [
      { startsAt: PAST.startsAt, endsAt: '2021-05-06T10:00:00Z', location: 'Lab' },
      { startsAt: '2021-05-07T07:00:00Z', endsAt: PAST.endsAt },
    ];
    const fields = {
      ...PAST,
      sessions,
      draft: true,
      joining: 'Ring twice\n=1',
      questions: [{ id: 'lunch', label: 'Lunch', kind: 'text' }],
    };
    const [first, second] = [await anOffering(fields), await anOffering(fields)];
    const { email } = aStudent();
    const file = `Student name,Student email,Parent name,Parent email,Lunch,Session 2\nAnn,,Kim,${email},007,x\nBob,,Kim,${email},,\nCy,,,,,`;
    expect(await imported(`${first.path}?mail=false&withoutEmail=true`, file)).toMatchObject({ applied: 3 });

    const exported = (
      await exportRoster(desk.store.table, (await getOffering(desk.store.table, first.code)).value, { format })
    ).content;
    expect(await imported(first.path, exported)).toMatchObject({
      applied: 0,
      unchanged: 3,
      rejected: [],
      ignoredColumns: [],
    });
    await imported(`${second.path}?mail=false`, exported);
    expect(await roster(second.code)).toMatchObject([
      {
        name: 'Ann',
        contact: { name: 'Kim', email },
        answers: { lunch: '007' },
        attendance: [{ session: 2, present: true }],
      },
      { name: 'Bob', sharesAddress: true },
      { name: 'Cy' },
    ]);
    const catalog = await imported(CATALOG, await download(`/v1/exports/catalog?format=${format}`));
    expect(catalog).toMatchObject({ applied: 0, unchanged: catalog.total, rejected: [], skipped: 0 });
  },
);

describe('an erasure', () => {
  test('deletes the preview and the rejected rows', async () => {
    const { path } = await anOffering();
    const { email } = aStudent();
    const file = `name,email,status\nAnn,${email},Refunded`;
    const ids = [(await imported(`${path}?dryRun=true`, file)).id, (await imported(path, file)).id];
    expect(ids.flatMap(kept)).toHaveLength(4);
    await eraseFromImports(desk, email);
    expect(ids.flatMap(kept)).toEqual([]);
    expect(await ok(staff('GET', `/v1/imports/${ids[0]}`))).toMatchObject({ examples: [], rejectedRowsKept: false });
  });

  test.each([1, 2, 3])('that is done just before commit %i of an import stays done', async (nth) => {
    const { code, path } = await anOffering();
    const { email } = aStudent();
    const id = await own.start(path, `name,email\nAnn,${email.replace('@', '\u200e@')}`);
    let commits = 0;
    let erasure: ErasureView;
    const interrupted = committingThrough(desk, async (commit) => {
      if (++commits === nth) {
        erasure = await requestErasure(own.store, email, originOfJob((await getJob(own.store.table, id)).value));
        await erase({ ...desk, allQueues: [] }, erasure.id, 'trace', () => true);
      }
      return commit();
    });
    await runImport(interrupted, id, { hasTime: () => true });
    expect((await getErasure(own.store.table, erasure.id)).value.status).toBe('done');
    expect(await roster(code)).toEqual([]);
    expect(await importsMentioning(desk, email)).toEqual([]);
    expect(kept(id)).toEqual([]);
  });
});

describe('an offering with a price', () => {
  const price = { amount: 12_000, currency: 'EUR', methods: ['card'] };

  test.each([
    ['', { method: 'account', due: 12_000 }, [expect.stringContaining('payment=free')]],
    ['?payment=account', { method: 'account', due: 12_000 }, []],
    ['?payment=free', { method: 'free', due: 0 }, []],
  ])('seats a roster without a card: "%s"', async (query, payment, warnings) => {
    const { code, path } = await anOffering({ price });
    expect(await imported(path + query, `name,email\nAnn,${aStudent().email}`)).toMatchObject({ warnings });
    expect(await roster(code)).toMatchObject([{ status: 'confirmed', payment }]);
  });

  test('asks about it in the console, and a free one does not', async () => {
    const [priced, free] = [await anOffering({ price }), await anOffering()];
    expect((await own.get(`/offerings/${priced.code}/import`)).text).toContain('Free of charge');
    expect((await own.get(`/offerings/${free.code}/import`)).text).not.toContain('Free of charge');
    const preview = await imported(`${priced.path}?dryRun=true`, `name,email\nAnn,${aStudent().email}`);
    const again = await own.whileImporting(own.post(`/imports/${preview.id}/options`, { payment: 'free' }));
    expect(again.text).toContain('Nobody is charged');
  });

  test('takes its own roster back while a seat waits for a card', async () => {
    const { code, path } = await anOffering({ price });
    await ok(staff('POST', `/v1/offerings/${code}/registrations`, { ...aStudent(), method: 'card' }));
    const { content } = await exportRoster(own.store.table, (await getOffering(own.store.table, code)).value);
    expect(content).toContain('reserved');
    expect(await imported(path, content)).toMatchObject({ unchanged: 1, rejected: [] });
  });

  test('keeps it, and all else that a catalog file has no column for', async () => {
    const course = unique('Course');
    const texts = { category: 'Cloud', translations: { de: { title: 'Warteschlangen' } } };
    await own.course(course, { title: 'Queues', ...texts });
    const more = { price, trainers: ['kim@example.com'], verifyMinutes: 30, waitlistLimit: 3 };
    const { code } = await anOffering({ course, ...more });
    await imported(CATALOG, `course,title,offering,location\n${course},Queues 2,${code},Bonn`);
    expect(await ok(staff('GET', `/v1/courses/${course}`))).toMatchObject({ title: 'Queues 2', ...texts });
    expect(await ok(staff('GET', `/v1/offerings/${code}`))).toMatchObject({ location: 'Bonn', ...more });
  });
});

test('a report of 20,000 long reasons fits an answer, and says how long the rest will take', async () => {
  const { path } = await anOffering();
  const id = await own.start(
    `${path}?dryRun=true`,
    `name,email,status\n${`A,a@b.cd,${'山\\'.repeat(20)}\n`.repeat(20_000)}`,
  );
  own.clock.now = new Date(Date.parse(own.clock.now) + 1000).toISOString();
  await runImport(desk, id, { hasTime: () => false });
  const report = await ok(staff('GET', `/v1/imports/${id}`));
  expect(report.secondsLeft).toBe(Math.ceil((20_000 - report.processed) / report.processed));
  const lastRows = report.rejected.map((rejection) => ({ ...rejection, row: 20_000 }));
  expect(answerBytes(report) + (answerBytes(lastRows) / report.processed) * 20_000).toBeLessThan(5_000_000);
});
