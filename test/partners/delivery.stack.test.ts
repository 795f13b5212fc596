import { HTTP } from 'cloudevents';
import { Webhook } from 'standardwebhooks';
import { describe, expect, test } from 'vitest';
import { freePort } from '../../cli/local/ports.ts';
import { list } from '../../examples/partner-listener/catalog-copy.ts';
import { partnersSchema } from '../../shared/platform/deployment/partner-settings.ts';
import { onChannel } from '../support/contract.ts';
import { openGuide } from '../support/partner-guide.ts';
import { anEvent, readerOf, send } from '../support/queues.ts';
import {
  anOffering,
  aStudent,
  call,
  eventually,
  everyItem,
  ok,
  partnerKey,
  registered,
  stack,
  staff,
  unique,
} from '../support/stack.ts';
import { aReceiver } from '../support/webhook-receiver.ts';

const webhookOf = (partner) => `/v1/partners/${partner}/webhook`;
const listed = async (partner) => (await everyItem('/v1/partners')).find(({ name }) => name === partner);
const saveCourse = (code) => ok(staff('PUT', `/v1/courses/${code}`, { title: unique('Größe 課程') }));

/** Gives a partner a new receiver and secret. `heard` waits for an event, and verifies it as a partner would. */
async function connect(partner, answer) {
  const receiver = await aReceiver(answer);
  await ok(staff('DELETE', webhookOf(partner)));
  const { secret } = await ok(staff('PUT', webhookOf(partner), { url: receiver.url }));
  const postsWith = (text) => receiver.posts.filter(({ body }) => body.includes(text));
  const heard = async (text, key = secret) => {
    await eventually(() => expect(postsWith(text)).not.toEqual([]));
    const [post] = postsWith(text);
    const event = onChannel('webhook', new Webhook(key).verify(post.body, post.headers));
    expect(HTTP.toEvent(post)).toMatchObject({ id: post.headers['webhook-id'], type: event.type });
    return event;
  };
  return { ...receiver, secret, postsWith, heard };
}

describe('webhooks', () => {
  test('events are signed, and a slow partner delays neither another nor its own other events', async () => {
    let answerAtLast = () => {};
    const stalled = new Promise((resolve) => {
      answerAtLast = () => resolve(204);
    });
    const [quick, slow] = await Promise.all([connect('hooked'), connect('sluggish', () => stalled)]);
    const first = await saveCourse('Hooked');
    await slow.heard(first.title);

    const second = await saveCourse('Hooked');
    expect(await quick.heard(second.title)).toMatchObject({ type: 'course.changed', subject: 'Hooked', data: second });
    await slow.heard(second.title);
    answerAtLast();
    await eventually(async () => expect((await listed('sluggish')).webhook.state).toBe('delivering'));
  });

  test('a failed delivery shows in the list of partners, and is tried again under the same id', async () => {
    let status = 500;
    const [partner] = await Promise.all([connect('hooked', () => status), connect('sluggish')]);
    expect((await listed('hooked')).webhook).toMatchObject({ url: partner.url });
    const { title } = await saveCourse('Hooked');
    await eventually(async () =>
      expect((await listed('hooked')).webhook).toMatchObject({
        state: 'failing',
        lastFailure: { reason: 'It answered 500.' },
      }),
    );
    status = 200;
    await eventually(async () => {
      const { webhook, queues } = await listed('hooked');
      expect([webhook.state, queues[0]]).toMatchObject(['delivering', { waiting: 0, inFlight: 0, deadLetters: 0 }]);
    });
    const ids = partner.postsWith(title).map(({ headers }) => headers['webhook-id']);
    expect(ids.length).toBeGreaterThan(1);
    expect(new Set(ids).size).toBe(1);
  });

  test('during a rotation both secrets verify, and after one without overlap only the new one does', async () => {
    const [partner] = await Promise.all([connect('hooked'), connect('sluggish')]);
    const second = await ok(staff('POST', `${webhookOf('hooked')}/rotation`));
    const during = await saveCourse('Hooked');
    for (const secret of [partner.secret, second.secret]) await partner.heard(during.title, secret);

    const third = await ok(staff('POST', `${webhookOf('hooked')}/rotation`, { overlapHours: 0 }));
    const after = await saveCourse('Hooked');
    await partner.heard(after.title, third.secret);
    for (const secret of [partner.secret, second.secret])
      await expect(partner.heard(after.title, secret)).rejects.toThrow(/signature/);

    const moved = await staff('PUT', webhookOf('hooked'), { url: `${partner.url}/2` });
    expect(moved.status).toBe(200);
    expect(JSON.stringify([moved.body, await everyItem('/v1/partners')])).not.toContain('whsec_');
  });

  test('news of a booking made over HTTP waits for an address, and then comes by webhook', async () => {
    const [offering, key] = await Promise.all([
      anOffering(),
      partnerKey('hooked'),
      ok(staff('DELETE', webhookOf('hooked'))),
    ]);
    const id = unique('order');
    const { email } = await registered(offering, aStudent(), { key, headers: { 'idempotency-key': id } });
    await eventually(async () => {
      const { webhook, queues } = await listed('hooked');
      expect([webhook.state, queues[0].waiting + queues[0].inFlight > 0]).toEqual(['unset', true]);
    });
    const partner = await connect('hooked');
    expect(await partner.heard(id)).toMatchObject({
      type: 'registration.confirmed',
      correlationid: id,
      data: { email },
    });
  });

  test.each([
    ['hooked', 'ftp://partner.example/', 422],
    ['hooked', 'partner.example', 422],
    ['reseller', 'https://partner.example/', 409],
    ['nobody', 'https://partner.example/', 404],
  ])('the webhook of %s cannot be set to %s', async (partner, url, status) => {
    expect((await staff('PUT', webhookOf(partner), { url })).status).toBe(status);
  });
});

describe('snapshots', () => {
  test('a partner that asks by queue gets its part of the catalog as it stands, and the count', async () => {
    const read = readerOf('agency');
    const [course] = await Promise.all([saveCourse('Copied'), saveCourse('Dropped')]);
    const [running, calledOff] = await Promise.all([
      anOffering({ course: 'Copied' }),
      anOffering({ course: 'Copied' }),
    ]);
    await Promise.all([
      ok(staff('POST', `${calledOff.path}/cancellation`)),
      ok(staff('DELETE', '/v1/courses/Dropped')),
    ]);

    const request = anEvent('catalog.snapshot-requested');
    await send('agency-requests', request);
    const events = await eventually(async () => {
      const own = (await read()).filter(({ correlationid }) => correlationid === request.id);
      expect(own.find(({ type }) => type === 'catalog.snapshot-completed')?.data.events).toBe(own.length - 1);
      return own.map((event) => onChannel('partner', event));
    });
    const ofType = (type) => events.filter((event) => event.type === type).map(({ data }) => data);
    expect(ofType('course.changed')).toEqual([course]);
    expect(ofType('offering.changed')).toContainEqual(await ok(call('GET', running.path)));
    expect(ofType('offering.cancelled')).toContainEqual(await ok(call('GET', calledOff.path)));
    expect(events.length - 2).toBe((await everyItem('/v1/offerings?course=Copied')).length);
  });

  test('a partner asks only for itself, and only if it gets the catalog', async () => {
    const key = await partnerKey('print-shop');
    for (const partner of ['agency', 'print-shop']) {
      expect((await call('POST', `/v1/partners/${partner}/snapshots`, { key })).status).toBe(403);
    }
  });
});

/** An example's answer, with anything in place of the values that differ from run to run. */
function alike(shown) {
  const varies = /^(\d{17}-\w+|\w{4}-[A-Z0-9]{4}|\d{4}-\d\d-\d\dT.+)$/;
  return JSON.parse(JSON.stringify(shown), (_, value) => (varies.test(value) ? expect.any(String) : value));
}

test('every example in the guide for partners does what it says', async () => {
  const [port] = await Promise.all([freePort(0), connect('sluggish'), ok(staff('DELETE', webhookOf('hooked')))]);
  const offering = unique('practice');
  const guide = openGuide({
    reseller: 'hooked',
    Practice: 'Hooked',
    'practice-1': offering,
    'order-': `${unique('order')}-`,
    8080: port,
  });
  await guide.run('local_stack()');
  const { secret } = JSON.parse(await guide.run('/webhook'));
  await guide.start('from-webhook.ts', { variables: { WEBHOOK_SECRET: secret } });
  expect((await fetch(`http://127.0.0.1:${port}`, { method: 'POST', body: '{}' })).status).toBe(401);

  guide.save('ask.mjs', guide.take('js', 'SQS'));
  const answers = async (example, variables) => {
    const answer = JSON.parse((await guide.run(example, variables)).trim().split('\n').at(-1));
    expect(answer).toMatchObject(alike(guide.shown()));
    return answer;
  };
  await answers('Ada Lovelace');
  await answers('ask.mjs');
  const { confirmationNumber } = await answers('Idempotency-Key');
  await answers('$NUMBER', { NUMBER: confirmationNumber });
  expect(await ok(staff('GET', `/v1/registrations/${confirmationNumber}`))).toMatchObject({ status: 'cancelled' });

  await guide.run('/snapshots');
  const current = await ok(call('GET', `/v1/offerings/${offering}`));
  await eventually(() => {
    const copy = guide.read('catalog.json');
    expect(copy.staleBefore).not.toBe('');
    expect(list(copy, 'offering')).toContainEqual(current);
  });

  // A webhook reads this partner's queue, so the other listener gets another's.
  await guide.start('from-queue.ts', {
    before: `QUEUE=${stack.queues.agency}; mkdir own; cd own; ln -s ../examples ../node_modules .`,
  });
  const course = await saveCourse('Copied');
  await eventually(() => expect(list(guide.read('own/catalog.json'), 'course')).toEqual([course]));

  expect(partnersSchema.parse(guide.shown('"partners"').partners)).toHaveLength(3);
  expect(guide.unread).toEqual([]);
});

test('the AsyncAPI document is served to anyone, and names no partner', async () => {
  const document = await ok(call('GET', '/asyncapi.json'));
  expect(document.channels.partnerRequests.address).toBe('course-manager-{stage}-{partner}-requests');
  expect(JSON.stringify(document)).not.toContain('agency');
});
