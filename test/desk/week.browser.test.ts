import { expect, test } from 'vitest';
import {
  consoleAt,
  downloaded,
  expectNews,
  factsOn,
  fill,
  openConsole,
  reloadUntil,
  rowWith,
  tableOf,
} from '../support/browser/console-steps.ts';
import { describeInBrowser, expectAccessible } from '../support/browser/harness.ts';
import { expectHeading, follow, press, textOf } from '../support/browser/steps.ts';
import { anOffering, aStudent, call, inSeconds, mailTo, registered, unique } from '../support/stack.ts';

const HOUR = 3600;
const between = (from, to) => ({ startsAt: inSeconds(from * HOUR), endsAt: inSeconds(to * HOUR) });

describeInBrowser('an office', () => {
  test('lives through an ordinary week', async () => {
    const questions = [{ id: 'lunch', label: 'Lunch', kind: 'choice', options: ['Vegan', 'Fish'] }];
    const may = await anOffering({ title: 'First Aid at Work', capacity: 2, questions });
    const june = await anOffering({ course: may.course, capacity: 2, questions });
    const surname = `Thompson${unique('x').replace(/\W/g, '')}`;
    const ada = await registered(may, { ...aStudent('Ada Okafor'), answers: { lunch: 'Vegan' } });
    const bo = await registered(may, aStudent('Bo Lindqvist'));
    const mei = await registered(may, aStudent('田中 芽衣'));
    const address = aStudent().email;
    const tom = await registered(may, { name: `Tom ${surname}`, email: `typo-${address}` });
    const page = await openConsole('/students');
    const open = (offering, path = '') => page.goto(consoleAt(`/offerings/${offering.code}${path}`));
    async function send(button, values = {}) {
      await fill(page, values);
      await expectAccessible(page);
      await press(page, button);
    }

    // Monday: Tom phones. He has had no mail, and is second in line.
    await page.getByRole('searchbox').first().fill(surname.toLowerCase());
    await page.keyboard.press('Enter');
    await page.waitForURL(/q=/);
    await reloadUntil(page, () => textOf(page)).toContain(tom.confirmationNumber);
    await follow(page, tom.name);
    await follow(page, 'Correct the details');
    await send('Save', { 'Email address': address });
    expect(await factsOn(page)).toMatchObject({ 'Email address': address, 'Place in line': '2' });
    await expectAccessible(page);
    await mailTo(address, /wait list/);
    expect((await call('GET', tom.path, { key: tom.token })).status).toBeGreaterThanOrEqual(401);

    // Tuesday: Bo would rather come in June, so the first in line gets his seat. A parent books two children.
    await open(may);
    await follow(page, /^Move Bo/);
    await page.getByLabel('New date').selectOption(june.code);
    await send('Move student', { 'If there is no seat': 'Seat them anyway', Reason: 'We promised him June' });
    await expectNews(page, `The student has a seat on ${june.code}.`);
    await mei.becomes('confirmed');

    const parent = aStudent('Pat Lee');
    await open(june);
    await follow(page, 'Add a group');
    await fill(page.getByRole('group', { name: 'Person 1', exact: true }), { Name: 'Kim Lee', Lunch: 'Fish' });
    await fill(page.getByRole('group', { name: 'Person 2', exact: true }), { Name: 'Sam Lee' });
    await send('Add group', { 'Contact’s name': parent.name, 'Contact’s email': parent.email, 'Put the rest': true });
    await expectNews(page, '1 with a seat, 1 on the wait list');
    await follow(page, /^Kim Lee/);
    expect(await tableOf(page, 'The others in this group')).toEqual([['Sam Lee', 'On the wait list number 1 in line']]);
    await expectAccessible(page);

    // Wednesday: the course has begun. Someone walks in, and the trainer ticks who came.
    const sessions = [between(-0.2, 2), between(24, 26)];
    await may.edit({ startsAt: sessions[0].startsAt, endsAt: sessions[1].endsAt, sessions });
    await open(may);
    await follow(page, 'Add a student');
    await send('Add student', { Name: 'Walt Green', Reason: 'Came ten minutes after the start' });
    expect(await factsOn(page)).toMatchObject({ Confirmed: '3', Waiting: '1', Free: '0' });
    await expectAccessible(page);

    await follow(page, 'Attendance');
    expect((await downloaded(page, () => follow(page, 'Sign-in sheet'))).text).toMatch(/^%PDF/);
    await send('Save attendance', { 'Ada Okafor': true, 'Walt Green': true });
    expect(await textOf(page)).toContain('2 of 3 came');

    // Thursday: certificates for those who came. Ada's turns out to be a mistake.
    await follow(page, 'Complete those who attended');
    await send('Mark as completed');
    await reloadUntil(page, () => rowWith(page, 'Walt Green').innerText()).toContain('Completed');
    expect(await rowWith(page, mei.name).innerText()).toContain('Confirmed');
    const [verification] = (await mailTo(ada.email, /certificate/)).text.match(/http\S+\/certificates\/\S+/);
    await follow(page, 'Undo completion Ada');
    await send('Undo completion');
    await page.goto(verification);
    await expectHeading(page, 'This certificate has been withdrawn');

    // Friday: June is called off, and its students are invited to July.
    const july = await anOffering({ course: may.course, capacity: 12 });
    await open(june, '/call-off');
    await press(page, 'Call off and tell everyone');
    await mailTo(bo.email, /^Called off/);
    await open(june);
    await reloadUntil(page, async () => (await tableOf(page, 'Who was on it')).map((row) => row.at(-1))).toEqual([
      'A seat',
      'A seat',
      'A place in line',
    ]);
    await expectAccessible(page);
    await follow(page, 'Invite to another date');
    await send('Send invitation');
    for (const { email } of [bo, parent]) expect((await mailTo(email, 'Another date')).text).toContain(july.code);
  });
});
