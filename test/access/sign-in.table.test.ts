import { ScanCommand } from '@aws-sdk/client-dynamodb';
import { describe, expect, test } from 'vitest';
import { serveColleagues } from '../../shared/access/colleague-handlers.ts';
import { removeColleague, saveColleague } from '../../shared/access/colleagues.ts';
import { revokeKey } from '../../shared/access/key-ring.ts';
import { withAskedLink } from '../../shared/access/rules/sign-in-links.ts';
import { servePersonalData } from '../../shared/personal-data/staff-handlers.ts';
import { Api } from '../../shared/platform/http/api.ts';
import { plusSeconds } from '../../shared/platform/values/fields.ts';
import { ownConsole } from '../support/own-console.ts';
import { ok } from '../support/stack.ts';
import { invite, linkIn, signedInAs } from './colleagues.ts';

const isIn = async (browser) => (await browser.get('/account')).path === '/account';
const pass = ({ clock }, minutes) => {
  clock.now = plusSeconds(clock.now, minutes * 60);
};
const everything = async ({ client, name }) =>
  JSON.stringify((await client.send(new ScanCommand({ TableName: name }))).Items);

async function askForLink(own, email) {
  const browser = own.browser();
  await browser.get('/sign-in');
  return browser.post('/sign-in/mail', { email });
}

describe('a mailed link', () => {
  test('survives a scanner, lets one of two browsers in, and is stored as a hash, as the session is', async () => {
    const own = await ownConsole();
    await own.get('/new-colleague');
    const sent = await own.post('/new-colleague', { email: 'Ana@Example.com', name: 'Ana <b>', role: 'office' });
    expect(sent.text).toContain('The invitation is on its way');
    expect(own.letters).toMatchObject([{ subject: 'You are invited to the console of Northlight' }]);
    const link = linkIn(own.letters[0]);
    expect(await everything(own)).not.toContain(link.split('=')[1]);

    const [scanner, ...browsers] = [own.browser(), own.browser(), own.browser()];
    expect((await scanner.post(link)).status).toBe(403);
    for (const one of [scanner, ...browsers]) expect((await one.get(link)).text).toContain('Welcome, Ana &lt;b&gt;');
    expect(await isIn(scanner)).toBe(false);

    const answers = await Promise.all(browsers.map((one) => one.post(link)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 410]);
    const winner = browsers[answers.findIndex(({ status }) => status === 200)];
    expect((await winner.get('/account')).text).toContain('Office: you can run courses');
    expect(await everything(own)).not.toContain(winner.cookies.get('session').split('.')[1]);
  });

  test('goes to colleagues only, with the same answer for a stranger, and runs out', async () => {
    const own = await ownConsole();
    await invite(own, 'ana', 'viewer');
    const [known, unknown, wrong] = await Promise.all(
      [' ANA@example.com', 'eve@example.com', 'ana'].map((email) => askForLink(own, email)),
    );
    expect(unknown).toEqual(known);
    expect(wrong).toMatchObject({ status: 422, text: expect.stringContaining('Enter an email address') });
    expect(own.letters.map(({ to }) => to)).toEqual(['ana@example.com', 'ana@example.com']);

    const statuses = () => Promise.all(own.letters.map(async (one) => (await own.browser().get(linkIn(one))).status));
    expect(await statuses()).toEqual([200, 200]);
    pass(own, 30);
    expect(await statuses()).toEqual([200, 410]);
    pass(own, 3 * 24 * 60);
    expect(await statuses()).toEqual([410, 410]);
  });

  test('can be asked for five times a day, and the fifth lasts until the next may be sent', () => {
    const now = '2041-01-15T10:00:00.000Z';
    const links = [...'abcde'].reduce((sent, digest) => withAskedLink(sent, digest, now), []);
    expect(links.map(({ kind }) => kind)).toEqual(['usual', 'usual', 'usual', 'usual', 'last']);
    expect(withAskedLink(links, 'f', plusSeconds(now, 86_399))).toBeUndefined();
    expect(withAskedLink(links, 'f', plusSeconds(now, 86_400))).toHaveLength(1);
  });

  test('that cannot be sent leaves the colleague invited, and the admin is told why', async () => {
    const { store } = await ownConsole();
    const api = new Api(store, async () => ({ role: 'staff', staffRole: 'admin', name: 'test' }));
    serveColleagues(api, { send: () => Promise.reject(new Error('Email address is not verified')) });
    const answer = await api.app.request('/v1/staff/ana@example.com', {
      method: 'PUT',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ name: 'Ana', role: 'office' }),
    });
    expect([answer.status, (await answer.json()).mailProblem]).toEqual([201, 'Email address is not verified']);
  });
});

describe('a session', () => {
  test('is not the key, opens no route, and ends on signing out, also for a copy of its cookie', async () => {
    const own = await ownConsole();
    const [browser, copy, released] = [await own.signedIn(own.key), own.browser(), own.browser()];
    const cookie = browser.cookies.get('session');
    expect(cookie).not.toContain(own.key);
    expect((await own.staff('GET', '/v1/keys', undefined, cookie.split('.')[1])).status).toBe(401);
    released.cookies.set('session', `session=${'0'.repeat(40)}.${own.key}`);
    expect(await isIn(released)).toBe(false);

    copy.cookies.set('session', cookie);
    expect(await isIn(copy)).toBe(true);
    await browser.post('/sign-out');
    expect(await isIn(copy)).toBe(false);
  });

  test('runs out after twelve hours, or is ended from another', async () => {
    const own = await ownConsole();
    const [one, other] = [await own.signedIn(own.key), await signedInAs(own, 'ana', 'viewer')];
    const [, session] = /name="session" value="(\w+)"/.exec((await own.get('/account')).html);
    await other.post('/account/end-sessions', { session });
    expect(await isIn(one)).toBe(true);
    await own.post('/account/end-sessions');
    expect([await isIn(one), await isIn(other), await isIn(own)]).toEqual([false, true, true]);

    pass(own, 12 * 60 - 1);
    expect(await isIn(own)).toBe(true);
    pass(own, 1);
    expect((await own.get('/account')).text).toContain('You have been signed out');
  });

  test('follows a new role at once, and ends with its colleague or key', async () => {
    const own = await ownConsole();
    const ana = await signedInAs(own, 'ana', 'office');
    const { key } = await ok(own.staff('POST', '/v1/keys', { name: 'sync' }));
    const sync = await own.signedIn(key);
    expect((await ana.get('/new-course')).status).toBe(200);
    await invite(own, 'ana', 'viewer');
    expect((await ana.get('/new-course')).status).toBe(403);

    await ok(own.staff('POST', '/v1/staff/ana@example.com/invitation'));
    const unused = linkIn(own.letters.at(-1));
    await ok(own.staff('DELETE', '/v1/staff/ana@example.com'));
    await ok(own.staff('DELETE', '/v1/keys/sync'));
    await invite(own, 'ana', 'office');
    expect([await isIn(ana), await isIn(sync), (await ana.get(unused)).status]).toEqual([false, false, 410]);
  });
});

test('the last admin stays, whatever else is tried at the same moment', async () => {
  const own = await ownConsole();
  await invite(own, 'typo', 'admin');
  await ok(own.staff('POST', '/v1/keys', { name: 'clerk', role: 'office' }));
  expect((await own.staff('DELETE', '/v1/keys/admin')).body.detail).toContain('This is the last admin');

  const [ana, bo] = [await signedInAs(own, 'ana', 'admin'), await signedInAs(own, 'bo', 'admin')];
  const outcomes = await Promise.allSettled([
    saveColleague(own.store, { email: 'ana@example.com', name: 'Ana', role: 'viewer' }, 'staff:admin'),
    removeColleague(own.store, 'bo@example.com'),
    revokeKey(own.store.table, 'admin'),
  ]);
  expect(outcomes.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['conflict']);
  const pages = await Promise.all([ana, bo, own].map((one) => one.get('/keys')));
  expect(pages.filter(({ status, path }) => status === 200 && path === '/keys')).toHaveLength(1);
});

test('the log names a colleague who has left until they are erased, and then nothing has their name', async () => {
  const own = await ownConsole({ serve: servePersonalData });
  const quin = await signedInAs(own, 'quintessa', 'office');
  await quin.post('/new-course', { code: 'AID', title: 'First Aid' });
  await own.offering('MAY', { course: 'AID', trainers: ['Quintessa@example.com', 'sync'] });
  const { key } = await ok(own.staff('POST', '/v1/keys', { name: 'clerk', role: 'office' }));
  const exported = await ok(own.staff('POST', '/v1/personal-data-exports', { email: 'quintessa@example.com' }));
  expect(exported.colleague).toMatchObject({ name: 'Quintessa', role: 'office', sessions: [{ by: 'link' }] });
  await ok(own.staff('DELETE', '/v1/staff/quintessa@example.com'));
  expect((await ok(own.staff('GET', '/v1/offerings/MAY'))).trainers).toEqual(['sync']);

  const log = async (reader) =>
    (await ok(own.staff('GET', '/v1/activity', undefined, reader))).items.map(({ who, deed }) => `${who}: ${deed}`);
  expect((await log()).sort()).toEqual([
    'Quintessa: Saved a course',
    'admin (staff): Created the key clerk as office',
    'admin (staff): Exported someone’s data',
    'admin (staff): Invited Quintessa as office',
    'admin (staff): Removed Quintessa',
    'admin (staff): Saved an offering',
  ]);
  expect(await log(key)).toHaveLength(3);

  await ok(own.staff('POST', '/v1/erasures', { email: 'quintessa@example.com' }));
  expect(await log()).toContain('a former colleague: Saved a course');
  // The erasure's own record has the address until the eraser is done.
  const { Items } = await own.client.send(new ScanCommand({ TableName: own.name }));
  expect(Items.filter((item) => /quintessa/i.test(JSON.stringify(item)) && !/^ERAS/.test(item.pk.S))).toEqual([]);
});
