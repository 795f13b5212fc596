import { expect, test } from 'vitest';
import { anOffering, aStudent, call, inbox, mailTo, ok, registeredInTurn, staff } from '../support/stack.ts';

test('staff seat someone from the line and a guest without an address, and print the sign-in sheet', async () => {
  const offering = await anOffering({ joining: 'Door code 4471' });
  const [, first, second] = await registeredInTurn(offering, 3);
  const guest = { name: 'محمد 田中', override: { reason: 'Assists the trainer' } };

  await ok(staff('POST', `${second.path}/admission`, { reason: 'We promised her a seat' }));
  expect((await call('POST', `${offering.path}/registrations`, { body: { ...guest, ...aStudent() } })).status).toBe(
    403,
  );
  await ok(staff('POST', `${offering.path}/registrations`, guest));

  expect(await offering.seats()).toMatchObject({ confirmed: 3, waiting: 1, free: 0 });
  expect(await first.read()).toMatchObject({ position: 1 });
  const sheet = await staff('GET', `${offering.path}/sign-in-sheet`);
  expect(sheet.headers.get('content-type')).toBe('application/pdf');
  // The fonts are files beside the function's code.
  expect(sheet.body).toMatch(/^%PDF.*BaseFont \S*Arabic/s);
  expect((await mailTo(second.email, /seat/)).text).toContain('Door code 4471');
  expect((await mailTo(first.email, /wait list/)).text).not.toContain('Door code');
});

test('a student corrects their name and moves to another date, and the seat goes to the first in line', async () => {
  const may = await anOffering();
  const june = await anOffering({ course: may.course });
  const [student, next] = await registeredInTurn(may, 2);
  const asStudent = (method, path, body) => call(method, `${student.path}${path}`, { key: student.token, body });

  await ok(asStudent('PATCH', '', { name: 'Ada King' }));
  await ok(asStudent('POST', '/move', { offering: june.code }));

  expect(await june.roster()).toMatchObject([{ name: 'Ada King', confirmationNumber: student.confirmationNumber }]);
  await next.becomes('confirmed');
  expect((await asStudent('POST', '/move', { offering: may.code })).body.code).toBe('offering-full');
});

test('a parent books two children, gets one mail, and cancels one of them alone', async () => {
  const offering = await anOffering({ capacity: 2 });
  const contact = aStudent('Pat Lee');
  const students = [{ name: 'Kim Lee' }, { name: 'Sam Lee' }];
  const { token, registrations } = await ok(call('POST', `${offering.path}/bookings`, { body: { contact, students } }));

  expect((await mailTo(contact.email, /./)).text).toMatch(/Kim Lee.*Sam Lee/s);
  expect(await inbox(contact.email)).toHaveLength(1);
  await ok(call('DELETE', `/v1/registrations/${registrations[0].confirmationNumber}`, { key: token }));
  expect(await offering.roster()).toMatchObject([{ name: 'Sam Lee' }]);
});

test('a draft with two sessions is hidden until it is published, and a change to one session says just that', async () => {
  const on = (day) => ({ startsAt: `2041-07-${day}T09:00:00+02:00`, endsAt: `2041-07-${day}T17:00:00+02:00` });
  const offering = await anOffering({ draft: true, endsAt: on('08').endsAt, sessions: [on('01'), on('08')] });
  expect((await call('GET', offering.path)).status).toBe(404);
  await offering.edit({ draft: false });
  const [{ email, path, token }] = await registeredInTurn(offering, 1);
  await mailTo(email, /Confirmation/);

  await offering.edit({ sessions: [on('01'), { ...on('08'), location: 'The lab' }] });

  expect((await mailTo(email, /changed/)).text).toMatch(/Session 2.*The lab/);
  const calendar = await ok(call('GET', `${path.replace('/v1', '')}/calendar.ics?token=${token}`));
  expect(calendar.match(/BEGIN:VEVENT/g)).toHaveLength(2);
});
