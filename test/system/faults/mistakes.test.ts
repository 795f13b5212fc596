/** Typos, and answers that would pass Lambda's 6 MB. */
import { expect, test } from 'vitest';
import { offeringKey, offerings } from '../../../shared/catalog/catalog-rows.ts';
import { expectNews, fill, openConsole } from '../../support/browser/console-steps.ts';
import { describeInBrowser } from '../../support/browser/harness.ts';
import { press, textOf } from '../../support/browser/steps.ts';
import { send } from '../../support/queues.ts';
import { rewrite } from '../../support/rewrite.ts';
import {
  anOffering,
  call,
  eventually,
  everyItem,
  mailTo,
  ok,
  registered,
  SUMMER,
  staff,
  unique,
} from '../../support/stack.ts';

describeInBrowser('the console', () => {
  test('has a new offering verify addresses, and asks before a typo moves it into the past', async () => {
    const [{ course }, code] = [await anOffering(), unique('Run')];
    const read = () => ok(staff('GET', `/v1/offerings/${code}`));
    const page = await openConsole(`/new-offering?course=${course}`);
    await page.locator('[name=code]').evaluate((field) => field.closest('details')?.setAttribute('open', ''));
    await fill(page, { Code: code, 'Time zone': 'UTC', Location: 'Room 1', Seats: '5' });
    await fill(page, { Starts: '2041-07-01T09:00', Ends: '2041-07-01T17:00' });
    await press(page, 'Create offering');
    await expectNews(page, 'The offering is created.');
    expect((await read()).verifyMinutes).toBe(60);

    await page.goto(page.url().replace(/(\?.*)?$/, '/edit'));
    await fill(page, { Starts: '2021-07-01T09:00', Ends: '2021-07-01T17:00' });
    await press(page, 'Save');
    expect(await textOf(page)).toContain('The offering would start on 1 July 2021. It would be over');
    expect((await read()).startsAt).toMatch(/^2041/);
  });
});

test('BST is refused with what to write instead, and an offering stored with it still opens and books', async () => {
  const offering = await anOffering();
  const { status, body } = await staff('PUT', offering.path, {
    course: offering.course,
    ...SUMMER,
    capacity: 1,
    timeZone: 'BST',
  });
  expect([status, body.detail]).toEqual([422, expect.stringContaining('Europe/London')]);

  await rewrite(offerings, offeringKey(offering.code), ({ details }) => ({ details: { ...details, timeZone: 'BST' } }));
  await ok(call('GET', `/offerings/${offering.code}`));
  await mailTo((await registered(offering)).email, /Confirmation/);
});

/** In Lambda's answer, the body is a string within JSON. */
const weightOf = ({ bytes }) => Buffer.byteLength(JSON.stringify(bytes.toString()));
const LIMIT = 6 * 2 ** 20;

test('a list of 8 MB comes in pages that have each item once', async () => {
  const path = '/v1/queues/mailbox/dead-letters';
  const marks = Array.from({ length: 20 }, (_, at) => `${at + 10}`);
  for (const mark of marks) await send('mailbox', mark + '"'.repeat(100_000));

  await eventually(async () =>
    expect((await everyItem(path)).map(({ body }) => body.slice(0, 2)).sort()).toEqual(marks),
  );
  expect(weightOf(await staff('GET', path))).toBeLessThan(LIMIT);
});

test.each(['?dryRun=true', ''])('the report of an import "%s" with 3 MB of bad cells can be read', async (query) => {
  const { path } = await anOffering();
  const rows = Array.from({ length: 1500 }, (_, at) => `Ada,${at}${'\\'.repeat(2000)}`);
  const file = ['name,email', 'Bo,bo@example.com', ...rows].join('\n');
  const { id } = await ok(staff('POST', `${path}/imports${query}`, file, { 'content-type': 'text/csv' }));

  const report = await eventually(async () => {
    const answer = await staff('GET', `/v1/imports/${id}`);
    expect(answer).toMatchObject({ status: 200, body: { status: 'done' } });
    return answer;
  });
  expect(report.body).toMatchObject({ applied: 1, rejectedCount: 1500 });
  expect(weightOf(report)).toBeLessThan(LIMIT);
  expect((await staff('GET', `/v1/imports/${id}/rejected-rows`)).body.code).toBe('answer-too-large');
  await ok(staff('GET', `/v1/imports/${id}/rejected-rows?format=xlsx`));
});
