import { expect, test, vi } from 'vitest';
import { serveRegister } from '../../shared/booking/register-handler.ts';
import { settle } from '../../shared/booking/settle.ts';
import { ownConsole } from '../support/own-console.ts';
import { ownMail } from '../support/own-mail.ts';
import { ok } from '../support/stack.ts';

async function aSchool(languages, offering = {}) {
  const own = await ownConsole({ serve: (api, env) => serveRegister(api, env.PUBLIC_URL) });
  const speaks = (on) => ok(own.staff('PUT', '/v1/organisation', { languages: on }));
  await speaks(languages);
  await own.course('AID', { title: 'First aid', translations: { de: { title: 'Erste Hilfe' } } });
  await own.offering('RUN', { course: 'AID', capacity: 9, ...offering });
  let students = 0;
  const enrol = (language, more) =>
    ok(
      own.api.app
        .request('/v1/offerings/RUN/registrations', {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify({ name: 'Ada Byron', email: `ada${students++}@example.com`, language, ...more }),
        })
        .then(async (answer) => ({ status: answer.status, body: await answer.json() })),
    );
  const { mail } = ownMail(own);
  const tick = (seconds = 1) => {
    own.clock.now = new Date(Date.parse(own.clock.now) + seconds * 1000).toISOString();
  };
  async function mailFor(language, more) {
    tick();
    await enrol(language, more);
    return (await mail())[0];
  }
  return { ...own, speaks, enrol, mail, mailFor, tick };
}

test('a student gets mail and calendar entries in their language, with the translated title', async () => {
  const { mailFor } = await aSchool(['en', 'de'], { capacity: 1 });
  const english = await mailFor(undefined);
  expect(english.subject).toBe('Course Registration Confirmation: First aid');
  expect(english.text).toMatch(/\?token=\w+&lang=en\n/);

  const german = await mailFor('de', { name: 'Visit example.com now' });
  expect(german.subject).toBe('Sie stehen auf der Warteliste: Erste Hilfe');
  expect(german.text).toMatch(/^Guten Tag,\n/);
  expect(german.text).toMatch(/\?token=\w+&lang=de\n/);
  expect(german.calendar).toContain('SUMMARY:Warteliste: Erste Hilfe');
  expect(german.calendar).toContain('Bestätigungsnummer');
});

test('a language that is off gives way to the first that is on', async () => {
  const { mailFor, speaks } = await aSchool(null);
  const english = await mailFor('de');
  expect(english.subject).toBe('Course Registration Confirmation: First aid');
  expect(english.text).not.toContain('lang=');
  await speaks(['fr', 'es']);
  expect((await mailFor('de')).subject).toBe('Inscription confirmée\u00a0: First aid');
});

test('a list of changes is in each student’s language', async () => {
  const { mailFor, mail, offering, store, origin } = await aSchool(['de', 'ar'], { location: 'Room 1' });
  await mailFor('de');
  await mailFor('ar');
  await offering('RUN', { course: 'AID', capacity: 9, location: 'Room 2' });
  while (await settle(store, 'RUN', origin('system')));
  const texts = (await mail()).map(({ text }) => text).join();
  expect(texts).toContain('Ort bisher: Room 1\nOrt jetzt: Room 2');
  expect(texts).toContain('المكان سابقًا: Room 1\nالمكان الآن: Room 2');
});

test('each language has its own wording, and wording that names none is the English one', async () => {
  const { staff, mailFor } = await aSchool(['en', 'de', 'fr']);
  const path = '/v1/mail/templates/confirmed';
  await ok(staff('PUT', path, { subject: 'Welcome', body: 'Hi' }));
  await ok(staff('PUT', `${path}?language=de`, { subject: 'Willkommen: {{ course.title }}', body: 'Moin' }));
  expect((await mailFor('en')).subject).toBe('Welcome');
  expect((await mailFor('de')).subject).toBe('Willkommen: Erste Hilfe');
  expect((await mailFor('fr')).subject).toContain('Inscription confirmée');

  await ok(staff('DELETE', `${path}?language=de`));
  expect((await mailFor('de')).subject).toBe('Anmeldung bestätigt: Erste Hilfe');
  expect(await ok(staff('GET', path))).toMatchObject({ language: 'en', subject: 'Welcome', edited: true });
  expect(await staff('GET', `${path}?language=xx`)).toMatchObject({ body: { errors: [{ field: 'language' }] } });
});

test('a backlog of mail reads its wording and the organisation once in ten seconds', async () => {
  const { enrol, mail, tick, store } = await aSchool(['en']);
  for (let count = 0; count < 4; count += 1) await enrol();
  tick();
  const reads = vi.spyOn(store.table, 'getMany');
  const shared = () => reads.mock.calls.flat(2).filter(({ pk }) => pk === 'TEMPLATES');
  const send = vi.fn(async () => void (send.mock.calls.length === 3 && tick(10)));
  await mail(send);
  expect(send).toHaveBeenCalledTimes(4);
  expect(reads).toHaveBeenCalledTimes(8);
  expect(shared().map(({ sk }) => sk)).toEqual(['ORGANISATION', 'confirmed', 'ORGANISATION', 'confirmed']);
});

test('wording that is saved just after a mail is in the next one', async () => {
  const { staff, enrol, mail, tick } = await aSchool(['en']);
  await enrol();
  tick();
  await mail();
  await ok(staff('PUT', '/v1/mail/templates/confirmed', { subject: 'Welcome', body: 'Hi' }));
  await enrol();
  expect(await mail()).toMatchObject([{ subject: 'Welcome' }]);
});

test('the console rewords, previews, tests and resets a mail in each language that is on', async () => {
  const { get, post, speaks, staff, queued } = await aSchool(null);
  expect((await get('/mail/confirmed')).html).not.toContain('language=');
  await speaks(['en', 'ar']);
  expect((await get('/mail/confirmed')).html).toContain('/console/mail/confirmed?language=ar');

  const saved = await post('/mail/confirmed?language=ar', { subject: 'أهلًا', body: '{{ greeting }}' });
  expect(saved.text).toContain('Confirmation (Arabic)');
  expect(saved.text).not.toContain('German');
  expect(saved.html).toMatch(/<textarea[^>]*dir="rtl"/);
  expect((await get('/mail/confirmed/preview?language=ar')).html).toContain('مرحبًا Sam Sample،');
  expect((await ok(staff('GET', '/v1/mail/templates/confirmed'))).edited).toBe(false);

  await post('/mail/confirmed/test?language=ar', { to: 'ada@example.com' });
  expect(JSON.parse(queued.at(-1).body)).toMatchObject({ subject: '[Test] أهلًا', language: 'ar' });
  expect((await post('/mail/confirmed/reset?language=ar')).html).toContain('تأكيد التسجيل');
});
