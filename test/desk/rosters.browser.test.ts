import { expect, test } from 'vitest';
import {
  downloaded,
  expectNews,
  factsOn,
  fill,
  openConsole,
  problemsOn,
  reloadUntil,
  rowWith,
  tableOf,
} from '../support/browser/console-steps.ts';
import { describeInBrowser, expectAccessible, markup } from '../support/browser/harness.ts';
import { fillIn, follow, press, textOf } from '../support/browser/steps.ts';
import {
  anOffering,
  aStudent,
  call,
  inbox,
  inSeconds,
  mailTo,
  registered,
  registeredInTurn,
} from '../support/stack.ts';

const questions = [{ id: 'lunch', label: 'Lunch', kind: 'choice', required: true, options: ['Vegan', markup] }];
const subjectsTo = async ({ email }) => (await inbox(email)).map(({ subject }) => subject);

describeInBrowser('staff who keep a roster', () => {
  test('add students, remove one after the deadline, and complete the one who moves up', async () => {
    const offering = await anOffering({ title: markup, questions, cancelBy: inSeconds(-60) });
    const first = await registered(offering, { ...aStudent('Grace Hopper'), answers: { lunch: 'Vegan' } });
    const second = aStudent(markup);
    const page = await openConsole(`/offerings/${offering.code}`);

    await follow(page, 'Add a student');
    await fillIn(page, second);
    await press(page, 'Add student');
    expect(await problemsOn(page)).toEqual(['"Lunch" needs an answer']);
    await expectAccessible(page);
    await fill(page, { Lunch: markup });
    await page.getByRole('button', { name: 'Add student' }).dblclick();
    await page.waitForURL(/\/offerings\/[^/]+$/);
    await expectNews(page, 'The student is number 1 on the wait list.');
    expect(await tableOf(page, 'Students with a seat')).toEqual([
      [`Grace Hopper ${first.email}`, first.confirmationNumber, 'Confirmed', 'Lunch: Vegan', expect.any(String)],
    ]);
    expect(await tableOf(page, 'The wait list')).toEqual([
      [
        '1',
        `${markup} ${second.email}`,
        expect.any(String),
        'On the wait list',
        `Lunch: ${markup}`,
        expect.any(String),
      ],
    ]);
    await expectAccessible(page);

    expect((await call('DELETE', first.path, { key: first.token })).status).toBe(409);
    await follow(page, 'Remove Grace Hopper');
    await press(page, 'Remove student');
    await reloadUntil(page, () => rowWith(page, second.email).innerText()).toContain('Confirmed');
    expect(await rowWith(page, first.email).count()).toBe(0);
    // The figures are read before the roster, so they can be a moment behind it.
    await page.reload();

    await follow(page, 'Mark as completed');
    await expectAccessible(page);
    await press(page, 'Mark as completed');
    await follow(page, 'Certificates');
    await reloadUntil(page, () => textOf(page)).toContain('Issued');
    await expectAccessible(page);
    expect((await downloaded(page, () => follow(page, /^Download/))).text).toMatch(/^%PDF/);

    await follow(page, /^Correct/);
    await fill(page, { Name: 'Zoë Quinn' });
    await press(page, 'Issue again');
    await reloadUntil(page, () => factsOn(page)).toMatchObject({ State: 'Issued', 'Made out to': 'Zoë Quinn' });
  });

  test('preview a file, import its good rows, export them with their answers, and complete them all', async () => {
    const offering = await anOffering({ questions });
    const [ada, bo] = [aStudent(markup), aStudent('Bo')];
    const file = `Name,Email,Lunch,Shoe size\n"${markup.replaceAll('"', '""')}",${ada.email},Vegan,38\nNobody,no-address,Vegan,\nBo,${bo.email},Vegan,\n`;
    const page = await openConsole(`/offerings/${offering.code}`);

    await follow(page, /^Import$/);
    await expectAccessible(page);
    await page
      .getByLabel(/^File/)
      .setInputFiles({ name: 'Zoë <img src=x>.csv', mimeType: 'text/csv', buffer: Buffer.from(file) });
    await press(page, 'Preview');
    await reloadUntil(page, () => textOf(page)).toContain('Nothing has changed yet');
    expect(await factsOn(page)).toEqual({
      'Given a seat': '1',
      'Wait-listed': '1',
      'Already there': '0',
      Rejected: '1',
    });
    expect(await tableOf(page, 'Rejected rows')).toEqual([['3', expect.stringMatching(/email/i)]]);
    expect(await offering.roster()).toEqual([]);
    await expectAccessible(page);

    await press(page, 'Import 2 rows');
    await reloadUntil(page, () => textOf(page)).toContain('The import is done');
    await follow(page, 'See the roster');
    await follow(page, 'Export');
    await fill(page, { 'Columns separated by': 'Semicolons (Excel in much of Europe)' });
    const { name, text } = await downloaded(page, () => press(page, 'Download CSV'));
    expect(name).toContain(offering.code);
    expect(text).toMatch(new RegExp(`Lunch.*\\s+.*Zoë.*;${ada.email};.*Vegan.*\\s+.*Bo;${bo.email};`));

    await follow(page, 'Go back');
    await follow(page, 'Mark as completed');
    await press(page, 'Mark as completed');
    await reloadUntil(page, () => rowWith(page, ada.email).innerText()).toContain('Completed');
    expect(await rowWith(page, bo.email).innerText()).toContain('On the wait list');
  });

  test('write to those who wait, and set a reminder for those with a seat', async () => {
    const offering = await anOffering({ startsAt: inSeconds(3600), endsAt: inSeconds(7200) });
    const [seated, waiting] = await registeredInTurn(offering, 2);
    const page = await openConsole(`/offerings/${offering.code}`);

    await follow(page, 'Write to students');
    await fill(page, { To: 'Students who are waiting (1)', Subject: 'A second date', Message: markup });
    await expectAccessible(page);
    await press(page, 'Send');
    await expectNews(page, 'Your message is on its way.');
    expect((await mailTo(waiting.email, 'A second date')).text).toContain(markup);

    await follow(page, 'Edit');
    await page.getByText('Joining and reminder').click();
    await fill(page, { 'Reminder before the start': '2', 'Unit of the reminder': 'hours' });
    await press(page, 'Save');
    await mailTo(seated.email, /^Reminder/);
    expect(await subjectsTo(seated)).toHaveLength(2);
    expect(await subjectsTo(waiting)).toHaveLength(2);
  });

  test('see a seat held for an offer, and accept it for a student who phones', async () => {
    const offering = await anOffering({ offerMinutes: 60 });
    const holder = await registered(offering);
    const student = await registered(offering, aStudent('Mei Tanaka'));
    await holder.cancel();
    await student.becomes('offered');
    const page = await openConsole(`/offerings/${offering.code}`);
    expect(await factsOn(page)).toMatchObject({ Confirmed: '0', 'On hold': '1', Free: '0' });
    expect(await rowWith(page, student.email).innerText()).toMatch(/Seat offered\s+until/);

    await follow(page, /^Mei Tanaka/);
    await press(page, 'Accept for the student');
    expect(await student.read()).toMatchObject({ status: 'confirmed' });
  });
});
