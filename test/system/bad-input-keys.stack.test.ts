/** Names that every JavaScript object already has, wherever outside text becomes a key. */
import { describe, expect, test } from 'vitest';
import { formValues } from '../support/form-values.ts';
import { send } from '../support/queues.ts';
import {
  anOffering,
  aStudent,
  call,
  deadLetterWith,
  mailTo,
  post,
  registered,
  stack,
  staff,
  unique,
} from '../support/stack.ts';

const NAMES = ['constructor', '__proto__', 'toString', 'hasOwnProperty'];
const filledWith = (value, names = NAMES) => Object.fromEntries(names.map((name) => [name, value]));
const cookiesOf = ({ headers }) => headers.getSetCookie().map((line) => line.split(';')[0]);

async function signIn() {
  const door = await call('GET', '/console/sign-in');
  const entered = await post(
    '/console/sign-in',
    { ...formValues(door.body), key: stack.adminKey },
    { cookie: cookiesOf(door).join('; ') },
  );
  const cookie = [...cookiesOf(entered), 'constructor=x', '__proto__=x'].join('; ');
  const page = await call('GET', '/console/new-course', { headers: { cookie } });
  expect(page.status).toBe(200);
  return { cookie, csrf: formValues(page.body).csrf };
}
const { cookie, csrf } = await signIn();

describe.concurrent('a key such as constructor', () => {
  test('works as the id of a question, answered or not', async () => {
    const ids = NAMES.filter((name) => name !== '__proto__');
    const offering = await anOffering({ capacity: 2, questions: ids.map((id) => ({ id, label: id, kind: 'text' })) });
    const answers = filledWith('an answer', ids);
    const answered = await registered(offering, { ...aStudent(), answers });
    const silent = await registered(offering, { ...aStudent(), answers: { toString: 'one' } });

    expect(Object.entries((await answered.read()).answers).sort()).toEqual(Object.entries(answers).sort());
    await mailTo(answered.email, /Confirmation/);
    const shown = await Promise.all([
      staff('GET', `${offering.path}/registrations`, undefined, { accept: 'text/csv' }),
      call('GET', `/registrations/${silent.confirmationNumber}?token=${silent.token}`),
      call('GET', `/offerings/${offering.code}`),
      call('GET', `/console/offerings/${offering.code}`, { headers: { cookie } }),
      call('GET', `/console/students/${silent.confirmationNumber}`, { headers: { cookie } }),
    ]);
    for (const { status, body } of shown) expect([status, /native code/.test(body)]).toEqual([200, false]);
  });

  test('in a body, query, form, header or path is never a failure of ours', async () => {
    const offering = await anOffering();
    const odd = filledWith('x');
    const query = new URLSearchParams(odd);
    const form = (path, fields) => post(path, { ...odd, ...fields, csrf }, { cookie });
    const requests = {
      body: () => call('POST', `${offering.path}/registrations`, { body: { ...aStudent(), ...odd } }),
      answers: () => call('POST', `${offering.path}/registrations`, { body: { ...aStudent(), answers: odd } }),
      nested: () => staff('PUT', `/v1/courses/${unique('c')}`, { title: filledWith(odd) }),
      query: () => staff('GET', `/v1/offerings?${query}`),
      staffQuery: () => staff('GET', `/v1/activity?${query}`),
      page: () => call('GET', `/?${query}`),
      consolePage: () => call('GET', `/console/offerings?${query}`, { headers: { cookie } }),
      header: () => call('GET', offering.path, { headers: odd }),
      loneHeader: () => call('POST', `${offering.path}/registrations?${query}`, { body: aStudent(), headers: odd }),
      form: () => form(`/offerings/${offering.code}`),
      consoleForm: () => form('/console/new-course'),
    };
    const folders = ['v1/courses', 'v1/queues', 'v1/mail/templates', 'console/mail', 'console/queues', 'offerings'];
    for (const path of folders.flatMap((folder) => NAMES.slice(0, 2).map((name) => `/${folder}/${name}`)))
      requests[path] = () => call('GET', path, { key: stack.adminKey, headers: { cookie } });

    const failed = [];
    for (const [name, request] of Object.entries(requests)) if ((await request()).status >= 500) failed.push(name);

    expect(failed).toEqual([]);
  });

  test('in a message or its attributes leaves a dead letter that can be read', async () => {
    const mark = unique('odd');
    const MessageAttributes = { constructor: { DataType: 'String', StringValue: 'x' } };
    await send('mailbox', { ...filledWith(mark), type: 'constructor' }, { MessageAttributes });
    expect(JSON.stringify(await deadLetterWith('mailbox', mark))).toContain(mark);
  });
});
