import { describe, expect, test } from 'vitest';
import { listRoster } from '../../shared/booking/roster.ts';
import { getOffering } from '../../shared/catalog/catalog-rows.ts';
import { saveCourse } from '../../shared/catalog/courses.ts';
import { saveOffering } from '../../shared/catalog/offerings.ts';
import { offeringDetailsSchema } from '../../shared/catalog/rules/offering-details.ts';
import { runImport } from '../../shared/imports/importer/run-import.ts';
import { takeUploads } from '../../shared/imports/importer/uploads.ts';
import { applyPreview, listImports, startImport } from '../../shared/imports/imports.ts';
import { jobKey } from '../../shared/imports/job-rows.ts';
import { eraseFromImports, importsMentioning } from '../../shared/imports/personal-data.ts';
import { readReport } from '../../shared/imports/report.ts';
import { eventsBeside } from '../../shared/platform/events/event-rows.ts';
import { rosterFile } from '../support/imports.ts';
import { skipPauses } from '../support/no-pauses.ts';
import { ownStore } from '../support/own-table.ts';
import { aStudent, SUMMER, unique } from '../support/stack.ts';
import { committingThrough } from './interruption.ts';
import { workbook } from './workbook.ts';

skipPauses();

const UNHURRIED = { hasTime: () => true };
const stored = new Map();
const files = {
  get: async (key) => stored.get(key),
  put: async (key, file) => stored.set(key, file),
  delete: async (key) => stored.delete(key),
};
const own = await ownStore();
const desk = { store: own.store, files };
const origin = own.origin('staff:kim');
await saveCourse(own.store, 'Course', { title: 'Queues' }, origin);

const start = async (file, order) =>
  (
    await startImport(
      desk,
      { kind: order?.offering ? 'roster' : 'catalog', dryRun: false, options: {}, ...order },
      Buffer.from(file),
      origin,
    )
  ).id;
const report = (id) => readReport(desk, id);
const offeringNamed = async (code) => (await getOffering(desk.store.table, code)).value;
const roster = async (code) => (await listRoster(desk.store.table, await offeringNamed(code), {})).items;
const students = (count) => Array.from({ length: count }, () => aStudent());

async function anOffering(fields, code = unique('Run')) {
  await saveOffering(
    desk.store,
    code,
    offeringDetailsSchema.parse({ course: 'Course', ...SUMMER, capacity: 20, ...fields }),
    origin,
  );
  return code;
}

/** Runs the import once with a crash right after its nth write, and then again. */
async function crashAndResume(id, nth) {
  let writes = 0;
  const crashing = committingThrough(desk, async (commit) => {
    const written = writes < nth && (await commit());
    if (++writes >= nth) throw new Error('Crash');
    return written;
  });
  await expect(runImport(crashing, id, UNHURRIED)).rejects.toThrow('Crash');
  await runImport(desk, id, UNHURRIED);
}

describe('a roster of 100 rows for 96 seats and 2 places in line', () => {
  const outcome = {
    status: 'done',
    processed: 100,
    applied: 98,
    changes: { confirmed: 96, waitlisted: 2 },
    unchanged: 0,
    rejected: [{ row: 100 }, { row: 101 }],
  };

  test.each([
    ...[1, 3, 7, 8].map((nth) => [`crashes after write ${nth}`, (id) => crashAndResume(id, nth)]),
    [
      'is taken up by two functions at once',
      (id) => Promise.all([runImport(desk, id, UNHURRIED), runImport(desk, id, UNHURRIED)]),
    ],
    [
      'runs out of time',
      async (id) => {
        await runImport(desk, id, { hasTime: () => false });
        expect(await report(id)).toMatchObject({ status: 'running', total: 100, processed: 95 });
        expect(await desk.store.table.count(eventsBeside(jobKey(id))), 'the start and the request to go on').toBe(2);
        await runImport(desk, id, UNHURRIED);
      },
    ],
  ])('ends the same when it %s', async (_, run) => {
    const [offering, all] = [await anOffering({ capacity: 96, waitlistLimit: 2 }), students(100)];
    const id = await start(rosterFile(all), { offering });
    await run(id);
    expect(await report(id)).toMatchObject(outcome);
    expect(await roster(offering)).toMatchObject(all.slice(0, 98).map((student) => ({ ...student, version: 1 })));
    expect(stored.has(`imports/${id}`)).toBe(false);
  });
});

test('a dry run counts the seats of its earlier steps', async () => {
  const offering = await anOffering({ capacity: 150, waitlistLimit: 70 });
  const id = await start(rosterFile(students(230)), { offering, dryRun: true });
  await runImport(desk, id, { hasTime: () => false });
  await runImport(desk, id, UNHURRIED);
  expect(await report(id)).toMatchObject({
    status: 'done',
    changes: { confirmed: 150, waitlisted: 70 },
    rejectedCount: 10,
  });
  expect(await roster(offering)).toEqual([]);
});

test.each([
  ['has not opened', { opensAt: '2041-06-01T00:00:00Z' }, 'Registration opens at 2041-06-01'],
  ['is full', { capacity: 0, waitlistLimit: 0 }, 'wait list were full'],
])(
  'a row rejected because the offering %s gets in with the same file once staff have changed that',
  async (_, fields, reason) => {
    const offering = await anOffering(fields);
    const file = rosterFile(students(1));
    const early = await start(file, { offering });
    await runImport(desk, early, UNHURRIED);
    expect((await report(early)).rejected).toEqual([{ row: 2, reason: expect.stringContaining(reason) }]);
    await anOffering({}, offering);
    await runImport(desk, await start(file, { offering }), UNHURRIED);
    expect(await roster(offering)).toHaveLength(1);
  },
);

test.each([1, 2, 3, 4, 5])('a catalog that crashes after write %i is saved once and counted right', async (nth) => {
  const course = unique('Course');
  const row = (code, title) => `${course},${title},${course}-${code},2041-07-01 09:00,17:00,UTC,Room,5`;
  const id = await start(
    ['course,title,offering,starts,ends,time zone,location,capacity', row('A', 'Go'), row('B', '')].join('\n'),
  );
  await crashAndResume(id, nth);
  expect(await report(id)).toMatchObject({ status: 'done', applied: 2, changes: { created: 2 }, unchanged: 0 });
  for (const code of ['A', 'B']) expect(await offeringNamed(`${course}-${code}`)).toMatchObject({ version: 1 });
});

test('an edit made while a catalog is being imported is kept', async () => {
  const offering = await anOffering({});
  const id = await start(`course,offering,capacity\nCourse,${offering},7`);
  const edits = [{ location: 'Room 2' }];
  const interrupted = committingThrough(desk, async (commit) => {
    if (edits.length > 0) await anOffering(edits.pop(), offering);
    return commit();
  });
  await runImport(interrupted, id, UNHURRIED);
  expect((await offeringNamed(offering)).details).toMatchObject({ location: 'Room 2', capacity: 7 });
});

test('a rejected catalog row changes nothing, not even its course', async () => {
  const course = unique('Course');
  const id = await start(`course,title,offering,capacity\n${course},Go,${course}-A,5\nno code!,Go,,`);
  await runImport(desk, id, UNHURRIED);
  expect((await report(id)).rejected).toEqual([
    { row: 2, reason: 'starts: Is required; ends: Is required; time zone: Is required; location: Is required.' },
    { row: 3, reason: expect.stringMatching(/^course: Must be 1 to 40 letters/) },
  ]);
  expect((await saveCourse(desk.store, course, { title: 'Go' }, origin)).outcome).toBe('created');
});

test('a repeated notice of an upload starts one import, and an upload past the limit is reported unread', async () => {
  const notice = (key) => ({ eventTime: '2041-01-15T10:00:00.000Z', s3: { object: { key, sequencer: '0A' } } });
  const bucket = {
    open: async (key) => ({
      bytes: key.includes('huge') ? undefined : Buffer.from('x'),
      metadata: {},
      discard: async () => {},
    }),
  };
  await takeUploads(desk, bucket, [notice('catalog/a.csv'), notice('catalog/a.csv'), notice('catalog/huge.csv')]);
  const uploads = (await listImports(desk.store.table, {})).items.filter(({ actor }) => actor === 'bucket');
  expect(uploads.map(({ fileName, status, reason }) => [fileName, status, reason]).sort()).toEqual([
    ['catalog/a.csv', 'running', undefined],
    ['catalog/huge.csv', 'failed', 'The file is larger than 20 MB. Split it up.'],
  ]);
});

test('erasing an address deletes the files that name it, stops their imports, and leaves other files', async () => {
  const offering = await anOffering({});
  const ann = aStudent('Ann');
  const done = await start(rosterFile([ann]), { offering });
  const preview = await start(
    workbook([
      {
        rows: [
          ['name', 'email'],
          ['Ann', ann.email.toUpperCase()],
        ],
      },
    ]),
    { offering, dryRun: true },
  );
  const other = await start(rosterFile([{ name: 'Joann', email: `jo${ann.email}` }]), { offering, dryRun: true });
  for (const id of [done, preview, other]) await runImport(desk, id, UNHURRIED);
  const running = await start(Buffer.from(`\ufeff${rosterFile([ann])}`, 'utf16le'), { offering });

  expect(await importsMentioning(desk, ann.email)).toMatchObject([
    { id: running, rows: [`Ann,${ann.email}`] },
    { id: preview, rows: [`Ann, ${ann.email.toUpperCase()}`] },
    { id: done, rows: [] },
  ]);
  await eraseFromImports(desk, ann.email);
  expect(await importsMentioning(desk, ann.email)).toEqual([]);
  expect(await report(running)).toMatchObject({ status: 'failed', reason: expect.stringContaining('erased') });
  await expect(applyPreview(desk, preview, origin)).rejects.toThrow('no longer kept');
  expect(await applyPreview(desk, other, origin)).toEqual({ id: expect.any(String) });
});

test('a report holds no address, even from a column that is not meant for one', async () => {
  const id = await start('course,offering,capacity,kim@example.org\nCourse,A,ann@example.org,');
  await runImport(desk, id, UNHURRIED);
  expect(await report(id)).toMatchObject({
    rejected: [{ reason: 'capacity: "…@…" is not a whole number of seats.' }],
    ignoredColumns: ['…@…'],
  });
});
