import { describe, expect, test } from 'vitest';
import { anEvent, readerOf, send } from '../support/queues.ts';
import {
  anOffering,
  aStudent,
  call,
  deadLetterWith,
  eventually,
  everyItem,
  inbox,
  inSeconds,
  mailTo,
  ok,
  queueNamed,
  registered,
  registeredInTurn,
  stack,
  staff,
  unique,
} from '../support/stack.ts';

describe.concurrent('staff', () => {
  test('see every queue under its name in stack.json, and the topics’ subscribers', async () => {
    expect((await everyItem('/v1/queues')).map(({ name }) => name).sort()).toEqual(Object.keys(stack.queues).sort());
    expect(await everyItem('/v1/queues?name=reseller')).toMatchObject([{ name: 'reseller' }]);
    expect(await everyItem('/v1/queues?name=nowhere')).toEqual([]);
    const [catalog] = await everyItem('/v1/topics');
    expect(catalog.subscribers).toContain('reseller');
    expect(catalog.subscribers).not.toContain('print-shop');
    expect((await staff('GET', '/v1/queues/waitlist/messages')).status).toBe(409);
  });

  test('can look at a message more often than its reader may receive it, delete one, and purge', async () => {
    const path = '/v1/queues/browsed';
    for (const body of ['keep', 'delete'])
      await ok(staff('POST', `${path}/messages`, { body, attributes: { colour: 'green' } }));
    const seen = await everyItem(`${path}/messages`);
    const [kept, deleted] = ['keep', 'delete'].map((text) => seen.find(({ body }) => body === text));
    await ok(staff('DELETE', `${path}/messages/${deleted.id}`));

    for (let looks = 0; looks < 55; looks += 1) {
      expect(await ok(staff('GET', `${path}/messages/${kept.id}`))).toMatchObject({
        id: kept.id,
        body: 'keep',
        attributes: { colour: 'green' },
      });
    }
    expect(await queueNamed('browsed')).toMatchObject({ waiting: 1, inFlight: 0, deadLetters: 0 });

    expect((await staff('POST', `${path}/purge`, { confirm: 'yes' })).status).toBe(422);
    expect((await staff('POST', '/v1/queues/requests/purge', { confirm: 'requests' })).status).toBe(409);
    await ok(staff('POST', `${path}/purge`, { confirm: 'browsed' }));
    expect(await readerOf('browsed')()).toEqual([]);
  });

  test('retry a dead letter once its cause is gone, and discard one whose cause stays', async () => {
    const code = unique('Later');
    const hopeless = unique('hopeless');
    await send('waitlist', anEvent('offering.due', { offering: code }), { MessageGroupId: code });
    await send('waitlist', hopeless, { MessageGroupId: code });
    const letter = await deadLetterWith('waitlist', code);
    expect(letter).toMatchObject({ reason: `There is no offering ${code}.`, group: code });

    const { body } = await call('GET', (await anOffering()).path);
    await ok(staff('PUT', `/v1/offerings/${code}`, { ...body, code }));
    await ok(staff('POST', `/v1/queues/waitlist/dead-letters/${letter.id}/retry`));
    const first = await deadLetterWith('waitlist', hopeless);
    await ok(staff('POST', `/v1/queues/waitlist/dead-letters/${first.id}/retry`));

    // It was behind the first in their group, so that one has been handled by the time this is back.
    const second = await deadLetterWith('waitlist', hopeless);
    expect(second.id).not.toBe(first.id);
    await ok(staff('DELETE', `/v1/queues/waitlist/dead-letters/${second.id}`));
    expect(JSON.stringify(await everyItem('/v1/queues/waitlist/dead-letters'))).not.toMatch(
      new RegExp(`${code}|${hopeless}`),
    );
  });

  test('retry all dead letters of a queue together', async () => {
    const bodies = Array.from({ length: 23 }, () => unique('not an event'));
    await Promise.all(bodies.map((body) => send('mail-feedback', body)));
    const ours = async () =>
      (await everyItem('/v1/queues/mail-feedback/dead-letters'))
        .filter(({ body }) => bodies.includes(body))
        .map(({ id }) => id);
    const all = () =>
      eventually(async () => {
        const ids = await ours();
        expect(ids).toHaveLength(23);
        return ids;
      });
    const before = await all();
    expect((await queueNamed('mail-feedback')).deadLetters).toBeGreaterThanOrEqual(23);
    expect(await ok(staff('POST', '/v1/queues/mail-feedback/retry'))).toEqual({
      retried: expect.toSatisfy((count) => count >= 23),
      more: false,
    });
    expect((await all()).filter((id) => before.includes(id))).toEqual([]);
  });

  test('find a student, read who did what and how long it took, and send a mail again', async () => {
    const [holder, student] = await registeredInTurn(await anOffering(), 2);
    await mailTo(student.email, /wait list/);
    const cancellation = await staff('DELETE', holder.path);
    await mailTo(student.email, /moved up/);

    expect(await everyItem(`/v1/registrations?email=${student.email.toUpperCase()}`)).toEqual([await student.read()]);
    const sent = (template) => ({ template, state: 'sent', tookMs: expect.any(Number) });
    const steps = await eventually(async () => {
      const items = await everyItem(`${student.path}/timeline`);
      expect(items).toMatchObject([
        { type: 'registration.waitlisted', actor: 'student', position: 1, mail: sent('waitlisted') },
        { type: 'registration.promoted', actor: 'system', mail: sent('promoted') },
      ]);
      return items;
    });
    expect((await everyItem(`${holder.path}/timeline`)).at(-1)).toMatchObject({
      actor: 'staff:admin',
      correlationId: cancellation.headers.get('x-correlation-id'),
    });

    await ok(staff('POST', `${student.path}/mails`, { step: steps[1].id }));
    await eventually(async () =>
      expect((await inbox(student.email)).filter(({ subject }) => /moved up/.test(subject))).toHaveLength(2),
    );
  });

  test('see today’s registrations and mail in the overview', async () => {
    await mailTo((await registered(await anOffering(), aStudent())).email, /Confirmation/);
    await eventually(async () => {
      const { days, counts } = await ok(staff('GET', '/v1/overview?days=2'));
      expect(days.at(-1)).toMatchObject({
        day: inSeconds(0).slice(0, 10),
        requestToMailMs: { median: expect.any(Number) },
      });
      expect(Math.min(days.at(-1).confirmed, days.at(-1).mails, counts.confirmed, counts.courses)).toBeGreaterThan(0);
    });
  });
});
