import { expect, test } from 'vitest';
import {
  downloaded,
  expectNews,
  fill,
  openConsole,
  problemsOn,
  reloadUntil,
  tableOf,
} from '../support/browser/console-steps.ts';
import { describeInBrowser, expectAccessible, markup } from '../support/browser/harness.ts';
import { expectHeading, follow, press, textOf } from '../support/browser/steps.ts';
import { anOffering, aStudent, eventually, inbox, mailTo, registered } from '../support/stack.ts';

async function find(page, text) {
  await page.getByRole('searchbox').first().fill(text);
  await page.keyboard.press('Enter');
  await page.waitForURL((url) => url.searchParams.get('q') === text || /\/students\/./.test(url.pathname));
}

describeInBrowser('staff who answer a student', () => {
  test('find the student, read the timeline and send a mail again', async () => {
    const offering = await anOffering({ title: markup });
    const holder = await registered(offering);
    const student = await registered(offering, aStudent(markup));
    await mailTo(student.email, /wait list/);
    await holder.cancel();
    await eventually(async () => expect(await inbox(student.email)).toHaveLength(2));
    const page = await openConsole('/students');

    await find(page, student.email.toUpperCase());
    expect(await tableOf(page, 'Students')).toEqual([
      [
        `${markup} ${student.email}`,
        student.confirmationNumber,
        expect.stringContaining(offering.code),
        'Confirmed',
        expect.any(String),
      ],
    ]);
    await expectAccessible(page);

    await find(page, student.confirmationNumber.toLowerCase());
    await expectHeading(page, `${markup} Confirmed`);
    await reloadUntil(page, () => page.locator('.timeline-title').allInnerTexts()).toEqual([
      'Asked for a seat',
      'Put on the wait list as number 1',
      'Mail sent: Wait list',
      'Moved up to a seat',
      'Mail sent: Moved up',
    ]);
    expect(await textOf(page)).toMatch(/by the student.*by the system/s);
    await expectAccessible(page);

    await press(page, 'Send again Moved up');
    await expectNews(page, 'The mail is on its way again.');
    expect(await page.locator('.timeline').innerText()).toContain('by admin (staff)');
    await eventually(async () => expect(await inbox(student.email)).toHaveLength(3));
  });

  test('hand over what is held about an address, then erase it, which frees the seat', async () => {
    const offering = await anOffering();
    const student = await registered(offering, aStudent(markup));
    const next = await registered(offering);
    await mailTo(student.email, 'Confirmation');
    const page = await openConsole('/students');

    await find(page, student.email);
    const { text } = await downloaded(page, () => press(page, 'Export their data'));
    expect(JSON.stringify(JSON.parse(text))).toContain(student.confirmationNumber);
    expect(text).not.toContain(next.email);

    await follow(page, 'Erase their data');
    await fill(page, { 'Email address': next.email });
    await press(page, 'Erase for good');
    expect(await problemsOn(page)).toEqual([`Email address: Must be ${student.email}`]);
    await expectAccessible(page);
    await fill(page, { 'Email address': student.email });
    await press(page, 'Erase for good');
    await reloadUntil(page, () => page.locator('h1').innerText()).toBe('The data is erased');
    await expectAccessible(page);

    await next.becomes('confirmed');
    await page.getByLabel('Breadcrumb').getByRole('link').click();
    await find(page, student.email);
    expect(await textOf(page)).toContain('Nothing found');
  });
});
