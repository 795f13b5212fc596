import { describe, expect, test } from 'vitest';
import { cancelRegistration } from '../../shared/booking/change-registration.ts';
import { register } from '../../shared/booking/register.ts';
import { getRegistration, personOf } from '../../shared/booking/registration-rows.ts';
import { interests } from '../../shared/interest/interest-rows.ts';
import { PEOPLE_A_STEP } from '../../shared/interest/round.ts';
import { ask, verified } from '../../shared/interest/rules/interest.ts';
import { MAIL_WORDING, MESSAGES } from '../../shared/languages/messages.ts';
import { editedTemplates } from '../../shared/mail/mail-rows.ts';
import { MAILS_A_DAY } from '../../shared/mail/rules/allowance.ts';
import { erase } from '../../shared/personal-data/erase.ts';
import { requestErasure } from '../../shared/personal-data/erasure.ts';
import { serveExport } from '../../shared/personal-data/staff-handlers.ts';
import { put } from '../../shared/platform/store/table.ts';
import { DAY, HOUR, plusSeconds } from '../../shared/platform/values/fields.ts';
import { LANGUAGES } from '../../shared/platform/values/language.ts';
import { ownConsole } from '../support/own-console.ts';
import { ownSite } from '../support/own-site.ts';
import { ownStaffApi } from '../support/own-staff-api.ts';
import { ownVisitor } from '../support/own-visitor.ts';
import { tracesInTable } from '../support/traces.ts';

const ADA = 'ada@example.com';
const linkTo = (page, { text }) => text.match(/https:\S+/g).find((link) => link.includes(`/interest/${page}`));
const subjects = (mails) => mails.map(({ subject }) => subject);
const waiting = (email, course, now) =>
  put(interests, verified(ask(undefined, { email, course }, personOf(email).slice(0, 40), now), now), 'any');

async function aCourse() {
  const site = await ownSite();
  await site.course('POT', { title: 'Pottery' });
  const open = ownVisitor(site);
  const askFor = async (email = ADA) => (await open('/courses/POT/interest')).press('Tell me', { email });
  return {
    ...site,
    open,
    askFor,
    date: (code = 'JULY', fields = {}) => site.offering(code, { course: 'POT', ...fields }),
    pass(seconds) {
      site.clock.now = plusSeconds(site.clock.now, seconds);
    },
    /** A round orders its mails in one pass, and they go in the next. */
    allMail: async () => [...(await site.mail()), ...(await site.mail())],
    /** Returns the mail that asked for consent. */
    async join() {
      await askFor();
      const [mail] = await site.mail();
      await (await open(linkTo('confirm', mail))).press('Yes, tell me');
      await site.mail();
      return mail;
    },
  };
}

test('someone asks, confirms, and gets one mail however many dates open', async () => {
  const site = await aCourse();
  const sent = await (await site.open('/courses/POT')).press('Tell me', { email: ADA });
  expect(sent.text).toContain('confirm with the link in our mail within 3 days');
  const [consent] = await site.mail();
  expect(consent).toMatchObject({ to: ADA, subject: 'Please confirm: the next date of Pottery' });
  expect(consent.html).toMatch(/href="[^"]*\/confirm\?[^>]*>Yes, tell me</);
  const page = await (await site.open(linkTo('confirm', consent))).press('Yes, tell me');
  expect(page.heading).toBe('You are on the list');
  expect(await site.allMail()).toEqual([]);

  await site.date('JULY');
  await site.date('ALSO-JULY', { endsAt: '2041-07-02T17:00:00+02:00' });
  const mails = await site.allMail();
  expect(subjects(mails)).toEqual(['You can book now: Pottery']);
  expect(mails[0].text).toMatch(/1 July 2041.*09:00.*Room 1, Berlin.*https:\/\/courses.example.com\/offerings\/JULY/s);

  await site.date('LATER');
  expect(await site.allMail()).toEqual([]);
});

test('the form shows only while no date has a seat, and a seat that comes free counts as a date', async () => {
  const site = await aCourse();
  const hasForm = async () => (await site.open('/courses/POT')).text.includes('Tell me about the next one');
  await site.date();
  expect(await hasForm()).toBe(false);
  const student = { name: 'Bob', email: 'bob@example.com' };
  const { confirmationNumber } = await register(site.store, 'JULY', { student }, site.origin());
  expect(await hasForm()).toBe(true);
  await site.mail();
  await site.join();
  expect(subjects(site.sent)).not.toContain('You can book now: Pottery');

  const row = await getRegistration(site.store.table, confirmationNumber);
  await cancelRegistration(site.store, row, { byStaff: true }, site.origin());
  expect(subjects(await site.allMail())).toContain('You can book now: Pottery');
});

test('a date that the public cannot book tells nobody, until it can', async () => {
  const site = await aCourse();
  await site.join();
  await site.date('DRAFT', { draft: true });
  await site.date('THEIRS', { audience: 'partners' });
  await site.date('NOT-YET', { opensAt: '2041-03-01T00:00:00Z' });
  expect(await site.allMail()).toEqual([]);
  await site.date('DRAFT', { draft: false });
  expect((await site.allMail())[0].text).toContain('/offerings/DRAFT');
});

test('a mail that SES did not take is sent on the next try', async () => {
  const site = await aCourse();
  await site.join();
  await site.date();
  await site.mail();
  await expect(site.mail(() => Promise.reject(new Error('SES is down')))).rejects.toThrow('SES is down');
  expect(subjects(await site.allMail())).toEqual(['You can book now: Pottery']);
});

test('a long list is told in steps, each person once', async () => {
  const site = await aCourse();
  const people = Array.from({ length: PEOPLE_A_STEP + 2 }, (_, at) => `person${at}@example.com`);
  await site.store.table.commit(people.map((email) => waiting(email, 'POT', site.clock.now)));
  await site.date();
  expect(await site.allMail()).toHaveLength(PEOPLE_A_STEP);
  await site.mail();
  expect(site.sent.map(({ to }) => to).sort()).toEqual(people.sort());
});

describe('consent', () => {
  test('is not given by opening the link, and a date that opened meanwhile is told on confirming', async () => {
    const site = await aCourse();
    await site.askFor();
    const page = await site.open(linkTo('confirm', (await site.mail())[0]));
    await site.date();
    expect(await site.allMail()).toEqual([]);
    await page.press('Yes, tell me');
    expect(subjects(await site.allMail())).toEqual(['You can book now: Pottery']);
  });

  test('needs the whole link, within three days', async () => {
    const site = await aCourse();
    await site.askFor();
    const link = linkTo('confirm', (await site.mail())[0]);
    for (const wrong of [link.replace(/\.\w+$/, `.${'0'.repeat(40)}`), link.slice(0, -1), link.split('?')[0]]) {
      expect((await site.open(wrong, {})).heading).toBe('This link no longer works');
    }
    expect((await site.open(link)).heading).toBe('Shall we tell you about the next date?');
    site.pass(3 * DAY);
    expect(await site.open(link, {})).toMatchObject({ status: 404, heading: 'This link no longer works' });
  });

  test('survives a stranger who asks again, and learns nothing from the answer', async () => {
    const site = await aCourse();
    const consent = await site.join();
    site.pass(HOUR);
    expect((await site.askFor(ADA.toUpperCase())).html).toBe((await site.askFor('new@example.com')).html);
    expect((await site.mail()).find(({ to }) => to === ADA).subject).toBe('You are on the list: Pottery');
    expect((await site.open(linkTo('confirm', consent))).heading).toBe('You are on the list');
  });

  test('lapses after a year', async () => {
    const site = await aCourse();
    await site.join();
    site.pass(365 * DAY);
    await site.date('NEXT-YEAR', { startsAt: '2042-07-01T09:00:00Z', endsAt: '2042-07-01T17:00:00Z' });
    expect(await site.allMail()).toEqual([]);
  });
});

describe('the way out', () => {
  test('is a button behind each mail’s link, and deletes the address', async () => {
    const site = await aCourse();
    const page = await site.open(linkTo('leave', await site.join()));
    expect(await tracesInTable(site, [ADA])).toHaveLength(1);
    expect((await page.press('Take me off the list')).heading).toBe('You are off the list');
    expect(await tracesInTable(site, [ADA])).toEqual([]);
  });

  test('is the mail program’s own button too, and stops a mail that is already ordered', async () => {
    const site = await aCourse();
    const { unsubscribe } = await site.join();
    await site.date();
    await site.mail();
    const body = new FormData();
    body.set('List-Unsubscribe', 'One-Click');
    expect((await site.api.app.request(unsubscribe.slice(1, -1), { method: 'POST', body })).status).toBe(200);
    expect(await site.allMail()).toEqual([]);
  });
});

test('asking again within the hour sends no second mail', async () => {
  const site = await aCourse();
  await site.askFor();
  site.pass(HOUR - 1);
  await site.askFor();
  expect(await site.mail()).toHaveLength(1);
});

test('requests and registrations share the limit on mail to a mailbox', async () => {
  const site = await aCourse();
  await site.course('OTHER');
  await site.offering('OTHER', { course: 'OTHER' });
  await register(site.store, 'OTHER', { student: { name: 'Ada', email: ADA } }, site.origin());
  expect(await site.mail()).toHaveLength(1);
  for (let at = 0; at < MAILS_A_DAY; at++) await site.askFor(`ada+${at}@example.com`);
  expect(await site.mail()).toHaveLength(MAILS_A_DAY - 1);
});

test('a bad address is named, and an unknown course is not found', async () => {
  const site = await aCourse();
  expect(await site.askFor('ada')).toMatchObject({ status: 422, fields: { email: 'ada' } });
  expect((await site.open('/courses/NONE/interest', { email: ADA })).status).toBe(404);
  expect(await site.mail()).toEqual([]);
});

test('mails and their links keep the language of the form', async () => {
  const site = await aCourse();
  await site.organisation({ languages: [...LANGUAGES] });
  for (const language of LANGUAGES) {
    const words = MESSAGES[language];
    const form = await ownVisitor(site, { 'accept-language': language })('/courses/POT');
    await form.press(words['interest.ask.button'], { email: `${language}@example.com` });
    const consent = (await site.mail()).find(({ to }) => to.startsWith(language));
    const page = await ownVisitor(site)(linkTo('confirm', consent));
    expect((await page.press(words['interest.unverified.button'])).heading).toBe(words['interest.waiting.title']);
  }
  await site.date();
  await site.allMail();
  for (const language of LANGUAGES) {
    const { text } = site.sent.findLast(({ to }) => to.startsWith(language));
    expect(text).toContain(MAIL_WORDING[language]['next-date'].body.split('\n').at(-1));
  }
});

test('a reworded mail keeps its links and its date, and wording that fails gives way to the default', async () => {
  const site = await aCourse();
  const reword = (name, subject, language = 'en') =>
    site.store.table.commit([put(editedTemplates, { name, language, subject, body: 'Our words' }, 'any')]);
  await reword('next-date-confirm', '{{ course.titel }}');
  await reword('next-date', '{{ organisation }} has {{ course.title }} again');
  await reword('next-date', 'Wieder da', 'de');
  expect((await site.join()).subject).toBe('Please confirm: the next date of Pottery');
  await site.date();
  const [{ subject, text }] = await site.allMail();
  expect(subject).toBe('Northlight has Pottery again');
  expect(text).toMatch(/^Our words\s+When: .*2041.*\/offerings\/JULY.*\/interest\/leave\?/s);
});

test('staff preview and reword the mails in one language, with the placeholders that they have', async () => {
  const own = await ownConsole();
  const path = '/v1/mail/templates/next-date';
  expect((await own.staff('GET', path)).body.variables).toEqual(['organisation', 'course.code', 'course.title']);
  expect((await own.staff('PUT', path, { subject: 'Hello', body: '{{ student.name }}' })).status).toBe(422);
  await own.staff('PUT', `${path}?language=de`, { subject: 'Wieder da: {{ course.title }}', body: 'Hallo' });
  expect((await own.staff('POST', `${path}/preview?language=de`, {})).body).toMatchObject({
    subject: 'Wieder da: First Aid at Work',
    text: expect.stringContaining('Zur Anmeldung'),
  });
  expect((await own.staff('GET', path)).body.edited).toBe(false);
});

test('an export has the consent without its link, and an erasure leaves only its mark', async () => {
  const site = await aCourse();
  await site.join();
  const { store, clock } = site;
  const desk = { store, files: {}, allQueues: [] };
  const staff = ownStaffApi(store, (api) => serveExport(api, desk, 'http://localhost'));
  expect((await staff.call('POST', '/v1/personal-data-exports', { email: ADA })).body.interests).toEqual([
    {
      ...{ email: ADA, course: 'POT', language: 'en', status: 'waiting' },
      ...{ askedAt: clock.now, verifiedAt: clock.now, expiresAt: plusSeconds(clock.now, 365 * DAY) },
    },
  ]);
  await erase(desk, (await requestErasure(store, ADA, site.origin('staff:ann'))).id, 'trace', () => true);
  expect(await tracesInTable(site, [ADA, personOf(ADA)])).toEqual([`ERASED#${personOf(ADA)} MARK`]);
});

test('staff see how many have confirmed and still wait, most wanted first', async () => {
  const own = await ownConsole();
  const { store, clock } = own;
  await own.course('AID', { title: 'First Aid' });
  await own.course('POT', { title: 'Pottery' });
  await store.table.commit([
    waiting(ADA, 'AID', clock.now),
    waiting(ADA, 'POT', clock.now),
    waiting('bob@example.com', 'POT', clock.now),
    waiting('long-ago@example.com', 'AID', plusSeconds(clock.now, -366 * DAY)),
  ]);
  expect((await own.staff('POST', '/v1/courses/aid/interest', { email: 'cy@example.com' })).status).toBe(202);
  expect((await own.get('/interest')).text).toMatch(/Pottery POT 2 First Aid AID 1$/);
});
