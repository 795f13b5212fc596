/** What someone without a key can do to an address that is not theirs, and to a course. */
import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { anOffering, aStudent, call, eventually, inbox, mailTo, ok, post, registered } from '../../support/stack.ts';
import { setStage } from './stage.ts';

const stage = await setStage();

const formKey = () => randomBytes(20).toString('hex');

/** Asks once by each way that needs no key. A lost link is for the offering that ends soonest, hence the dates. */
async function askEveryWay({ name, email }, year) {
  const on = (day) => ({ startsAt: `${year}-${day}T09:00:00Z`, endsAt: `${year}-${day}T17:00:00Z` });
  const [first, second, third, fourth] = await Promise.all([on('07-02'), on('07-01'), {}, {}].map(anOffering));
  const ways = [
    () => call('POST', `${first.path}/registrations`, { body: { name, email } }),
    () => call('POST', '/v1/link-requests', { body: { email } }),
    () => post(`/offerings/${second.code}`, { name, email, formKey: formKey() }),
    () => call('POST', `${third.path}/bookings`, { body: { contact: { name, email }, students: [{ name }] } }),
    () => post(`/offerings/${fourth.code}/group`, { name, email, 'name.1': name, formKey: formKey() }),
    () => post('/lost-link', { email }),
  ];
  for (const ask of ways) {
    expect((await ask()).status).toBeLessThan(400);
    await stage.atRest();
  }
}

test("every way in shares one limit on mail, and the mailbox's owner can still register", async () => {
  const { email } = aStudent();
  for (const [round, mails] of [6, 11, 11].entries()) {
    await askEveryWay({ name: 'Claim your prize at evil.example', email }, 2040 - round);
    await eventually(async () => expect(await inbox(email)).toHaveLength(mails));
  }

  const [path] = (await mailTo(email, /^Your link to register/)).text.match(/\/my-bookings\S+/);
  const [cookie] = (await call('GET', path)).headers.get('set-cookie').split(';');
  const offering = await anOffering({ verifyMinutes: 30 });
  const { headers } = await post(`/offerings/${offering.code}`, { name: 'Ada', email, formKey: formKey() }, { cookie });
  expect(await ok(call('GET', headers.get('location')))).toContain('Your seat is confirmed');

  await mailTo(email, /Confirmation/);
  await eventually(async () => expect(await inbox(email)).toHaveLength(12));
  expect(JSON.stringify(await inbox(email))).not.toContain('evil.example');
});

test('eleven refused forms do not lock an address out', async () => {
  const [offering, student] = [await anOffering({ capacity: 0, waitlistLimit: 0 }), aStudent()];
  for (let form = 0; form < 11; form += 1)
    expect((await post(`/offerings/${offering.code}`, { ...student, formKey: formKey() })).status).toBe(409);
  await offering.edit({ capacity: 1 });
  await mailTo((await registered(offering, student)).email, /Confirmation/);
});

test('a made-up address holds a seat only until its time to verify is up', async () => {
  const offering = await anOffering({ capacity: 1, verifyMinutes: 1 });
  const registerAndRead = async (student) => {
    await ok(call('POST', `${offering.path}/registrations`, { body: student }));
    const [, path, key] = /(\/registrations\/[\w-]+)\?token=([\w-]+)/.exec((await mailTo(student.email, /./)).text);
    return () => call('POST', `/v1${path}/verification`, { key });
  };
  const [madeUp, real] = [aStudent(), aStudent()];
  const verifyLate = await registerAndRead(madeUp);
  expect((await (await registerAndRead(real))()).body.status).toBe('waitlisted');

  await mailTo(real.email, /moved up/, 200);
  expect((await verifyLate()).body.code).toBe('offer-expired');
  expect(await offering.seats()).toEqual({ confirmed: 1, waiting: 0, free: 0 });
});
