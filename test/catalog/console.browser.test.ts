import { expect, test } from 'vitest';
import {
  downloaded,
  expectNews,
  factsOn,
  fill,
  openConsole,
  problemsOn,
  reloadUntil,
  tableOf,
} from '../support/browser/console-steps.ts';
import { describeInBrowser, expectAccessible, markup } from '../support/browser/harness.ts';
import { expectHeading, follow, press, textOf } from '../support/browser/steps.ts';
import { anOffering, call, mailTo, ok, registered, unique } from '../support/stack.ts';

describeInBrowser('staff who keep the catalog', () => {
  test('publish a course and an offering with offers, a reminder, a deadline and questions', async () => {
    const [course, code] = [unique('Course'), unique('Run')];
    const page = await openConsole('/courses');
    await expectAccessible(page);
    await follow(page, 'New course');
    await fill(page, { Code: course, Title: markup, Description: markup });
    await press(page, 'Create course');
    await expectHeading(page, markup);
    await expectAccessible(page);

    await follow(page, 'New offering');
    const unfold = (title) => page.locator('.folds > details > summary', { hasText: new RegExp(`^${title}`) }).click();
    for (const title of ['Joining', 'Wait list', 'Deadlines', 'Questions']) await unfold(title);
    await fill(page, {
      Code: code,
      'Time zone': 'Europe/Berlin',
      Starts: '2041-03-31T02:30',
      Ends: '2041-10-27T02:30',
      Location: markup,
      Seats: 'ten',
      'Offer a freed seat for': '36',
      'Unit of the offer time': 'hours',
      'Cancellation deadline': '2041-03-24T12:00',
      'Reminder before the start': '2',
    });
    const question = (number) => page.getByRole('group', { name: `Question ${number}`, exact: true });
    await page.getByText('Add question 1', { exact: true }).click();
    await fill(question(1), {
      Wording: 'Lunch',
      'Kind of answer': 'One of a list',
      'The list': `Vegan\n${markup}`,
      'Must be answered': true,
    });
    await page.getByText('Add question 2', { exact: true }).click();
    await fill(question(2), { Wording: markup, 'Kind of answer': 'A tick box' });
    await press(page, 'Create offering');
    expect(await problemsOn(page)).toEqual([
      expect.stringMatching(/^Starts: There is no 02:30 on that day in Europe\/Berlin/),
      expect.stringMatching(/^Ends: 02:30 on that day comes twice/),
      'Seats: Must be a whole number',
    ]);
    await expectAccessible(page);

    await fill(page, {
      Starts: '2041-03-31T09:00',
      'Which 02:30': 'The second, after the clocks go back',
      Seats: '10',
    });
    await press(page, 'Create offering');
    await expectNews(page, 'The offering is created.');
    const saved = await ok(call('GET', `/v1/offerings/${code}`));
    expect(saved).toMatchObject({
      course,
      startsAt: '2041-03-31T07:00:00.000Z',
      endsAt: '2041-10-27T01:30:00.000Z',
      cancelBy: '2041-03-24T11:00:00.000Z',
      capacity: 10,
      offerMinutes: 36 * 60,
      reminderMinutes: 2 * 24 * 60,
      questions: [
        { id: 'lunch', kind: 'choice', required: true, options: ['Vegan', markup] },
        { label: markup, kind: 'checkbox' },
      ],
    });

    await follow(page, 'Details');
    expect(await factsOn(page)).toMatchObject({
      Course: markup,
      'A freed seat': 'Is offered for 36 hours',
      'Cancellation deadline': 'Sun 24 Mar 2041, 12:00 Europe/Berlin',
      Reminder: '2 days before the start',
    });
    await expectAccessible(page);

    await follow(page, 'Edit');
    await press(page, 'Save');
    expect(await ok(call('GET', `/v1/offerings/${code}`)), 'saving an untouched form is no change').toEqual(saved);

    await follow(page, 'Edit');
    await unfold('Questions');
    await fill(question(1), { Wording: '' });
    await press(page, 'Save');
    expect(await tableOf(page, 'Questions')).toEqual([[markup, 'A tick box', '', 'No']]);
  });

  test("are shown a colleague's edit before they can save over it", async () => {
    const offering = await anOffering({ capacity: 5 });
    const page = await openConsole(`/offerings/${offering.code}/edit`);
    await offering.edit({ location: markup });
    await fill(page, { Seats: '8' });
    await press(page, 'Save');
    expect(await tableOf(page, 'Where the two versions differ')).toEqual([
      ['Location', markup, 'Room 1, Berlin'],
      ['Seats', '5', '8'],
    ]);
    expect(await offering.seats()).toMatchObject({ free: 5 });
    await expectAccessible(page);

    await fill(page, { Location: markup });
    await press(page, 'Save');
    expect(await ok(call('GET', offering.path))).toMatchObject({ capacity: 8, location: markup });
  });

  test('rename a course, call its offering off, and only then can remove it', async () => {
    const offering = await anOffering();
    const student = await registered(offering);
    const page = await openConsole(`/courses/${offering.course}/edit`);
    await fill(page, { Title: 'Renamed' });
    await press(page, 'Save');
    await expectHeading(page, 'Renamed');
    await follow(page, 'Remove');
    await press(page, 'Remove course');
    expect(await problemsOn(page)).toHaveLength(1);

    await follow(page, 'Go back');
    await follow(page, offering.code);
    await follow(page, 'Details');
    await follow(page, 'Call off');
    await fill(page, { Reason: 'The trainer is ill' });
    await press(page, 'Call off and tell everyone');
    await expectHeading(page, 'Renamed Called off');
    expect((await mailTo(student.email, /called off/i)).text).toContain('The trainer is ill');

    await follow(page, 'Details');
    await follow(page, 'Renamed');
    await follow(page, 'Remove');
    await press(page, 'Remove course');
    await expectNews(page, 'The course is removed.');
    await page.getByLabel('Main').getByRole('link', { name: 'Offerings' }).click();
    await expectHeading(page, 'Offerings');
    await expectAccessible(page);
  });

  test('preview a catalog file, settle its dates, import it, and export the catalog', async () => {
    const [course, code] = [unique('Course'), unique('Run')];
    const file = `course;title;offering;starts;ends;time zone;location;capacity\n${course};Imported;${code};03/04/2041 09:00;03/04/2041 17:00;Europe/Berlin;Köln;12\n`;
    const page = await openConsole('/imports');
    await follow(page, 'Import a catalog');
    await press(page, 'Preview');
    expect(await problemsOn(page)).toEqual(['File: Choose a CSV or Excel file']);
    await page
      .getByLabel(/^File/)
      .setInputFiles({ name: 'catalog.csv', mimeType: 'text/csv', buffer: Buffer.from(file, 'latin1') });
    await press(page, 'Preview');
    await reloadUntil(page, () => textOf(page)).toMatch(/dateOrder.*Try other options|Try other options.*dateOrder/s);

    await follow(page, 'Try other options');
    await fill(page, { 'Dates such as': 'Day first (dmy)' });
    await expectAccessible(page);
    await press(page, 'Preview again');
    await reloadUntil(page, () => textOf(page)).toContain('Nothing has changed yet');
    await press(page, 'Import 1 row');
    await reloadUntil(page, () => textOf(page)).toContain('The import is done');
    expect(await ok(call('GET', `/v1/offerings/${code}`))).toMatchObject({
      startsAt: '2041-04-03T07:00:00.000Z',
      location: 'Köln',
    });

    await page.getByLabel('Breadcrumb').getByRole('link').click();
    await expectHeading(page, 'Imports');
    await expectAccessible(page);
    await follow(page, 'Export the catalog');
    expect((await downloaded(page, () => press(page, 'Download CSV'))).text).toContain(code);
  });
});
