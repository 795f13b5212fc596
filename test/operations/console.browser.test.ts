import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test } from 'vitest';
import {
  expectNews,
  factsOn,
  fill,
  openConsole,
  problemsOn,
  reloadUntil,
  rowWith,
} from '../support/browser/console-steps.ts';
import { describeInBrowser, expectAccessible, markup } from '../support/browser/harness.ts';
import { expectHeading, follow, press, textOf } from '../support/browser/steps.ts';
import { anEvent, readerOf, send } from '../support/queues.ts';
import { aStudent, deadLetterWith, eventually, mailTo, ok, staff, unique } from '../support/stack.ts';
import { aReceiver } from '../support/webhook-receiver.ts';

describeInBrowser('staff who look after queues', () => {
  test('send, browse, open, delete and purge messages', async () => {
    const page = await openConsole('/queues');
    expect(await rowWith(page, 'catalog').last().innerText()).toContain('reseller');
    await expectAccessible(page);
    await follow(page, /^mailbox$/);
    expect(await textOf(page)).toContain('SQS does not let us show these messages');

    await page.goBack();
    await follow(page, /^console-partner$/);
    await send('console-partner', 'Another message');
    await follow(page, 'Send a message');
    await fill(page, { Body: markup, Attributes: 'no value' });
    await press(page, 'Send');
    expect(await problemsOn(page)).toEqual(['Attributes: Each line must have the form name=value']);
    await fill(page, { Attributes: `origin=${markup}` });
    await press(page, 'Send');
    expect(await page.locator('tbody a').allInnerTexts()).toEqual(['Another message', markup]);
    await expectAccessible(page);

    await follow(page, 'Zoë');
    expect(await page.locator('pre').innerText()).toBe(markup);
    expect(await factsOn(page)).toMatchObject({ origin: markup });
    await expectAccessible(page);
    await follow(page, 'Delete');
    await press(page, 'Delete message');
    expect(await page.locator('tbody a').allInnerTexts()).toEqual(['Another message']);

    await follow(page, 'Purge');
    await fill(page, { 'Queue name': 'yes' });
    await press(page, 'Purge queue');
    expect(await problemsOn(page)).toEqual(["Queue name: Must be the queue's name, console-partner"]);
    await fill(page, { 'Queue name': 'console-partner' });
    await press(page, 'Purge queue');
    expect(await textOf(page)).toContain('No message is waiting');
    expect(await readerOf('console-partner')()).toEqual([]);
  });

  test('are led to dead letters, read why they failed, and retry one, retry all and discard', async () => {
    const names = [unique('first'), unique('second')];
    await Promise.all(names.map((name) => send('console-hook', `${name} ${markup}`)));
    const letters = () => Promise.all(names.map((name) => deadLetterWith('console-hook', name)));
    const [first, second] = await letters();

    const page = await openConsole();
    await page.getByRole('link', { name: 'Details for engineers' }).first().click();
    await follow(page, 'See the dead letters');
    await follow(page, 'dead letters of console-hook');
    await expectAccessible(page);
    await follow(page, new RegExp(`^${names[0]}`));
    expect(await textOf(page)).toContain(first.reason);
    await expectAccessible(page);

    // What can never succeed comes back under a new id, which shows that it was tried.
    await press(page, 'Retry');
    await expectNews(page, 'The message is back on its queue.');
    const afterOne = await letters();
    expect(afterOne.map(({ id }) => id)).toEqual([expect.not.stringContaining(first.id), second.id]);
    await press(page, 'Retry all');
    await expectNews(page, '2 messages are back on the queue.');
    const afterAll = await letters();
    expect(afterAll.filter(({ id }, at) => id === afterOne[at].id)).toEqual([]);

    await page.reload();
    for (const name of names) {
      await follow(page, `Discard ${name}`);
      await press(page, 'Discard dead letter');
    }
    expect(await textOf(page)).toContain('There are no dead letters');
  });
});

describeInBrowser('staff who look after partners', () => {
  test('connect a webhook, see it deliver, rotate its secret and remove it', async () => {
    const receiver = await aReceiver();
    const page = await openConsole('/partners');
    const webhook = () => factsOn(page.locator('#console-hook'));
    const deliveredWith = async (secret) => {
      const event = anEvent('course.changed', {});
      await send('console-hook', event);
      const { body, headers } = await eventually(() => {
        const post = receiver.posts.find((candidate) => candidate.body.includes(event.id));
        expect(post).toBeDefined();
        return post;
      });
      expect(new Webhook(secret).verify(body, headers)).toEqual(event);
    };

    await follow(page, 'Set the address of console-hook');
    await fill(page, { Address: 'no address' });
    await press(page, 'Save address');
    expect(await problemsOn(page)).toEqual([expect.stringMatching(/^Address: /)]);
    await fill(page, { Address: receiver.url });
    await press(page, 'Save address');
    await deliveredWith(await page.locator('pre').innerText());
    await follow(page, 'Done');
    await reloadUntil(page, webhook).toMatchObject({ Webhook: 'Delivering', Address: receiver.url });
    await expectAccessible(page);

    await follow(page, 'Rotate the secret of console-hook');
    await press(page, 'Rotate secret');
    await deliveredWith(await page.locator('pre').innerText());
    await follow(page, 'Done');

    await follow(page, 'Remove the webhook of console-hook');
    await press(page, 'Remove webhook');
    expect(await webhook()).toMatchObject({ Webhook: 'No address yet' });
  });
});

describeInBrowser('staff who word the mail', () => {
  test('preview a draft, are refused a broken one, save, send a test and reset', async () => {
    // No other test on this stack reads the refusal's wording.
    const path = '/v1/mail/templates/refused';
    onTestFinished(async () => void (await staff('DELETE', path)));
    const original = await ok(staff('GET', path));
    const page = await openConsole('/mail');
    expect(await factsOn(page)).toMatchObject({ Address: 'courses@example.com' });
    await expectAccessible(page);

    await follow(page, 'Refusal');
    const preview = () =>
      expect.poll(() => page.frameLocator('iframe').locator('body').innerText(), { timeout: 30_000 });
    await preview().toContain('You are not registered.');
    await fill(page, { Subject: 'Sorry about {{ course.title }}', Text: 'Dear {{ student.nmae }}' });
    await press(page, 'Preview');
    await preview().toContain('This template is broken');
    await press(page, 'Save');
    expect(await problemsOn(page)).toEqual([expect.stringMatching(/^Text: .*student\.nmae/)]);
    expect(await ok(staff('GET', path))).toEqual(original);
    await expectAccessible(page);

    await fill(page, { Text: markup });
    await press(page, 'Preview');
    await preview().toContain(markup);
    await press(page, 'Save');
    await expectNews(page, 'The template is saved.');

    const { email } = aStudent();
    await follow(page, 'Send a test');
    await fill(page, { 'Email address': email });
    await press(page, 'Send test');
    expect((await mailTo(email, /^\[Test\] Sorry about/)).text).toContain(markup);

    await follow(page, 'Reset to the default');
    await press(page, 'Reset to the default');
    await expectHeading(page, 'Refusal');
    expect(await ok(staff('GET', path))).toEqual(original);
  });
});
