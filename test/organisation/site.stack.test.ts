import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { anOffering, aStudent, call, eventually, mailTo, ok, registered, stack, staff } from '../support/stack.ts';

const ORIGIN = 'https://www.example.com';
const price = { amount: 10_000, currency: 'EUR', taxPercent: 19, methods: ['invoice'] };
const billing = { name: 'Acme Ltd', address: '1 High Street\nLeeds' };

beforeAll(async () => {
  const site = await ok(staff('GET', '/v1/organisation'));
  await ok(staff('PUT', '/v1/organisation', { ...site, embedOrigins: [ORIGIN], languages: ['en', 'de', 'ar'] }));
});

test.concurrent("a course's dates are in the embedded list, the calendar feed and the sitemap", async () => {
  const { code, course } = await anOffering();
  await eventually(async () => {
    const { body, headers } = await call('GET', `/embed?course=${course}`);
    expect(headers.get('content-security-policy')).toContain(`frame-ancestors ${ORIGIN}`);
    expect(body).toContain(`/offerings/${code}`);
    expect(await ok(call('GET', `/calendar.ics?course=${course}`))).toContain(`UID:${code.toLowerCase()}`);
    expect(await ok(call('GET', '/sitemap.xml'))).toContain(`<loc>${stack.url}/courses/${course}</loc>`);
  });
});

test.concurrent('an uploaded picture is served as it was sent, and is in the link preview', async () => {
  const { course } = await anOffering();
  const png = readFileSync('cli/local/sample-pictures/AWS-101.png');
  const { name } = await ok(staff('POST', '/v1/pictures', png, { 'content-type': 'image/png' }));
  await ok(staff('PUT', `/v1/courses/${course}`, { title: 'Pictured', picture: name }));

  const [, address] = await eventually(async () => [
    .../property="og:image" content="([^"]*)"/.exec(await ok(call('GET', `/courses/${course}`))),
  ]);
  const { headers, bytes } = await call('GET', new URL(address).pathname, { headers: { accept: 'image/png' } });
  expect([headers.get('content-type'), bytes.equals(png)]).toEqual(['image/png', true]);
});

test.concurrent('a form sent in German leads to a German page and a German mail', async () => {
  // Each process of a function learns of the new languages in its own time.
  const email = await eventually(async () => {
    const [{ code }, student] = [await anOffering(), aStudent()];
    const { body: html } = await call('GET', `/offerings/${code}`, { headers: { 'accept-language': 'de-AT' } });
    expect(html).toContain('<html lang="de"');
    const [form] = /<form [^>]*method="post".*?<\/form>/s.exec(html);
    const hidden = [...form.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)].map(([, ...pair]) => pair);
    const body = new URLSearchParams([...hidden, ...Object.entries(student)]);

    const page = await fetch(new URL(/action="([^"]*)"/.exec(form)[1], stack.url), { method: 'POST', body });

    expect(await page.text()).toMatch(/<html lang="de".*Juli 2041/s);
    return student.email;
  });
  expect((await mailTo(email, /bestätigt/)).text).toContain('Juli 2041');
});

test.concurrent('an Arabic registration gets its invoice and certificate in Arabic type', async () => {
  const student = { ...aStudent('Ada Lovelace'), language: 'ar', method: 'invoice', billing };
  const { path, token, email } = await registered(await anOffering({ price }), student);
  await ok(staff('POST', `${path}/completion`));

  await eventually(async () => {
    const [{ pdfUrl }] = (await ok(call('GET', `${path}/invoices`, { key: token }))).items;
    for (const file of [new URL(pdfUrl).pathname, `${path}/certificate.pdf`]) {
      expect(await ok(call('GET', file, { key: token }))).toMatch(/^%PDF.*BaseFont \S*Arabic/s);
    }
  });
  expect((await mailTo(email, /\p{Script=Arabic}/u)).html).toContain('dir="rtl"');
});
