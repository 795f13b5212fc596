import { describe, expect, test, vi } from 'vitest';
import { loadSampleCatalog } from '../../cli/local/sample-catalog.ts';
import { offerings } from '../../shared/catalog/catalog-rows.ts';
import { newOffering } from '../../shared/catalog/rules/editing.ts';
import { offeringsRunningAt } from '../../shared/catalog/running.ts';
import { put } from '../../shared/platform/store/table.ts';
import { ownConsole, servedConsole } from '../support/own-console.ts';
import { ownStore } from '../support/own-table.ts';
import { aStudent, inSeconds, ok, SUMMER } from '../support/stack.ts';

const days = (from, to) => ({ startsAt: inSeconds(from * 86_400), endsAt: inSeconds(to * 86_400) });
const between = (text, from, to) => text.slice(text.indexOf(from), text.indexOf(to));

async function withCourse() {
  const own = await ownConsole();
  await own.course('SQL', { title: 'Databases' });
  const add = (code) =>
    ok(own.staff('POST', `/v1/offerings/${code}/registrations`, { ...aStudent(), override: { reason: 'Came in' } }));
  return { ...own, add, run: (code, fields) => own.offering(code, { course: 'SQL', ...fields }) };
}

describe('running courses', () => {
  test('are on the first page, in its counts and in the list, also one that began months ago', async () => {
    const own = await withCourse();
    await own.run('TERM', { ...days(-200, 30), capacity: 5 });
    await own.run('TWO-DAYS', days(-1.5, 0.5));
    await own.run('PAST', days(-200, -100));
    await own.run('NEXT', days(2, 3));
    await own.run('HIDDEN', { ...days(40, 41), draft: true, capacity: 50 });
    await own.add('TERM');

    const { text } = await own.get('');
    expect(between(text, 'Running now', 'Starting soon').match(/TERM|TWO-DAYS|PAST|NEXT/g)).toEqual([
      'TERM',
      'TWO-DAYS',
    ]);
    expect(between(text, 'Starting soon', 'Everything running')).toContain('NEXT');
    expect(text).toContain('Offerings 3 Confirmed 1 On hold 0 Free 6 Waiting 0');
    expect((await own.get('/offerings')).text.match(/TERM|TWO-DAYS|PAST|NEXT|HIDDEN|Draft/g)).toEqual([
      'TERM',
      'TWO-DAYS',
      'NEXT',
      'HIDDEN',
      'Draft',
    ]);
  });

  test('of release 0.1.0 are found too, and after the first look no past offering is read', async () => {
    const { store, clock } = await ownStore();
    clock.now = inSeconds(0);
    const released = (code, span) =>
      put(offerings, newOffering(code, { ...SUMMER, course: 'SQL', capacity: 1, ...span }), undefined);
    await store.table.commit([released('TERM', days(-200, 30)), released('PAST', days(-90, -10))]);
    await offeringsRunningAt(store.table, clock.now);

    const reads = vi.spyOn(store.table, 'getMany');
    expect(await offeringsRunningAt(store.table, clock.now)).toMatchObject([{ code: 'TERM' }]);
    expect(reads.mock.calls.flat(2).map(({ pk }) => pk)).toEqual(['OFFERING#term']);
  });

  test('are no longer listed once an edit has ended them', async () => {
    const own = await withCourse();
    await own.run('TERM', days(-200, 30));
    await own.run('TERM', days(-200, -5));
    expect((await ok(own.staff('GET', '/v1/running-offerings'))).items).toEqual([]);
  });
});

test('a seat on hold is counted alike on the first page and in the list', async () => {
  const own = await withCourse();
  await own.run('HELD', { capacity: 3, verifyMinutes: 60 });
  await own.add('HELD');
  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(aStudent()) };
  await own.api.app.request('/v1/offerings/HELD/registrations', request);

  expect((await own.get('')).text).toContain('Confirmed 1 On hold 1 Free 1 Waiting 0');
  expect((await own.get('/offerings')).text).toContain('1 of 3 1 on hold');
});

test('a long line, a forgotten draft and a course with nobody completed need a person, until they are dealt with', async () => {
  const own = await withCourse();
  const concerns = async () => between((await own.get('')).text, 'Needs a person', 'Running now');
  expect(await concerns()).toContain('Nothing at the moment');

  await own.run('FULL');
  for (let count = 0; count < 4; count += 1)
    await ok(own.staff('POST', '/v1/offerings/FULL/registrations', aStudent()));
  await own.run('DRAFT', { ...days(3, 4), draft: true });
  await own.run('ENDED', days(-60, -1));
  const { confirmationNumber } = await own.add('ENDED');
  expect(await concerns()).toMatch(
    /\(ENDED\) is over, and nobody is marked as completed.*3 students are waiting for Databases \(FULL\).*\(DRAFT\) starts soon/,
  );

  await ok(own.staff('POST', `/v1/registrations/${confirmationNumber}/completion`));
  await own.post('/offerings/DRAFT/publish');
  expect(await concerns()).not.toMatch(/ENDED|DRAFT/);
});

test('a new installation shows the steps to a first booking, until there is one', async () => {
  const own = await ownConsole();
  const done = async () => (await own.get('')).text.match(/\w+ Done/g);
  expect((await own.get('')).text).toContain('Steps to your first booking');
  expect(await done()).toBeNull();
  await own.course('SQL');
  await own.offering('SQL-1', { course: 'SQL' });
  expect(await done()).toEqual(['course Done', 'date Done']);
  await ok(own.staff('POST', '/v1/offerings/SQL-1/registrations', aStudent()));
  expect((await own.get('')).text).not.toContain('Steps to your first booking');
});

test('the sample catalog goes in one step, and what the office made of it stays', async () => {
  const own = await servedConsole();
  await loadSampleCatalog(own, new Date());
  expect((await ok(own.staff('GET', '/v1/offerings/SQL-110-LONDON'))).sessions).toHaveLength(6);
  await own.course('TS-150', { title: 'Our own TypeScript' });
  await own.offering('MINE', { course: 'SEC-300' });
  await ok(own.staff('POST', '/v1/offerings/AWS-101-BERLIN/registrations', aStudent()));
  expect((await own.get('')).text).toContain('Remove the sample catalog');

  expect((await own.get('/remove-sample')).text).toMatch(
    /9 sample offerings will be called off.*1 student on them will be cancelled.*5 courses will leave.*Kept .*: Threat Modelling/,
  );
  expect((await own.post('/remove-sample')).text).not.toContain('Remove the sample catalog');

  const codes = async (path) =>
    (await ok(own.staff('GET', path))).items.filter(({ status }) => status !== 'cancelled').map(({ code }) => code);
  expect(await codes('/v1/courses')).toEqual(['SEC-300', 'TS-150']);
  expect(await codes('/v1/offerings')).toEqual(['TS-150-SYDNEY', 'TS-150-ONLINE', 'MINE']);
  expect((await own.get('/offerings')).text).not.toContain('AWS-101');
});

test('the office’s pages have the search box, and no timestamps, route names or queue jargon', async () => {
  const own = await withCourse();
  await own.run('SQL-1');
  await own.add('SQL-1');
  for (const path of [
    '',
    '/offerings',
    '/offerings/SQL-1/details',
    '/offerings/SQL-1/edit',
    '/courses/SQL',
    '/activity',
  ]) {
    const { html, text } = await own.get(path);
    expect(html, path).toContain('action="/console/search"');
    expect(html, path).not.toMatch(/href="\/console\/(queues|keys)/);
    expect(text, path).not.toMatch(/\d{4}-\d\d-\d\dT|\/v1\/|queue|dead letter|Create or replace/i);
  }
  expect((await own.get('/activity')).text).toMatch(
    /Added a student SQL-1.*Saved an offering SQL-1.*Saved a course SQL/,
  );
  expect((await own.get('/engineers')).text).toMatch(/^Health Queues Partners Keys .*Time from request to mail/);
});
