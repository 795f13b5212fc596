import { readFile } from 'node:fs/promises';
import { ListObjectsV2Command, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { finished, imported, rosterFile } from '../support/imports.ts';
import { outputOf } from '../support/outputs.ts';
import {
  anOffering,
  aStudent,
  eventually,
  everyItem,
  inbox,
  mailTo,
  ok,
  stack,
  staff,
  unique,
} from '../support/stack.ts';
import { dateCell, workbook } from './workbook.ts';

const CATALOG = '/v1/imports/catalog';
const read = (path) => ok(staff('GET', path));

test('a catalog is previewed, settled with an option, applied once, and then changes nothing', async () => {
  const [course, offering] = [unique('Course'), unique('Run')];
  const file = iconv.encode(
    [
      'Spring programme',
      'Offering;COURSE;Title;Starts;Ends;Time zone;Location;Capacity;Trainer',
      `${offering};${course};Für Anfänger;03/04/2041 09:00;03/04/2041 17:00;Europe/Berlin;Köln;12;Kim`,
      ';;;;;;;;',
      `${offering}-2;${course};;2041-05-01 09:00;2041-05-01 08:00;Europe/Berlin;Köln;12;Kim`,
    ].join('\r\n'),
    'windows-1252',
  );
  const backwards = { row: 5, reason: 'ends: Must be after starts.' };
  const unsettled = await imported(`${CATALOG}?dryRun=true`, file);
  expect(unsettled.rejected).toEqual([
    { row: 3, reason: expect.stringContaining('dateOrder=dmy') },
    expect.objectContaining({ row: 5 }),
  ]);

  const preview = await finished((await ok(staff('POST', `/v1/imports/${unsettled.id}/dry-runs?dateOrder=dmy`))).id);
  const outcome = {
    status: 'done',
    total: 2,
    processed: 2,
    applied: 1,
    changes: { created: 1 },
    rejected: [backwards],
    ignoredColumns: ['Trainer'],
  };
  expect(preview).toMatchObject({ ...outcome, dryRun: true });
  expect((await staff('GET', `/v1/courses/${course}`)).status).toBe(404);

  const apply = () => ok(staff('POST', `/v1/imports/${preview.id}/application`));
  const [{ id }, doubleClick] = await Promise.all([apply(), apply()]);
  expect(doubleClick).toEqual({ id });
  expect(await finished(id)).toMatchObject({ ...outcome, dryRun: false });
  const saved = await read(`/v1/offerings/${offering}`);
  expect(saved).toMatchObject({
    course,
    startsAt: '2041-04-03T07:00:00.000Z',
    location: 'Köln',
    capacity: 12,
    version: 1,
  });

  expect(await imported(`${CATALOG}?dateOrder=dmy`, file)).toMatchObject({
    applied: 0,
    unchanged: 1,
    rejected: [backwards],
  });
  expect(await read(`/v1/offerings/${offering}`)).toEqual(saved);
  expect(await read(`/v1/courses/${course}`)).toMatchObject({ title: 'Für Anfänger', version: 1 });
});

test('an exported catalog imports back unchanged, and an XLSX edit keeps the fields that the file has no column for', async () => {
  const offering = await anOffering({ title: '=SUM(A1); "x"', waitlistLimit: 3, offerMinutes: 60 });
  const { headers, bytes, body } = await staff('GET', `/v1/exports/catalog?course=${offering.course}`);
  expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
  expect(body).toContain(
    `${offering.course},"'=SUM(A1); ""x""",,${offering.code},2041-07-01 09:00,2041-07-01 17:00,Europe/Berlin`,
  );
  expect(await imported(CATALOG, bytes)).toMatchObject({ applied: 0, unchanged: 1, rejected: [] });

  const rows = [
    ['course', 'offering', 'ends', 'time zone', 'capacity'],
    [offering.course.toLowerCase(), offering.code, dateCell('2041-07-02T12:00'), 'Europe/Berlin', 9],
  ];
  expect(await imported(CATALOG, workbook([{ rows }]))).toMatchObject({ changes: { changed: 1 } });
  expect(await read(offering.path)).toMatchObject({
    endsAt: '2041-07-02T10:00:00.000Z',
    capacity: 9,
    location: 'Room 1, Berlin',
    waitlistLimit: 3,
    offerMinutes: 60,
  });
});

test('a roster takes seats in file order, and importing it again undoes no cancellation and sends nothing', async () => {
  const offering = await anOffering({ capacity: 2, waitlistLimit: 2 });
  const students = ['Ann', 'Bob', 'Cy', 'Di', 'Ed'].map(aStudent);
  const [ann, bob, cy, di] = students;
  const file = rosterFile([...students, { name: 'Flo', email: 'flo@' }, { ...ann, email: ann.email.toUpperCase() }]);
  const path = `${offering.path}/imports`;
  const outcome = {
    applied: 4,
    changes: { confirmed: 2, waitlisted: 2 },
    rejected: [
      { row: 6, reason: expect.stringContaining('wait list were full') },
      { row: 7, reason: expect.stringContaining('email: Must be one email address, such as ada@example.com') },
      { row: 8, reason: 'email: row 2 has the same address.' },
    ],
  };
  expect(await imported(`${path}?dryRun=true`, file)).toMatchObject(outcome);
  expect(await offering.roster()).toEqual([]);
  expect(await imported(path, file)).toMatchObject(outcome);
  const roster = await offering.roster();
  expect(roster).toMatchObject([
    { ...ann, status: 'confirmed' },
    { ...bob, status: 'confirmed' },
    { ...cy, position: 1 },
    { ...di, position: 2 },
  ]);

  await mailTo(di.email, /wait list/);
  await ok(staff('DELETE', `/v1/registrations/${roster[3].confirmationNumber}`));
  const again = await imported(path, file);
  expect(again).toMatchObject({ applied: 0, unchanged: 3 });
  expect(again.rejected[0]).toEqual({ row: 5, reason: expect.stringContaining('readmit=true') });
  expect(await offering.roster()).toEqual(roster.slice(0, 3));

  // This mail is sent after any that the second import could have caused.
  expect(await imported(`${path}?readmit=true`, rosterFile([di]))).toMatchObject({ changes: { waitlisted: 1 } });
  await eventually(async () => expect(await inbox(di.email)).toHaveLength(3));
  await mailTo(ann.email, /^Course Registration Confirmation/);
  expect(await inbox(ann.email)).toHaveLength(1);
});

test('answers are checked on import, and an exported roster brings them to another offering', async () => {
  const questions = [
    { id: 'diet', label: 'Lunch', kind: 'choice', options: ['Vegan', 'Anything'], required: true },
    { id: 'laptop', label: 'I bring a laptop', kind: 'checkbox' },
  ];
  const [first, second] = await Promise.all([anOffering({ questions }), anOffering({ questions })]);
  const ann = aStudent('=Zoë 山田');
  const file = iconv.encode(
    `Name\tEmail\tlunch\tlaptop\n${ann.name}\t${ann.email}\tvegan\tx\nBob\t${aStudent().email}\tSteak\t`,
    'utf-16',
  );
  expect((await imported(`${first.path}/imports`, file)).rejected).toEqual([
    { row: 3, reason: 'Lunch: Must be one of: Vegan, Anything.' },
  ]);

  const { bytes } = await staff('GET', `${first.path}/registrations`, undefined, { accept: 'text/csv' });
  const [{ confirmationNumber }] = await first.roster();
  expect(bytes.toString()).toBe(
    `\ufeffname,email,status,position,confirmation number,Lunch,I bring a laptop\r\n'${ann.name},${ann.email},confirmed,,${confirmationNumber},Vegan,yes\r\n`,
  );
  expect(await imported(`${first.path}/imports`, bytes)).toMatchObject({ applied: 0, unchanged: 1, rejected: [] });
  await imported(`${second.path}/imports`, bytes);
  expect(await second.roster()).toMatchObject([{ ...ann, answers: { diet: 'Vegan', laptop: true } }]);
});

test('an upload to the import bucket starts an import, and a misplaced one is reported', async () => {
  const s3 = new S3Client({ ...emulatorClientConfig(stack.awsEndpoint), forcePathStyle: true });
  const [Bucket, offering] = await Promise.all([outputOf('messaging', 'ImportBucketName'), anOffering()]);
  const student = aStudent();
  const uploaded = async (Key, Metadata) => {
    await s3.send(new PutObjectCommand({ Bucket, Key, Body: rosterFile([student]), Metadata }));
    return finished(
      await eventually(async () => (await everyItem('/v1/imports')).find(({ fileName }) => fileName === Key).id),
    );
  };
  const folder = `rosters/${offering.code}/`;
  expect(await uploaded(`${folder}try.csv`, { 'dry-run': 'true' })).toMatchObject({ dryRun: true, applied: 1 });
  expect(await uploaded(`${folder}März & more+.csv`)).toMatchObject({ status: 'done', applied: 1, actor: 'bucket' });
  expect(await offering.roster()).toMatchObject([student]);
  expect(await uploaded(`${offering.code}.csv`)).toMatchObject({
    status: 'failed',
    reason: expect.stringContaining('rosters/<offering code>/'),
  });
  await eventually(async () =>
    expect((await s3.send(new ListObjectsV2Command({ Bucket, Prefix: folder }))).KeyCount).toBe(0),
  );
});

test('a request or a file that cannot be used is refused with the cause', async () => {
  const refusal = async (path, file) => (await staff('POST', path, file, { 'content-type': 'text/csv' })).body;
  expect(await refusal(`${CATALOG}?dryrun=true`, 'course,title\nA,B')).toMatchObject({
    status: 422,
    errors: [{ field: 'dryrun' }],
  });
  expect(await refusal('/v1/offerings/nowhere/imports', 'name,email')).toMatchObject({ status: 404 });
  expect(await refusal(CATALOG, Buffer.alloc(4 * 1024 * 1024 + 1, 'a'))).toMatchObject({ status: 413 });

  const report = await imported(`${CATALOG}?dryRun=true`, 'name,phone\nAnn,1');
  expect(report).toMatchObject({
    status: 'failed',
    applied: 0,
    rejected: [],
    reason: expect.stringContaining('No header row'),
  });
  expect(await refusal(`/v1/imports/${report.id}/application`)).toMatchObject({ status: 409, code: 'wrong-status' });
});

test('the sample catalog of the manual imports without a rejected row', async () => {
  const manual = await readFile(new URL('../../docs/imports.md', import.meta.url), 'utf8');
  const [, file] = /```csv\n(course,.*?)```/s.exec(manual);
  expect(await imported(`${CATALOG}?dryRun=true`, file)).toMatchObject({
    applied: 3,
    rejected: [],
    ignoredColumns: [],
  });
});
