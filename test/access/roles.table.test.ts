/** What each role may do is written out here, and not taken from the routes, so that a change takes two edits. */
import { describe, expect, test, vi } from 'vitest';
import { deedOf } from '../../shared/operations/deeds.ts';
import { servePartners } from '../../shared/partners/staff-handlers.ts';
import * as dynamo from '../../shared/platform/aws/dynamo-table.ts';
import { ROUTES } from '../../shared/reference/all-routes.ts';
import { ownConsole } from '../support/own-console.ts';
import { ok } from '../support/stack.ts';
import { signedInAs } from './colleagues.ts';

const ROLES = ['admin', 'office', 'viewer', 'its trainer', 'another trainer'];
const OFFICE = ['admin', 'office'];

/** The first line that fits counts. Whatever none fits is for admins and the office. */
const WHO_CALLS = [
  [/^POST \/v1\/registrations\/N\/checkout$/, []],
  [/ \/v1\/(keys|staff|partners|queues|topics|replays|stripe-events)\b/, ['admin']],
  [/^GET \/(health|openapi.json|asyncapi.json)$/, ROLES],
  [/^GET \/v1\/(courses(\/x)?|offerings(\/MAY)?|certificates\/x|current-key|own-offerings)$/, ROLES],
  [
    /^GET \/v1\/(registrations|search\/offerings|running-offerings|reports\/seats|overview|interest)$/,
    [...OFFICE, 'viewer'],
  ],
  [/^GET \/v1\/offerings\/MAY\/((cancellation\/)?registrations|sign-in-sheet)$/, [...OFFICE, 'viewer', 'its trainer']],
  [/^GET \/v1\/(\S+\/certificate(s|.pdf)?|undrawable-certificates)$/, [...OFFICE, 'viewer']],
  [/^GET \/v1\/registrations\/N$/, [...OFFICE, 'viewer', 'its trainer']],
  [/^(PUT \/v1\/registrations\/N\/attendance|POST \/v1\/offerings\/MAY\/announcements)$/, [...OFFICE, 'its trainer']],
];
const WHO_OPENS = [
  [/ \/(engineers|queues|replay|partners|keys|new-key|colleagues|new-colleague)\b/, ['admin']],
  [/^GET (\/account)?$|^POST \/account\/end-sessions$/, ROLES],
  [/^GET \/(offerings|courses(\/x)?|search|students|interest|reports(\/seats.csv)?)$/, [...OFFICE, 'viewer']],
  [/^GET \/offerings\/MAY(\/details|\/attendance|\/sign-in-sheet.pdf)?$/, [...OFFICE, 'viewer', 'its trainer']],
  [/^GET \S*\/certificate(s|.pdf)$/, [...OFFICE, 'viewer']],
  [/^GET \/students\/N$| \/offerings\/MAY\/export$/, [...OFFICE, 'viewer', 'its trainer']],
  [/^POST \/offerings\/MAY\/attendance$| \/offerings\/MAY\/announce$/, [...OFFICE, 'its trainer']],
];

const settings = { PAYMENTS: 'invoices', WEBHOOK_HOSTS: [], CATALOG_TOPIC_ARN: 'none', CONFIGURATION_SET: 'none' };
const own = await ownConsole({ settings, serve: servePartners });
const trainers = ['tess@example.com', 'its-trainer'];
const price = { amount: 123_45, currency: 'EUR', methods: ['invoice'] };
await own.course('AID', { title: 'First Aid' });
await own.offering('MAY', { course: 'AID', capacity: 5, trainers, price });
await own.offering('JUNE', { course: 'AID', trainers: ['otto@example.com'], joining: 'SECRET door code' });
await own.offering('HIDDEN', { course: 'AID', draft: true });
const book = (code, more) =>
  ok(own.staff('POST', `/v1/offerings/${code}/registrations`, { email: 'ana@example.com', ...more }));
const ana = await book('MAY', {
  name: 'Ana Lima',
  method: 'invoice',
  billing: { name: 'PRIVATE Ltd', address: 'PRIVATE Street' },
  override: { reason: 'PRIVATE reason' },
});
const N = ana.confirmationNumber;
await ok(own.staff('PATCH', `/v1/registrations/${N}`, { note: 'PRIVATE note' }));
const elsewhere = await book('JUNE', { name: 'Ana Elsewhere' });

const keys = {};
const browsers = {};
for (const [index, who] of ['adam', 'olga', 'vic', 'tess', 'otto'].entries()) {
  const [name, role] = [ROLES[index].replace(' ', '-'), ROLES[index].split(' ').at(-1)];
  keys[ROLES[index]] = role === 'admin' ? own.key : (await ok(own.staff('POST', '/v1/keys', { name, role }))).key;
  browsers[ROLES[index]] = await signedInAs(own, who, role);
}

// The function as it is deployed, so that a route that it forgot to serve is found too.
for (const [name, value] of Object.entries(own.env)) {
  vi.stubEnv(name, typeof value === 'string' ? value : JSON.stringify(value));
}
vi.spyOn(dynamo, 'openStore').mockReturnValueOnce(own.store);
const { handler } = await import('../../functions/staff/handler.ts');

function call(role, httpMethod, address) {
  const { pathname, searchParams } = new URL(address, 'http://localhost');
  return handler({
    httpMethod,
    path: pathname,
    queryStringParameters: Object.fromEntries(searchParams),
    headers: { host: 'localhost', authorization: `Bearer ${keys[role]}` },
    requestContext: {},
  });
}

/** A trainer's own offering and student. Everything else is `x`, which does not exist. */
const sample = (path) =>
  path
    .replace(/(?<=offerings\/)(\{code\}|:code)/, 'MAY')
    .replace(/\{confirmationNumber\}|(?<=students\/):number/, 'N')
    .replace(/\{\w+\}|:\w+/g, 'x');

/** Those who do not get 403. The office is tried on things that do not exist, so that nothing changes. */
async function admitted(line, statusFor) {
  const [method, path] = line.split(' ');
  const found = [];
  for (const role of ROLES) {
    const [code, number] = role.endsWith('trainer') ? ['MAY', N] : ['NONE', 'AAAA-0000'];
    const status = await statusFor(role, method, path.replace('MAY', code).replace(/\bN\b/, number));
    if (status !== 403) found.push(role);
  }
  return found;
}
/** Only what differs, so that a failure is short. */
const surprises = (found, table) =>
  Object.entries(found)
    .filter(([line, roles]) => roles.join() !== expected(table, line).join())
    .map(([line, roles]) => `${line}: ${roles}`);
const expected = (table, line) => table.find(([pattern]) => pattern.test(line))?.[1] ?? OFFICE;

describe('a trainer or a viewer', () => {
  const PRIVATE = new RegExp(`PRIVATE|"payment"|12345|123[.,]45|${ana.token}`);

  test.each([
    ['GET', `/v1/registrations/${N}`],
    ['GET', '/v1/offerings/MAY/registrations'],
    ['GET', '/v1/offerings/MAY/registrations?format=csv'],
    ['GET', '/v1/registrations?q=ana@example.com'],
    ['GET', '/v1/registrations?email=ana@example.com'],
    ['PUT', `/v1/registrations/${N}/attendance`, { present: true }],
  ])('gets no money, note or token from %s %s', async (method, path, body = undefined) => {
    const read = async (role) => {
      const headers = { authorization: `Bearer ${keys[role]}`, 'content-type': 'application/json' };
      return (await own.api.app.request(path, { method, headers, body: body && JSON.stringify(body) })).text();
    };
    expect(await read('office')).toMatch(path.endsWith('csv') ? 'Ana Lima' : PRIVATE);
    const shown = (await read('viewer')) + (await read('its trainer'));
    expect(shown).toContain('Ana Lima');
    expect(shown).not.toMatch(PRIVATE);
  });

  test.each(['viewer', 'its trainer', 'office'])('finds only links that open, as %s', async (role) => {
    const paths = new Set(['']);
    const html = [];
    for (const path of paths) {
      const page = await browsers[role].get(path);
      expect(page.status, path).toBe(200);
      html.push(page.html);
      for (const [, method, to] of page.html.matchAll(/<form [^>]*method="(\w+)" action="\/console([^"?]*)/g)) {
        const line = `${method.toUpperCase()} ${to.replace(/JUNE|HIDDEN/, 'MAY')}`;
        if (to !== '/sign-out') expect(expected(WHO_OPENS, line), line).toContain(role);
      }
      for (const [, to] of page.html.matchAll(/<a [^>]*href="\/console([^"?#]*)[^"]*"/g)) {
        // The office's pages are many, so its links are only looked up.
        if (role === 'office') expect(expected(WHO_OPENS, `GET ${to}`), to).toContain(role);
        else if (!to.endsWith('.pdf')) paths.add(to);
      }
    }
    if (role === 'office') return;
    expect([...paths]).toContain(`/students/${N}`);
    expect(html.join()).not.toMatch(new RegExp(`PRIVATE|${ana.token}`));
    expect(/Elsewhere|JUNE|HIDDEN|SECRET/.test(html.join())).toBe(role === 'viewer');
  });

  test('as a trainer, sees other offerings as the public does, and cannot tell a real number from none', async () => {
    const read = async (path) => JSON.parse((await call('its trainer', 'GET', path)).body);
    expect((await read('/v1/own-offerings')).items).toMatchObject([{ code: 'MAY', trainers }]);
    const { items } = await read('/v1/offerings');
    expect(items.map(({ code, joining, trainers }) => [code, joining, trainers])).toEqual([
      ['JUNE', undefined, ['Otto']],
      ['MAY', undefined, trainers],
    ]);
    expect(await read(`/v1/registrations/${elsewhere.confirmationNumber}`)).toEqual(
      await read('/v1/registrations/AAAA-0000'),
    );
  });
});

test('each route admits these roles and no other', { timeout: 300_000 }, async () => {
  const lines = ROUTES.map(({ method, path }) => `${method.toUpperCase()} ${sample(path)}`);
  const found = {};
  for (const line of lines)
    found[line] = await admitted(line, async (...request) => {
      const { statusCode } = await call(...request);
      expect([401, 405], line).not.toContain(statusCode);
      return statusCode;
    });
  expect(surprises(found, WHO_CALLS)).toEqual([]);
});

test('each page of the console admits these roles and no other', { timeout: 300_000 }, async () => {
  const lines = own.api.app.routes
    .filter(({ path }) => /^\/console(?!\/(\*|$|sign-|console\.css))/.test(path))
    .map(({ method, path }) => `${method} ${sample(path.slice('/console'.length))}`);
  expect(lines.length).toBeGreaterThan(100);
  const found = {};
  for (const line of lines) {
    found[line] = await admitted(
      line,
      async (role, method, path) => (await browsers[role][method.toLowerCase()](path)).status,
    );
  }
  expect(surprises(found, WHO_OPENS)).toEqual([]);
});

test('the activity log has words for every change that staff can make', () => {
  const wordless = ROUTES.filter(
    ({ method, changesNothing, access }) => method !== 'get' && !changesNothing && access.includes('admin'),
  )
    .map(({ method, path, summary }) => ({ method: method.toUpperCase(), path, action: summary }))
    // These name the colleague, so their handlers word them.
    .filter((entry) => !entry.path.startsWith('/v1/staff/') && deedOf(entry) === undefined);
  expect(wordless).toEqual([]);
});
