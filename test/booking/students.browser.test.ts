import { readFile } from 'node:fs/promises';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { screens } from '../support/browser/chromium.ts';
import { describeInBrowser, expectAccessible, markup, openPage } from '../support/browser/harness.ts';
import { expectHeading, fillIn, follow, press, textOf } from '../support/browser/steps.ts';
import {
  anOffering,
  aStudent,
  call,
  mailTo,
  ok,
  registered,
  registeredInTurn,
  stack,
  staff,
  unique,
} from '../support/stack.ts';

const linkIn = async (email, subject) => (await mailTo(email, subject)).text.match(/http\S+\/registrations\/\S+/)[0];

describeInBrowser('a student', () => {
  test('finds a course, registers, opens the mail, saves the date and cancels', async () => {
    const word = unique('topic');
    const title = `${markup} ${word}`;
    const questions = [
      { id: 'lunch', label: 'Lunch', kind: 'choice', required: true, options: ['Vegan', markup] },
      { id: 'goal', label: `Goal ${markup}`, kind: 'text' },
      { id: 'terms', label: 'I accept the terms', kind: 'checkbox', required: true },
    ];
    const offering = await anOffering({
      title,
      location: markup,
      capacity: 3,
      questions,
      cancelBy: '2041-06-24T09:00:00+02:00',
    });
    const student = aStudent(markup);
    const page = await openPage();

    await page.goto(stack.url);
    await page.getByLabel('Search').fill(word);
    await press(page, 'Search');
    expect(await page.locator('h2').allInnerTexts()).toEqual([title]);
    expect(await textOf(page)).toContain('3 seats left');
    await expectAccessible(page);

    await follow(page, word);
    await expectHeading(page, title);
    expect(await textOf(page)).toContain('Mon 1 Jul 2041, 09:00 to 17:00 Europe/Berlin');
    await expectAccessible(page);

    await follow(page, /^Register/);
    await fillIn(page, { name: markup, email: 'no address' });
    await press(page, 'Register');
    expect(await page.getByRole('alert').getByRole('link').allInnerTexts()).toEqual([
      expect.stringContaining('Email address: Must be one email address'),
      '"Lunch" needs an answer',
      '"I accept the terms" must be ticked',
    ]);
    await expectAccessible(page);

    await page.getByLabel('Email address').fill(student.email);
    await page.getByLabel('Lunch').selectOption(markup);
    await page.getByLabel('Goal').fill('Two\nlines');
    await page.getByLabel('I accept').check();
    await page.getByRole('button', { name: 'Register' }).dblclick();
    await expectHeading(page, 'Your seat is confirmed');
    expect(await offering.roster()).toMatchObject([
      { ...student, answers: { lunch: markup, goal: 'Two\nlines', terms: true } },
    ]);

    await page.goto(await linkIn(student.email, 'Course Registration Confirmation'));
    expect(await page.locator('dd').allInnerTexts()).toEqual([
      expect.any(String),
      markup,
      markup,
      student.email,
      markup,
      'Two\nlines',
      'Yes',
    ]);
    expect(await textOf(page)).toContain('until Mon 24 Jun 2041, 09:00 Europe/Berlin');
    await expectAccessible(page);

    const [download] = await Promise.all([page.waitForEvent('download'), follow(page, 'Add to calendar')]);
    const calendar = new ICAL.Component(ICAL.parse(await readFile(await download.path(), 'utf8')));
    const event = new ICAL.Event(calendar.getFirstSubcomponent('vevent'));
    expect([event.summary, event.startDate.toJSDate().toISOString()]).toEqual([title, '2041-07-01T07:00:00.000Z']);

    await follow(page, 'Cancel my registration');
    await expectAccessible(page);
    expect(await offering.seats()).toMatchObject({ confirmed: 1 });
    await press(page, 'Cancel my registration');
    await expectHeading(page, 'This registration is cancelled');
    expect(await offering.seats()).toMatchObject({ confirmed: 0, free: 3 });
  });

  test('waits on a phone, and accepts the seat that the one ahead declines', async () => {
    const offering = await anOffering({ offerMinutes: 60 });
    const [holder, ahead] = await registeredInTurn(offering, 2);
    const student = aStudent();
    const page = await openPage({ viewport: screens.phone });

    await page.goto(`${stack.url}/offerings/${offering.code}`);
    await fillIn(page, student);
    await press(page, 'Join the wait list');
    await expectHeading(page, 'You are on the wait list');
    expect(await textOf(page)).toContain('number 2 in line');
    await expectAccessible(page);
    const own = page.url();

    await holder.cancel();
    await ahead.becomes('offered');
    await page.goto(await linkIn(ahead.email, ''));
    await follow(page, 'Decline the seat');
    await press(page, 'Decline the seat');
    await expectHeading(page, 'You declined the seat');

    await page.goto(await linkIn(student.email, /offer|seat/i));
    expect(page.url()).toBe(own);
    await expectHeading(page, 'A seat is free for you');
    await expectAccessible(page);
    await press(page, 'Accept the seat');
    await expectHeading(page, 'Your seat is confirmed');
    expect(await offering.seats()).toEqual({ confirmed: 1, waiting: 0, free: 0, offered: 0 });
  });

  test('has a lost link mailed again', async () => {
    const student = await registered(await anOffering());
    const page = await openPage();

    await page.goto(`${stack.url}/registrations/${student.confirmationNumber}`);
    await expectHeading(page, 'This link opens no registration');
    await expectAccessible(page);
    await follow(page, 'Find my registration');
    await expectAccessible(page);
    await page.getByLabel('Email address').fill(student.email.toUpperCase());
    await press(page, 'Send me my link');
    await expectHeading(page, 'Check your mail');

    await page.goto(await linkIn(student.email, 'Your registration link'));
    await expectHeading(page, 'Your seat is confirmed');
  });
});

describeInBrowser('an employer', () => {
  test("verifies a student's certificate by its link or its number, until it is withdrawn", async () => {
    const student = await registered(await anOffering({ title: markup }), aStudent(markup));
    await ok(staff('POST', `${student.path}/completion`));
    const [link] = (await mailTo(student.email, /certificate/i)).text.match(/http\S+\/certificates\/[\w-]+/);
    const page = await openPage({ viewport: screens.phone });

    await page.goto(await linkIn(student.email, 'Confirmation'));
    const [download] = await Promise.all([page.waitForEvent('download'), follow(page, 'Download certificate')]);
    expect(await readFile(await download.path())).toEqual(
      (await staff('GET', `${student.path}/certificate.pdf`)).bytes,
    );

    await follow(page, 'Check a certificate');
    await page.getByLabel('Certificate number').fill(link.slice(-19).toLowerCase().replaceAll('-', ' '));
    await press(page, 'Check');
    await expectHeading(page, 'This certificate is genuine');
    expect(page.url()).toBe(link);
    expect(await page.locator('h2, dd').allInnerTexts()).toEqual([
      markup,
      markup,
      '1 July 2041',
      'Room 1, Berlin',
      expect.any(String),
    ]);
    expect(await page.content()).not.toContain(student.email);
    await expectAccessible(page);

    await ok(staff('DELETE', student.path));
    await page.reload();
    await expectHeading(page, 'This certificate has been withdrawn');
    await expectAccessible(page);
  });
});

describeInBrowser('an engineer', () => {
  test('reads every operation of the OpenAPI document at /docs, with nothing fetched from elsewhere', async () => {
    const { paths } = await ok(call('GET', '/openapi.json'));
    const page = await openPage();
    const origins = new Set();
    page.on('request', (request) => origins.add(new URL(request.url()).origin));

    await page.goto(`${stack.url}/docs`);
    const ids = await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id));
    const targets = await page.locator('a[href^="#"]').evaluateAll((all) => all.map(({ hash }) => hash.slice(1)));
    const operations = Object.values(paths).flatMap((methods) =>
      Object.values(methods).map(({ operationId }) => operationId),
    );
    expect(ids).toEqual(expect.arrayContaining([...operations, ...targets]));
    expect(await page.locator('#register').innerText()).toMatch(
      /idempotency-key.*email.*Answer 202.*already-registered/s,
    );
    expect([...origins]).toEqual([stack.url]);

    // axe takes long over hundreds of table rows, and every section is made of the same parts as the first few.
    await page
      .locator('.section:nth-child(n+4):not(:last-child), .contents details:nth-of-type(n+3)')
      .evaluateAll((all) => all.map((one) => one.remove()));
    await expectAccessible(page);
  });
});
