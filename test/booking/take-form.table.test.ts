import { expect, test } from 'vitest';
import { takeForm } from '../../shared/booking/take-form.ts';
import { getOffering } from '../../shared/catalog/catalog-rows.ts';
import { formValues } from '../support/form-values.ts';
import { ownSite } from '../support/own-site.ts';
import { aStudent } from '../support/stack.ts';

const site = await ownSite();
await site.course('SQS');

async function formOf(code, fields) {
  await site.offering(code, { course: 'SQS', capacity: 5, ...fields });
  return { ...formValues(await (await site.api.app.request(`/offerings/${code}`)).text()), ...aStudent() };
}

async function send(code, form, { store = site.store, cookie } = {}) {
  const { statusCode, headers } = await takeForm(store)({
    httpMethod: 'POST',
    pathParameters: { code },
    headers: { 'Content-Type': 'application/x-www-form-urlencoded', ...(cookie && { Cookie: cookie }) },
    body: new URLSearchParams(form).toString(),
  });
  return [statusCode, headers.location];
}

const postToPage = (path, form) => site.api.app.request(path, { method: 'POST', body: new URLSearchParams(form) });
const seated = async (code) => (await getOffering(site.store.table, code)).value.confirmed;

test('a good form leads to the student’s page, and sending it again changes nothing', async () => {
  const form = await formOf('good');
  const [status, location] = await send('good', form);
  expect(status).toBe(303);
  expect(await (await site.api.app.request(location)).text()).toContain('Your seat is confirmed');
  expect(await send('good', form)).toEqual([303, location]);
  expect(await seated('good')).toBe(1);
});

test('an address that needs verifying gets no token', async () => {
  const [status, location] = await send('verified', await formOf('verified', { verifyMinutes: 30 }));
  expect([status, location]).toEqual([303, expect.stringMatching(/^\/offerings\/verified\/check-your-mail/)]);
  expect(location).not.toContain('token');
});

test.each([
  ['mistake', { email: 'no address' }, {}],
  ['guessable-key', { formKey: '1' }, {}],
  ['pass', {}, { cookie: 'lang=de; pass=abc' }],
])('a form with a %s goes on to the page, and books nothing', async (code, typed, options) => {
  const form = { ...(await formOf(code)), ...typed };
  expect(await send(code, form, options)).toEqual([307, `/offerings/${code}`]);
  expect(await seated(code)).toBe(0);
});

test('a code that is no code cannot lead off the site', async () => {
  expect(await send('..%2F..%2F%2Fexample.org', {})).toEqual([307, '/offerings/..%2F..%2F%2Fexample.org']);
});

test('when a commit’s answer is lost, the page finds the same registration', async () => {
  const form = await formOf('lost');
  const table = Object.create(site.store.table);
  for (const call of ['getMany', 'query', 'get']) table[call] = (...args) => site.store.table[call](...args);
  table.commit = async (...args) => {
    await site.store.table.commit(...args);
    throw new Error('The connection broke');
  };
  const [status, location] = await send('lost', form, { store: { ...site.store, table } });
  expect([status, await seated('lost')]).toEqual([307, 1]);
  const again = await postToPage(location, form);
  expect([again.status, again.headers.get('location')]).toEqual([303, expect.stringContaining('/registrations/')]);
  expect(await seated('lost')).toBe(1);
});
