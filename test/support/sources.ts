import {
  CreateEventSourceMappingCommand,
  DeleteEventSourceMappingCommand,
  LambdaClient,
  ListEventSourceMappingsCommand,
  UpdateEventSourceMappingCommand,
} from '@aws-sdk/client-lambda';
import { CreateQueueCommand, DeleteQueueCommand, SendMessageCommand } from '@aws-sdk/client-sqs';
import { expect } from 'vitest';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { depthOf } from './queue-depth.ts';
import { sqs } from './queues.ts';
import { eventually, stack, unique } from './stack.ts';

const lambda = new LambdaClient(emulatorClientConfig(stack.awsEndpoint));

const sourcesOf = async (service) =>
  (await lambda.send(new ListEventSourceMappingsCommand({}))).EventSourceMappings.filter(({ EventSourceArn }) =>
    EventSourceArn.includes(`:${service}:`),
  );

/** The URLs of the queues that a function listens to. */
export const listenedTo = (await sourcesOf('sqs')).map(
  ({ EventSourceArn }) => new URL(EventSourceArn.split(':').at(-1), stack.queues.mailbox).href,
);

/**
 * The emulator's one poller goes round a copy of the mappings, so one that was just stopped can still take a batch. A
 * mapping made now is only in later rounds: once its filter has dropped a message, the earlier rounds are over.
 */
async function untilPollerHasLetGo([{ EventSourceArn, FunctionArn }]) {
  const QueueName = unique('probe');
  const { QueueUrl } = await sqs.send(new CreateQueueCommand({ QueueName }));
  await sqs.send(new SendMessageCommand({ QueueUrl, MessageBody: 'probe' }));
  const [, partition, , region, account] = EventSourceArn.split(':');
  const { UUID } = await lambda.send(
    new CreateEventSourceMappingCommand({
      FunctionName: FunctionArn,
      EventSourceArn: `arn:${partition}:sqs:${region}:${account}:${QueueName}`,
      FilterCriteria: { Filters: [{ Pattern: JSON.stringify({ body: ['something else'] }) }] },
    }),
  );
  await eventually(async () => expect(await depthOf(sqs, QueueUrl), 'messages left for the poller').toBe(0));
  await lambda.send(new DeleteEventSourceMappingCommand({ UUID }));
  await sqs.send(new DeleteQueueCommand({ QueueUrl }));
}

const SETTINGS = ['EventSourceArn', 'BatchSize', 'FilterCriteria', 'FunctionResponseTypes', 'ScalingConfig'];

async function disconnected(sources, restart, work) {
  for (const { UUID } of sources) await lambda.send(new DeleteEventSourceMappingCommand({ UUID }));
  try {
    await untilPollerHasLetGo(sources);
    return await work();
  } finally {
    for (const source of sources) {
      const kept = Object.fromEntries(SETTINGS.map((name) => [name, source[name]]));
      await lambda.send(new CreateEventSourceMappingCommand({ FunctionName: source.FunctionArn, ...kept, ...restart }));
    }
  }
}

/** Messages stay on their queues until `work` has ended. */
export const withListenersStopped = async (work) => disconnected(await sourcesOf('sqs'), {}, work);

/** The same, for one queue. */
export async function withQueueUnread(queue, work) {
  const name = stack.queues[queue].split('/').at(-1);
  const sources = (await sourcesOf('sqs')).filter(({ EventSourceArn }) => EventSourceArn.endsWith(`:${name}`));
  return disconnected(sources, {}, work);
}

/** For a deploy in between, which needs the mappings that `withListenersStopped` would delete. */
export async function setListening(Enabled) {
  const sources = await sourcesOf('sqs');
  for (const { UUID } of sources) await lambda.send(new UpdateEventSourceMappingCommand({ UUID, Enabled }));
  if (!Enabled) await untilPollerHasLetGo(sources);
}

/** The relay never sees what `work` commits, as if those records had left the stream before it came back. */
export const withStreamLost = async (work) =>
  disconnected(await sourcesOf('dynamodb'), { StartingPosition: 'LATEST' }, work);
