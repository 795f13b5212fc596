import { hash } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import { describe, expect, test } from 'vitest';
import { readerOf } from '../support/queues.ts';
import { withListenersStopped, withStreamLost } from '../support/sources.ts';
import { call, eventually, everyItem, inbox, mailTo, ok, stack, staff } from '../support/stack.ts';
import { aReceiver } from '../support/webhook-receiver.ts';
import { readDataSet, releases } from './data-set.ts';
import { restartMailer, sendMessages, writeFiles, writeRows } from './storage.ts';

const deadLetterCount = async () => (await everyItem('/v1/queues')).reduce((sum, queue) => sum + queue.deadLetters, 0);

describe.each(releases())('what %s stored', (release) => {
  const { rows, files, messages, answers, outcomes } = readDataSet(release);
  const events = rows.filter(({ sk }) => sk.S.startsWith('EVENT#')).map(({ data }) => data.M);

  test('gives the answers that it gave then', async () => {
    await withListenersStopped(async () => {
      await withStreamLost(() => writeRows(rows));
      await writeFiles(files);
      await restartMailer();
      for (const { method, path, answer, ...options } of answers) {
        const now = await ok(call(method, path, { key: method === 'GET' && stack.adminKey, ...options }));
        const then = JSON.parse(JSON.stringify(answer).replaceAll('{url}', stack.url));
        // A template may be given more variables, but must lose none.
        const variables = then.variables && { variables: expect.arrayContaining(then.variables) };
        expect(now, `${method} ${path}`).toMatchObject({ ...then, ...variables });
      }
    });
  });

  test('has its queued messages handled', async () => {
    const deadBefore = await deadLetterCount();
    await sendMessages(messages);
    for (const { to, subject, path, answer, queue, event, file, sha256 } of outcomes) {
      const read = queue && readerOf(queue);
      if (file) expect(hash('sha256', (await staff('GET', file)).bytes), file).toBe(sha256);
      if (to) await mailTo(to, subject);
      if (path) {
        await eventually(async () => {
          // An erasure this old pauses for minutes when it finds a queue busy, so its message comes again.
          if (path.startsWith('/v1/erasures/')) await sendMessages(messages.filter((one) => one.queue === 'erasures'));
          expect(await ok(staff('GET', path)), path).toMatchObject(answer);
        });
      }
      if (read) await eventually(async () => expect(await read()).toContainEqual(expect.objectContaining(event)));
    }
    expect(await deadLetterCount()).toBe(deadBefore);
  });

  test('has its events replayed: a webhook signs with its secret, and no mail goes out again', async () => {
    const { partner, secret } = outcomes.find((outcome) => outcome.secret);
    const { url, posts } = await aReceiver();
    await ok(staff('PUT', `/v1/partners/${partner}/webhook`, { url }));

    const mails = async () => (await ok(call('GET', '/inbox.json'))).items.map(({ to, subject }) => `${to} ${subject}`);
    const times = events.map(({ time }) => time.S).sort();
    const range = { from: times[0], to: new Date(Date.parse(times.at(-1)) + 1).toISOString() };
    expect(await ok(staff('POST', '/v1/replays', range))).toMatchObject({ next: null });
    await eventually(() => expect(posts).not.toEqual([]));
    expect(new Webhook(secret).verify(posts[0].body, posts[0].headers)).toMatchObject({ type: 'course.changed' });
    await eventually(async () =>
      expect(await everyItem('/v1/queues')).toContainEqual(
        expect.objectContaining({ name: 'mailbox', waiting: 0, inFlight: 0 }),
      ),
    );
    const sent = await mails();
    expect(new Set(sent).size).toBe(sent.length);
    const [{ body }] = answers.filter(({ method }) => method === 'POST');
    expect((await inbox(body.email)).map(({ subject }) => subject)).toEqual([expect.stringMatching('cancelled')]);
  });
});
