import { describe, expect, test } from 'vitest';
import { anOffering, call, mailTo, ok, partnerKey, registeredInTurn, staff, unique } from '../support/stack.ts';

/** Written out here, not taken from the routes, so that opening a route takes a change in two places. */
const OPEN_TO_ANYONE = [
  'GET /health',
  'GET /openapi.json',
  'GET /asyncapi.json',
  'GET /v1/certificates/{id}',
  'POST /v1/link-requests',
  'GET /v1/courses',
  'GET /v1/courses/{code}',
  'POST /v1/courses/{code}/interest',
  'GET /v1/offerings',
  'GET /v1/offerings/{code}',
  'POST /v1/offerings/{code}/registrations',
  'POST /v1/offerings/{code}/bookings',
  'POST /v1/stripe-events',
];
const OPEN_TO_THE_OWNER = [
  'GET /v1/registrations/{confirmationNumber}',
  'DELETE /v1/registrations/{confirmationNumber}',
  'POST /v1/registrations/{confirmationNumber}/acceptance',
  'GET /v1/registrations/{confirmationNumber}/certificate',
  'GET /v1/registrations/{confirmationNumber}/certificate.pdf',
];
/** No partner gets in, and a stranger is refused for the missing body or told that there is no such registration. */
const OPEN_TO_THE_STUDENT = [
  'PATCH /v1/registrations/{confirmationNumber}',
  'POST /v1/registrations/{confirmationNumber}/move',
  'POST /v1/registrations/{confirmationNumber}/verification',
  'POST /v1/registrations/{confirmationNumber}/checkout',
  'GET /v1/registrations/{confirmationNumber}/invoices',
  'GET /v1/registrations/{confirmationNumber}/invoices/{number}',
];
/** Each of these is for one partner, and the walk calls with the key of another. */
const OPEN_TO_ONE_PARTNER = [
  'GET /v1/registrations/{confirmationNumber}/certificate',
  'GET /v1/registrations/{confirmationNumber}/certificate.pdf',
  'POST /v1/registrations/{confirmationNumber}/certificate/printed',
  'POST /v1/partners/{name}/snapshots',
];

const { paths } = await ok(call('GET', '/openapi.json'));
const routes = Object.entries(paths).flatMap(([path, methods]) =>
  Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
);

const [owner, stranger] = await registeredInTurn(await anOffering(), 2);
const revoked = await ok(staff('POST', '/v1/keys', { name: unique('gone') }));
await ok(staff('DELETE', `/v1/keys/${revoked.name}`));
const callers = {
  nobody: undefined,
  revoked: revoked.key,
  stranger: stranger.token,
  partner: await partnerKey('reseller'),
};

describe('each route, for each kind of caller', () => {
  test('is one that the lists above can name', () => {
    expect(routes).toEqual(expect.arrayContaining([...OPEN_TO_ANYONE, ...OPEN_TO_THE_OWNER, ...OPEN_TO_ONE_PARTNER]));
  });

  test.concurrent.each(routes)('%s', async (route) => {
    const [method, pattern] = route.split(' ');
    const address = (number) => pattern.replace('{confirmationNumber}', number).replace(/\{\w+\}/g, 'no-such-thing');
    const statusFor = async (key, number = owner.confirmationNumber) =>
      (await call(method, address(number), { key })).status;
    const letIn = expect.toSatisfy((status) => status !== 401 && status !== 403 && status < 500);

    let expected = { nobody: 401, stranger: 403, partner: 403 };
    if (OPEN_TO_ANYONE.includes(route)) expected = { nobody: letIn, stranger: letIn, partner: letIn };
    if (OPEN_TO_THE_OWNER.includes(route)) expected = { nobody: 401, stranger: 404, partner: 404 };
    if (OPEN_TO_THE_STUDENT.includes(route)) expected.stranger = expect.toBeOneOf([400, 404, 415]);
    if (OPEN_TO_ONE_PARTNER.includes(route)) expected.partner = expect.toBeOneOf([403, 404]);

    const statuses = await Promise.all(Object.entries(callers).map(async ([who, key]) => [who, await statusFor(key)]));
    expect(Object.fromEntries(statuses)).toEqual({ ...expected, revoked: 401 });
    const isForStaff = !route.endsWith('/checkout');
    expect((await staff(method, address('AAAA-0000'))).status).toEqual(isForStaff ? letIn : 403);
  });

  test('and after all that, the registration they tried is untouched', async () => {
    expect(await owner.read()).toMatchObject({ status: 'confirmed', version: 1 });
  });
});

test('a named key works until it is revoked, is shown once, and signs what it does', async () => {
  const name = unique('Grace');
  const { key } = await ok(staff('POST', '/v1/keys', { name }));
  expect((await staff('POST', '/v1/keys', { name: name.toLowerCase() })).status).toBe(409);

  const path = `/v1/courses/${unique('Course')}`;
  await ok(call('PUT', path, { key, body: { title: 'Compilers' } }));
  const { items } = await ok(call('GET', '/v1/keys', { key }));
  expect(items).toContainEqual({ name, role: 'admin', createdAt: expect.any(String), createdBy: 'staff:admin' });
  expect((await ok(staff('GET', '/v1/activity?limit=500'))).items).toContainEqual(
    expect.objectContaining({ actor: `staff:${name}`, method: 'PUT', path }),
  );

  await ok(staff('DELETE', `/v1/keys/${name}`));
  expect((await call('GET', '/v1/keys', { key })).status).toBe(401);
});

test('the deployed function mails an invitation, whose link greets the colleague', async () => {
  const email = `${unique('ana').toLowerCase()}@example.com`;
  expect(await ok(staff('PUT', `/v1/staff/${email}`, { name: 'Ana', role: 'viewer' }))).not.toHaveProperty(
    'mailProblem',
  );
  const [link] = /\/console\/sign-in\/link\?token=\w+/.exec((await mailTo(email, /^You are invited/)).text);
  expect((await call('GET', link)).status).toBe(200);
});
