import { expect, test } from 'vitest';
import {
  anOffering,
  aStudent,
  call,
  eventually,
  inbox,
  mailTo,
  ok,
  post,
  registered,
  registeredInTurn,
  stack,
  staff,
} from '../support/stack.ts';

/** Opens the form once, and returns the way to send it. */
async function formOf({ code }) {
  const [, formKey] = (await ok(call('GET', `/offerings/${code}`))).match(/name="formKey" value="(\w+)"/);
  return (student) => post(`/offerings/${code}`, { formKey, ...student });
}

test('a form sent three times at once takes one seat, and each answer leads to it', async () => {
  const offering = await anOffering({ capacity: 5 });
  const [send, student] = [await formOf(offering), aStudent()];
  const answers = await Promise.all([send(student), send(student), send(student)]);

  expect(answers.map(({ status }) => status)).toEqual([303, 303, 303]);
  expect(new Set(answers.map(({ headers }) => headers.get('location'))).size).toBe(1);
  expect(await offering.seats()).toMatchObject({ confirmed: 1 });
  expect((await send(aStudent('A colleague'))).status).toBe(303);
  expect(await offering.seats()).toMatchObject({ confirmed: 2 });
});

test('registering again takes no seat, shows no link, and mails the link', async () => {
  const offering = await anOffering({ capacity: 5 });
  const { name, email, token, confirmationNumber } = await registered(offering);
  const { status, body } = await (await formOf(offering))({ name, email });

  expect(status).toBe(409);
  expect(body).toContain('already registered');
  expect(body).not.toMatch(new RegExp(`${token}|${confirmationNumber}`));
  expect((await mailTo(email, 'Your registration link')).text).toContain(token);
  expect(await offering.seats()).toMatchObject({ confirmed: 1 });
});

test('a mailed pass comes back as a cookie, and registers without a verification mail', async () => {
  const { name, email } = await registered(await anOffering());
  await post('/lost-link', { email });
  const [path] = (await mailTo(email, 'Your registration link')).text.match(/\/my-bookings\S+/);
  const [cookie] = (await call('GET', path)).headers.get('set-cookie').split(';');

  const offering = await anOffering({ verifyMinutes: 30 });
  const { headers } = await post(`/offerings/${offering.code}`, { name, email, formKey: 'a'.repeat(40) }, { cookie });
  expect(await ok(call('GET', headers.get('location')))).toContain('Your seat is confirmed');
});

test('asking for a lost link answers alike for any address, and sends one mail however often it is asked', async () => {
  const student = await registered(await anOffering());
  const stranger = aStudent();
  const ask = async ({ email }) => {
    const [page, api] = await Promise.all([
      post('/lost-link', { email }),
      call('POST', '/v1/link-requests', { body: { email } }),
    ]);
    return [page.status, page.headers.get('location'), page.body, api.status, api.body];
  };
  const answers = await Promise.all([student, student, stranger].map(ask));
  expect(answers).toEqual(Array(3).fill([303, '/lost-link/sent', '', 202, '']));

  await mailTo(student.email, /link/);
  await student.cancel();
  await mailTo(student.email, /cancel/i);
  await eventually(async () =>
    expect((await inbox(student.email)).filter(({ subject }) => /link/.test(subject))).toHaveLength(1),
  );
  expect(await inbox(stranger.email)).toEqual([]);
});

test('a mail scanner that opens every address of an offer changes nothing', async () => {
  const offering = await anOffering({ offerMinutes: 60 });
  const [holder, student] = await registeredInTurn(offering, 2);
  await holder.cancel();
  // The deadline moves on by itself, once the offer's mail is out.
  const before = { ...(await student.becomes('offered')), offerExpiresAt: expect.any(String) };

  for (const below of ['', '/calendar.ics', '/cancellation', '/acceptance']) {
    const { status, headers } = await call(
      'GET',
      `/registrations/${student.confirmationNumber}${below}?token=${student.token}`,
    );
    expect([status, headers.get('cache-control'), headers.get('referrer-policy')]).toEqual([
      below === '/acceptance' ? 405 : 200,
      'no-store',
      'same-origin',
    ]);
  }
  expect(await student.read()).toEqual(before);

  const theirs = (below) => `/registrations/${student.confirmationNumber}${below}?token=${holder.token}`;
  const tries = [
    call('GET', theirs('')),
    call('GET', theirs('/calendar.ics')),
    post(theirs('/acceptance'), {}),
    post(theirs('/cancellation'), { status: 'offered' }),
  ];
  expect((await Promise.all(tries)).map(({ status }) => status)).toEqual([404, 404, 404, 404]);
  expect(await student.read()).toEqual(before);
});

test('a course page carries schema.org data that a title cannot break out of', async () => {
  const title = '</script><h1>Queues & "topics"';
  const offering = await anOffering({ title, capacity: 7 });
  await anOffering({ course: offering.course, audience: 'partners' });
  await ok(staff('POST', `${(await anOffering({ course: offering.course })).path}/cancellation`));
  const html = await ok(call('GET', `/courses/${offering.course.toLowerCase()}`));

  expect(JSON.parse(html.match(/<script type="application\/ld\+json">(.*?)<\/script>/s)[1])).toMatchObject({
    '@context': 'https://schema.org',
    '@type': 'Course',
    name: title,
    provider: { '@type': 'Organization', name: 'Northlight Training' },
    hasCourseInstance: [
      {
        startDate: '2041-07-01T07:00:00.000Z',
        remainingAttendeeCapacity: 7,
        url: `${stack.url}/offerings/${offering.code}`,
      },
    ],
  });
});

test('bad requests get a page with the right status, and change nothing', async () => {
  const offering = await anOffering();
  const form = `/offerings/${offering.code}`;
  const asBrowser = { headers: { accept: 'text/html' } };
  const answers = await Promise.all([
    call('GET', '/nowhere', asBrowser),
    call('GET', '/courses/no%20such'),
    call('GET', `/courses/${offering.course}?cursor=forged`),
    call('GET', `/?q=${'a'.repeat(201)}`),
    call('PUT', form),
    call('POST', form, { body: aStudent() }),
    post(form, { name: 'a'.repeat(200_000) }),
    post(form, { ...aStudent(), formKey: 'guessable' }),
    post('/lost-link', { email: 'nobody' }),
  ]);

  expect(answers.map(({ status }) => status)).toEqual([404, 404, 400, 422, 405, 415, 413, 422, 422]);
  for (const { headers } of answers) expect(headers.get('content-security-policy')).toContain("default-src 'none'");
  expect((await call('GET', '/v1/nowhere', asBrowser)).body.code).toBe('not-found');
  expect(await offering.roster()).toEqual([]);
});
