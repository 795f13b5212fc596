import { expect, test, vi } from 'vitest';
import { emulatorClientConfig, localAccount } from '../../cli/local/isolation.ts';
import { serveOverview } from '../../shared/operations/overview-handlers.ts';
import { openQueues } from '../../shared/platform/aws/sqs-queues.ts';
import { ownOffering } from '../support/own-offering.ts';
import { stack } from '../support/stack.ts';

async function healthOf({ store }, queues, names) {
  let overview: (call: object) => Promise<{ body: { health: object } }>;
  serveOverview(
    { store, serve: (_, handler) => (overview = handler) },
    queues,
    names.map((name) => ({ name })),
  );
  return (await overview({ query: { days: 1 } })).body.health;
}

test('the overview answers while a queue that it knows of is not deployed yet, and sending there fails', async () => {
  const { region, credentials } = emulatorClientConfig(stack.awsEndpoint);
  vi.stubEnv('AWS_ENDPOINT_URL_SQS', stack.awsEndpoint);
  vi.stubEnv('AWS_REGION', region);
  vi.stubEnv('AWS_ACCESS_KEY_ID', credentials.accessKeyId);
  vi.stubEnv('AWS_SECRET_ACCESS_KEY', credentials.secretAccessKey);
  const queues = openQueues(`${stack.awsEndpoint}/${localAccount}/course-manager-absent-`);

  expect(await healthOf(await ownOffering(), queues, ['newcomer'])).toMatchObject({ deadLetters: 0 });
  await expect(queues.send({ name: 'newcomer' }, [{ body: 'kept' }])).rejects.toMatchObject({
    name: 'QueueDoesNotExist',
  });
});

test('mail on either queue counts as stalled once none has left for ten minutes', async () => {
  const own = await ownOffering();
  const queues = { depth: async ({ name }) => ({ waiting: 0, inFlight: name.endsWith('-dlq') ? 0 : 2 }) };
  const healthAt = (now) => {
    own.clock.now = now;
    return healthOf(own, queues, ['mailbox', 'urgent-mail']);
  };
  own.clock.now = '2041-01-15T23:55:00.000Z';
  await own.register(1);
  await own.mail();

  expect(await healthAt('2041-01-16T00:04:00.000Z')).toMatchObject({ mailWaiting: 4, mailStalled: false });
  expect(await healthAt('2041-01-16T00:06:00.000Z')).toMatchObject({ mailWaiting: 4, mailStalled: true });
});
