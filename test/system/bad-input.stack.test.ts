import { expect, test } from 'vitest';
import { anOffering, aStudent, call, ok, SUMMER, stack } from '../support/stack.ts';

const offering = await anOffering();
const before = await ok(call('GET', offering.path));
const register = `POST ${offering.path}/registrations`;
const edit = `PUT ${offering.path}`;
const details = { course: offering.course, ...SUMMER, capacity: 9 };

test.each([
  ['malformed JSON', register, { body: '{"name": ' }, 400, 'malformed-json'],
  ['no body', register, {}, 400, 'malformed-json'],
  [
    'a body that is not UTF-8',
    register,
    { body: Buffer.from('{"name":"Jürgen","email":"j@example.com"}', 'latin1') },
    400,
    'malformed-json',
  ],
  [
    'a form',
    register,
    { body: 'name=Ada', headers: { 'content-type': 'application/x-www-form-urlencoded' } },
    415,
    'unsupported-media-type',
  ],
  ['an oversized body', register, { body: { ...aStudent(), name: 'x'.repeat(70_000) } }, 413, 'body-too-large'],
  ['an array', register, { body: [] }, 422, 'invalid-request', ['']],
  [
    'missing and unknown fields',
    register,
    { body: { email: 'ada', mail: 'ada@example.com' } },
    422,
    'invalid-request',
    ['name', 'email', 'mail'],
  ],
  [
    'a header in a name',
    register,
    { body: { ...aStudent(), name: 'Ada\r\nBcc: eve@example.com' } },
    422,
    'invalid-request',
    ['name'],
  ],
  ['an unknown offering', 'POST /v1/offerings/nope/registrations', { body: aStudent() }, 404, 'not-found'],
  ['a capacity in quotes', edit, { body: { ...details, capacity: '9' } }, 422, 'invalid-request', ['capacity']],
  [
    'a time without an offset',
    edit,
    { body: { ...details, startsAt: '2041-07-01T09:00:00', timeZone: 'Berlin' } },
    422,
    'invalid-request',
    ['startsAt', 'timeZone'],
  ],
  [
    'a day that does not exist',
    edit,
    { body: { ...details, startsAt: '2041-02-30T09:00:00Z' } },
    422,
    'invalid-request',
    ['startsAt'],
  ],
  [
    'an end before the start',
    edit,
    { body: { ...details, endsAt: '2041-07-01T06:00:00Z' } },
    422,
    'invalid-request',
    ['endsAt'],
  ],
  ['an unknown course', edit, { body: { ...details, course: 'nope' } }, 422, 'invalid-request', ['course']],
  ['another code in the body', edit, { body: { ...details, code: 'renamed' } }, 422, 'invalid-request', ['code']],
  ['a code with a space', 'PUT /v1/courses/a%20b', { body: { title: 'T' } }, 422, 'invalid-request', ['code']],
  ['a forged cursor', 'GET /v1/courses?cursor=abc', {}, 400, 'invalid-cursor', ['cursor']],
  ['a limit of 0', 'GET /v1/offerings?limit=0', {}, 422, 'invalid-request', ['limit']],
  ['the wrong method', `PATCH ${offering.path}`, { body: details }, 405, 'method-not-allowed'],
  ['the wrong method on a staff route', 'PUT /v1/queues', { body: {} }, 405, 'method-not-allowed'],
  ['an unknown address', `GET ${offering.path}/nothing`, {}, 404, 'not-found'],
])('%s is refused with its cause, and changes nothing', async (_, request, options, status, code, fields) => {
  const answer = await call(...request.split(' '), { key: stack.adminKey, ...options });

  expect(answer).toMatchObject({ status, body: { status, code, detail: expect.stringMatching(/\w+ \w+/) } });
  expect(answer.headers.get('content-type')).toBe('application/problem+json');
  expect(answer.body.errors?.map(({ field }) => field)).toEqual(fields);
  expect(await ok(call('GET', offering.path))).toEqual(before);
});

test('the wrong method is told the right ones', async () => {
  expect((await call('DELETE', offering.path)).headers.get('allow')).toBe('GET, PUT');
});
