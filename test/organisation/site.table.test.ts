import { randomBytes } from 'node:crypto';
import { expect, test, vi } from 'vitest';
import { fill, openConsole } from '../support/browser/console-steps.ts';
import { describeInBrowser, expectAccessible, markup, openPage } from '../support/browser/harness.ts';
import { press } from '../support/browser/steps.ts';
import { ownSite } from '../support/own-site.ts';
import { ok } from '../support/stack.ts';
import { wholeSite } from './whole-site.ts';

const PICTURE = 'cli/local/sample-pictures/SQL-110.png';

test('what was read can be sent back, what is left out stays, and null clears', async () => {
  const { staff, course } = await wholeSite();
  const put = (body) => staff('PUT', '/v1/organisation', body);
  const links = { terms: 'https://example.com/terms' };
  await ok(put({ colour: '#FFCC00', links, languages: ['de', 'en', 'de'], embedOrigins: ['https://Example.com/'] }));
  const saved = await ok(staff('GET', '/v1/organisation'));
  expect(saved).toEqual({ colour: '#ffcc00', links, languages: ['de', 'en'], embedOrigins: ['https://example.com'] });
  expect(await ok(put(saved))).toEqual(saved);
  expect(await ok(put({ colour: null }))).toEqual({ ...saved, colour: undefined });

  for (const [field, body] of Object.entries({
    colour: { colour: 'red;}' },
    'links.terms': { links: { terms: 'javascript:alert(1)' } },
    'embedOrigins.0': { embedOrigins: ['https://example.com; script-src *'] },
    languages: { languages: [] },
    logo: { logo: `${'0'.repeat(32)}.png` },
  }))
    expect(await put(body)).toMatchObject({ status: 422, body: { errors: [{ field }] } });

  const added = { category: 'Crafts', translations: { de: { title: 'Töpfern' } } };
  await course('POT', { title: 'Pottery', ...added });
  expect(await course('POT', { title: 'Clay' })).toEqual({ code: 'POT', title: 'Clay', ...added, version: 2 });
  expect(await course('POT', { title: 'Clay', category: null })).not.toHaveProperty('category');
});

test('a picture larger than a row comes back byte for byte', async () => {
  const { url, key } = await wholeSite();
  const pixels = randomBytes(900_000).map((byte) => byte % 255);
  const start = Buffer.from('ffd8ffc0000b080002000301011100ffda0008010100003f00', 'hex');
  const body = Buffer.concat([start, pixels, Buffer.from('ffd9', 'hex')]);
  const headers = { authorization: `Bearer ${key}`, 'content-type': 'image/png' };
  const { name } = await (await fetch(`${url}/v1/pictures`, { method: 'POST', headers, body })).json();

  const answer = await fetch(`${url}/pictures/${name}`);
  expect(Object.fromEntries(answer.headers)).toMatchObject({
    'content-type': 'image/jpeg',
    'cache-control': 'public, max-age=31536000, immutable',
    'x-content-type-options': 'nosniff',
  });
  expect(Buffer.from(await answer.arrayBuffer()).equals(body)).toBe(true);
  expect((await fetch(`${url}/pictures/${'0'.repeat(32)}.jpg`)).status).toBe(404);
});

test('the public sees trainers by name, and never by address', async () => {
  const own = await wholeSite();
  await ok(own.staff('PUT', '/v1/staff/ada@example.com', { name: 'Ada Lovelace', role: 'trainer' }));
  await own.course('POT');
  await own.offering('pot', { course: 'POT', trainers: ['ada@example.com', 'stranger@example.com'] });
  for (const path of ['/courses/POT', '/v1/offerings/pot', '/v1/offerings']) {
    const text = await (await fetch(own.url + path)).text();
    expect(text).toContain('Ada Lovelace');
    expect(text).not.toMatch(/ada@|stranger/);
  }
});

test('a page is in the language that was chosen, remembered or asked for, if that is on', async () => {
  const site = await ownSite('http://localhost', { keepSeconds: 2 });
  const open = (path, headers) => site.api.app.request(path, { headers: { accept: 'text/html', ...headers } });
  const languageOf = async (...request) => /<html lang="(\w+)"/.exec(await (await open(...request)).text())[1];
  expect(await languageOf('/lost-link?lang=de', { 'accept-language': 'de' })).toBe('en');

  await site.organisation({ languages: ['fr', 'de', 'ar'] });
  const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 2000);
  expect(await languageOf('/lost-link')).toBe('fr');
  later.mockRestore();
  expect(await languageOf('/', { 'accept-language': 'es, fr;q=0, ar;q=0.5, de-AT;q=0.8' })).toBe('de');
  expect(await languageOf('/?lang=es')).toBe('fr');

  const cookie = (await open('/?lang=ar')).headers.get('set-cookie').split(';')[0];
  expect(await languageOf('/', { cookie, 'accept-language': 'de' })).toBe('ar');
  expect(await (await open('/nowhere?lang=de', { cookie })).text()).toContain('Seite nicht gefunden');
  expect(await (await open('/?month=13&lang=de')).text()).toContain('Das hat nicht geklappt');
});

describeInBrowser('the provider’s own site', () => {
  test('the office sets it up in the console, and a student reads it in Arabic on a phone', async () => {
    const own = await wholeSite();
    const office = await openConsole('/site', own.key, own.url);
    expect(await office.getByText('Invoice details').count()).toBe(0);
    const change = async (part, values) => {
      await office.getByRole('link', { name: new RegExp(`^Change.*${part}`) }).click();
      await fill(office, values);
    };

    await change('Logo', { Colour: '#ffee00' });
    await office
      .getByLabel('Logo')
      .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('<svg/>') });
    await press(office, 'Save');
    expect(await office.getByRole('alert').innerText()).toContain('Logo: The file is not a PNG or JPEG');
    await office.getByLabel('Logo').setInputFiles(PICTURE);
    await press(office, 'Save');
    for (const [part, values] of Object.entries({
      Contact: { Phone: '+49 (0)30 1234', 'Postal address': markup },
      Legal: { Imprint: 'https://example.com/imprint' },
      Languages: { Arabic: true },
    })) {
      await change(part, values);
      await press(office, 'Save');
    }
    await expectAccessible(office);

    await office.goto(`${own.url}/console/new-course`);
    await office.getByText('In Arabic (not translated)').click();
    await fill(office, { Code: 'POT', Title: 'Pottery', Description: markup, Category: 'Crafts' });
    await fill(office, { 'Title in Arabic': 'الفخار', 'Category in Arabic': 'حرف' });
    await office.getByLabel('Picture').setInputFiles(PICTURE);
    await press(office, 'Create course');
    await own.offering('pot', { course: 'POT' });

    const phone = await openPage({ viewport: { width: 320, height: 640 }, colorScheme: 'light' });
    await phone.goto(own.url);
    await phone.locator('.languages summary').click();
    await phone.getByRole('link', { name: 'العربية' }).click();
    await phone.getByText('تصفية النتائج').click();
    await phone.getByLabel('الفئة').selectOption({ label: 'حرف' });
    await expectAccessible(phone);
    await press(phone, 'تطبيق');
    await phone.getByRole('link', { name: 'الفخار' }).click();
    await phone.waitForLoadState();
    await expectAccessible(phone);
    expect(
      await phone.evaluate(() => ({
        dir: document.dir,
        band: getComputedStyle(document.querySelector('.masthead')).borderTopColor,
        pictures: [...document.images].map(({ naturalWidth }) => naturalWidth),
        links: [...document.querySelectorAll('footer a')].map(({ href }) => href),
        preview: document.querySelector('[property="og:image"]').content,
      })),
    ).toEqual({
      dir: 'rtl',
      band: 'rgb(255, 238, 0)',
      pictures: [960, 960],
      links: expect.arrayContaining(['tel:+49301234', 'https://example.com/imprint']),
      preview: expect.stringMatching(`^${own.url}/pictures/\\w+.png$`),
    });
  });
});

test('invoice details are set in the console once payments are on', async () => {
  const own = await wholeSite({ PAYMENTS: 'invoices' });
  expect((await own.get('/site')).text).toContain('Invoice details');
  const refused = await own.post('/site/invoices', { 'invoice.prefix': '1' });
  expect(refused.text).toContain('Number prefix: Must be');
  await own.post('/site/invoices', { 'invoice.name': 'Northlight Ltd', 'invoice.dueDays': '0', 'invoice.note': '' });
  expect(await ok(own.staff('GET', '/v1/organisation'))).toEqual({ invoice: { name: 'Northlight Ltd', dueDays: 0 } });
});
