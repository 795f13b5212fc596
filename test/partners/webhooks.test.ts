import { once } from 'node:events';
import { createConnection } from 'node:net';
import { afterEach, expect, test, vi } from 'vitest';
import { realNetwork } from '../../shared/partners/webhooks/network.ts';
import { post } from '../../shared/partners/webhooks/post.ts';
import { deliver, readEvent } from '../../shared/partners/webhooks/webhooks.ts';
import { listener } from '../../shared/platform/queues/listener.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';
import { aReceiver } from '../support/webhook-receiver.ts';

const HOUR = 3600_000;
const START = Date.UTC(2041, 0, 1);
const event = { id: 'e1', body: '{"id":"e1"}' };
const now = () => new Date().toISOString();
const endpointAt = (url, setAt = 0) => ({
  url,
  urlSetAt: new Date(setAt).toISOString(),
  secret: `whsec_${Buffer.alloc(32, 1).toString('base64')}`,
  oldSecrets: [],
});

/** Whatever the guard does, this resolves names from a list and connects to a receiver of the test or not at all. */
function stubbed({ names = {}, allowedHosts = [], receiver }) {
  const resolve = vi.fn(async (host) => names[host]);
  const connect = vi.fn(() => {
    if (!receiver) throw new Error('No connection was expected');
    return createConnection(receiver.port, '127.0.0.1');
  });
  return { allowedHosts, network: { resolve, connect } };
}
const loopback = {
  allowedHosts: ['127.0.0.1'],
  network: { connect: ({ port }) => createConnection(port, '127.0.0.1') },
};

afterEach(() => vi.useRealTimers());

test('a redirect is a failure, and is not followed', async () => {
  const receiver = await aReceiver(() => [307, { location: '/elsewhere' }]);
  expect(await post(loopback, endpointAt(receiver.url), event, now())).toBe(
    'It answered 307, and redirects are not followed.',
  );
  expect(receiver.posts.map(({ path }) => path)).toEqual(['/hook']);
});

test('an endpoint that never answers is given up on', async () => {
  const receiver = await aReceiver(() => new Promise(() => {}));
  expect(await post(loopback, endpointAt(receiver.url), event, now(), 0.05)).toBe('It did not answer in 0.05 seconds.');
});

test('an endpoint that is down is reported without its address', async () => {
  const receiver = await aReceiver();
  receiver.close();
  expect(await post(loopback, endpointAt(receiver.url), event, now())).toBe('It could not be reached: ECONNREFUSED.');
});

/** Plays SQS for one event that the partner never takes, with the clock as data, until it is dead-lettered. */
async function retryToTheEnd(addressSetAt) {
  const receiver = await aReceiver(() => 503);
  vi.useFakeTimers({ toFake: ['Date'], now: START });
  const endpoint = { value: endpointAt(receiver.url, addressSetAt) };
  const table = { get: async () => (Date.now() >= addressSetAt ? endpoint : undefined), commit: async () => {} };
  const pauses = [];
  const letters = [];
  const handler = listener({
    queues: {
      release: async (_queue, _receipt, seconds) => void pauses.push(seconds),
      send: async (queue, [message]) => void letters.push({ queue: queue.name, ...message }),
    },
    retry: PATIENT,
    read: readEvent,
    handle: (read) => deliver({ table, now }, loopback, 'hooked', read),
  });
  while (letters.length === 0) {
    vi.setSystemTime(Date.now() + (pauses.at(-1) ?? 0) * 1000);
    const attributes = {
      SentTimestamp: START,
      ApproximateFirstReceiveTimestamp: START,
      ApproximateReceiveCount: pauses.length + 1,
    };
    const eventSourceARN = 'arn:aws:sqs:eu-west-1:000000000000:course-manager-main-hooked';
    await handler(
      { Records: [{ messageId: 'm', body: event.body, attributes, messageAttributes: {}, eventSourceARN }] },
      {},
    );
  }
  return { pauses, letter: letters[0] };
}

test('a failing event is retried with growing pauses for 24 hours, then dead-lettered with the reason', async () => {
  const { pauses, letter } = await retryToTheEnd(0);
  expect(Date.now() - START).toBeGreaterThan(24 * HOUR);
  expect(Date.now() - START).toBeLessThan(25 * HOUR);
  expect(pauses[0]).toBe(1);
  expect(Math.min(...pauses.slice(10))).toBeGreaterThanOrEqual(300);
  expect(letter).toMatchObject({ queue: 'hooked-dlq', body: event.body });
  expect(letter.attributes['dead-letter-reason']).toMatch(/It answered 503/);
});

test('an event that waited two days for an address still gets its 24 hours', async () => {
  await retryToTheEnd(START + 48 * HOUR);
  expect(Date.now() - START).toBeGreaterThanOrEqual(72 * HOUR);
});

test.each([
  [['10.0.0.7']],
  [['169.254.1.1']],
  [['::1']],
  [['::ffff:127.0.0.1']],
  [['fe80::1%eth0']],
  [['93.184.216.34', '192.168.0.1']],
])('a name that resolves to %j is refused before any connection', async (addresses) => {
  const reach = stubbed({ names: { 'partner.example': addresses } });
  expect(await post(reach, endpointAt('https://partner.example/'), event, now())).toMatch(/private or local/);
  expect(reach.network.connect).not.toHaveBeenCalled();
});

test('a private address that was stored before the rule is refused too', async () => {
  const reach = stubbed({});
  expect(await post(reach, endpointAt('https://10.0.0.7/'), event, now())).toMatch(/private or local/);
  expect(reach.network.connect).not.toHaveBeenCalled();
});

test.each([
  ['a public host', '93.184.216.34', []],
  ['a private host that the settings allow', '10.0.0.7', ['partner.example']],
])('%s is resolved once, and the post goes to that very address', async (_, address, allowedHosts) => {
  const receiver = await aReceiver();
  const reach = stubbed({ names: { 'partner.example': [address] }, allowedHosts, receiver });

  expect(await post(reach, endpointAt('https://partner.example/in?a=1'), event, now())).toBeUndefined();

  expect(reach.network.resolve).toHaveBeenCalledOnce();
  expect(reach.network.connect.mock.calls).toEqual([
    [{ host: 'partner.example', addresses: [address], port: 443, secure: true }],
  ]);
  expect(receiver.posts).toMatchObject([
    { path: '/in?a=1', body: event.body, headers: { host: 'partner.example', 'content-length': '11' } },
  ]);
});

test('a look-up that never ends is given up on', async () => {
  const reach = stubbed({ names: { 'partner.example': new Promise(() => {}) } });
  expect(await post(reach, endpointAt('https://partner.example/'), event, now(), 0.05)).toMatch(/did not answer/);
});

test('the real connector goes to the address it is given, and not to where the name leads', async () => {
  const { port } = await aReceiver();
  const socket = realNetwork.connect({ host: 'localhost', addresses: ['127.0.0.1'], port, secure: false });
  const lookedUp = [];
  socket.on('lookup', (_error, address) => lookedUp.push(address));
  await once(socket, 'connect');
  socket.destroy();
  expect(lookedUp).toEqual(['127.0.0.1']);
});
