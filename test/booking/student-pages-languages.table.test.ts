import { expect, test } from 'vitest';
import { getRegistration, registrations } from '../../shared/booking/registration-rows.ts';
import { certificateRows } from '../../shared/certificates/certificate-rows.ts';
import { MESSAGES } from '../../shared/languages/messages.ts';
import { put } from '../../shared/platform/store/table.ts';
import { LANGUAGE_NAMES, LANGUAGES, LOCALES } from '../../shared/platform/values/language.ts';
import { describeInBrowser, expectAccessible, openPage } from '../support/browser/harness.ts';
import { ownShop, serveTo } from '../support/own-shop.ts';
import { PRICE } from '../support/own-till.ts';
import { mailedLink, ownVisitor, registrationAt } from '../support/own-visitor.ts';

// What people typed is Greek, so every Latin word on a page is the product's own.
const questions = [
  { id: 'meal', label: 'Γεύμα', kind: 'choice', options: ['Ψάρι'] },
  { id: 'bus', label: 'Λεωφορείο', kind: 'checkbox' },
];
const date = { location: 'Αθήνα', joining: 'Είσοδος', questions, cancelBy: '2041-06-01T10:00:00Z' };
const price = { cancellationFee: 1500, early: { amount: 8000, until: '2041-02-01T00:00:00Z' } };
const shop = await ownShop({ ...date, capacity: 3 }, price);
await shop.offering('OTHER', { ...date, price: PRICE });
await shop.staff('PUT', '/courses/SQS', { title: 'Ουρές', translations: { de: { title: 'Warteschlangen' } } });
await shop.staff('PUT', '/organisation', {
  languages: LANGUAGES,
  links: { terms: 'https://example.com/terms' },
  invoice: { bank: 'DE02 1203 0000' },
});

const enrol = async (email, more) => {
  const { path, token } = await shop.enrol('Ζωή', 'RUN', { email, ...more });
  return (below = '') => `${path}${below}?token=${token}`;
};
const reserved = await enrol('reserved@example.com');
const team = await shop.call('POST', '/offerings/RUN/bookings', {
  contact: { name: 'Νίκος', email: 'contact@example.com' },
  students: [{ name: 'Άννα' }, { name: 'Μαρία', email: 'member@example.com' }],
  method: 'invoice',
  billing: { name: 'Εταιρεία', address: 'Οδός' },
});
const member = (below = '') => `/registrations/${team.registrations[0].confirmationNumber}${below}?token=${team.token}`;
const waiting = await enrol('waiting@example.com');
const gone = await enrol('gone@example.com');
await shop.open(gone('/cancellation'), { status: 'waitlisted' });
await shop.work();
await shop.mail();
await shop.open('/lost-link', { email: 'contact@example.com' });

const graduate = team.registrations[1].confirmationNumber;
const { value } = await getRegistration(shop.store.table, graduate);
const statement = {
  ...{ id: `${graduate}-B8RW-3HVT`, organisation: 'Northlight', name: 'Μαρία', title: 'Ουρές', location: 'Αθήνα' },
  ...{ startsAt: '2041-07-01T07:00:00Z', endsAt: '2041-07-01T15:00:00Z', timeZone: 'UTC', issuedAt: shop.clock.now },
};
const certificate = {
  confirmationNumber: graduate,
  offering: 'RUN',
  status: 'issued',
  edition: 1,
  statement,
  wording: {},
};
await shop.store.table.commit([
  put(certificateRows, certificate, 'any'),
  put(registrations, { ...value, status: 'completed' }, 'any'),
]);

const mistakes = {
  email: '@',
  'answers.meal': 'Κρέας',
  method: 'invoice',
  discountCode: '?',
  'name.1': 'Ω'.repeat(201),
};
const PAGES = {
  form: ['/offerings/OTHER'],
  fullForm: ['/offerings/RUN'],
  mistakes: ['/offerings/OTHER', mistakes],
  groupMistakes: ['/offerings/OTHER/group', mistakes],
  checkMail: ['/offerings/RUN/check-your-mail'],
  reserved: [reserved()],
  leaving: [reserved('/checkout'), {}],
  refused: [waiting('/checkout'), {}],
  waiting: [waiting()],
  cancelled: [gone()],
  confirmed: [member()],
  group: [member('/group')],
  cancelling: [member('/cancellation')],
  replacing: [member('/replacement'), {}],
  dates: [member('/move')],
  moving: [member('/move/OTHER')],
  myBookings: [await mailedLink(shop, 'contact@example.com', '/my-bookings')],
  lostLink: ['/lost-link?expired=yes', {}],
  linkSent: ['/lost-link/sent'],
  completed: [`/registrations/${graduate}/certificate.pdf?token=${team.token}`],
  genuine: [`/certificates/${statement.id}`],
  unknown: ['/certificates/7K4M-9XQ2-B8RW-3HVT'],
  wrongLink: [`${reserved()}0`],
};

function pageIn(language, name) {
  const [address, form] = PAGES[name];
  const url = new URL(address, 'http://localhost');
  url.searchParams.set('lang', language);
  return ownVisitor(shop)(url, form);
}

const wordsIn = (text) => text.toLowerCase().match(/\p{Script=Latin}{2,}/gu) ?? [];

function vocabularyOf(language) {
  const said = Object.values(MESSAGES[language]).map((text) =>
    text.replace(/\{\w+(, \w+)?[,}]|\b(zero|one|two|few|many|other) \{/g, ' '),
  );
  const days = Array.from({ length: 12 }, (_, month) => Date.UTC(2041, month, 1));
  const times = ['short', 'long'].flatMap((length) =>
    ['long', 'longGeneric'].flatMap((timeZoneName) => {
      const style = { weekday: length, month: length, hour: 'numeric', timeZoneName, timeZone: 'Europe/Berlin' };
      return days.map(new Intl.DateTimeFormat(LOCALES[language], style).format);
    }),
  );
  return new Set(wordsIn([...said, ...times, ...Object.values(LANGUAGE_NAMES), 'Northlight Warteschlangen'].join(' ')));
}

test.each(LANGUAGES.filter((language) => language !== 'en'))(
  'no page in %s has a word of another language',
  async (language) => {
    const known = vocabularyOf(language);
    for (const name of Object.keys(PAGES)) {
      const { html, status } = await pageIn(language, name);
      expect([status < 500, /<html lang="(\w+)"/.exec(html)[1]], name).toEqual([true, language]);
      const text = html.replace(/<[^>]+>/g, (tag) => ` ${/aria-label="([^"]*)"/.exec(tag)?.[1] ?? ''} `);
      const withoutCodes = text.replace(/\S+@\S+|&\w+;|\b[A-Z\d]{3,}\b/g, ' ');
      expect(
        wordsIn(withoutCodes).filter((word) => !known.has(word)),
        name,
      ).toEqual([]);
    }
  },
);

test('the walk includes a genuine certificate', async () => {
  expect((await pageIn('de', 'genuine')).text).toMatch(/Dieses Zertifikat ist echt.*Zeitraum1\. Juli 2041/);
});

test('a registration keeps the language of its form, with its dates, money and title', async () => {
  const form = await ownVisitor(shop, { 'accept-language': 'de-CH, en;q=0.5' })('/offerings/OTHER');
  const { address } = await form.press('Zahlungspflichtig buchen', {
    name: 'Jan',
    email: 'jan@example.com',
    terms: 'true',
  });
  expect((await registrationAt(shop, address)).language).toBe('de');

  const elsewhere = ownVisitor(shop, { 'accept-language': 'fr' });
  expect((await elsewhere(address)).text).toMatch(/100,00 € mit Karte zahlen.*WarteschlangenWannMo\., 1\. Juli 2041/);
  const { html } = await elsewhere(`${address}&lang=ar`);
  expect(html).toContain('dir="rtl"');
  expect(html).toContain('<bdi>jan@example.com</bdi>');
});

describeInBrowser('at 320 px', () => {
  test.each(LANGUAGES)('axe finds nothing in %s', async (language) => {
    const page = await openPage({ viewport: { width: 320, height: 640 } });
    await serveTo(page, shop);
    await page.goto(`http://localhost${member()}&lang=${language}`);
    await expectAccessible(page);
    await page.goto(`http://localhost/offerings/OTHER/group?lang=${language}`);
    await page.locator('[value="invoice"]').check();
    await page.locator('form > button').click();
    await page.locator('.error-summary').waitFor();
    expect(await page.locator('html').getAttribute('lang')).toBe(language);
    await expectAccessible(page);
  });
});
