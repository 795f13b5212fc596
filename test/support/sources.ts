import {
  CreateEventSourceMappingCommand,
  DeleteEventSourceMappingCommand,
  LambdaClient,
  ListEventSourceMappingsCommand,
} from '@aws-sdk/client-lambda';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { stack } from './stack.ts';

const lambda = new LambdaClient(emulatorClientConfig(stack.awsEndpoint));

const sourcesOf = async (service) =>
  (await lambda.send(new ListEventSourceMappingsCommand({}))).EventSourceMappings.filter(({ EventSourceArn }) =>
    EventSourceArn.includes(`:${service}:`),
  );

/** The URLs of the queues that a function listens to. */
export const listenedTo = (await sourcesOf('sqs')).map(
  ({ EventSourceArn }) => new URL(EventSourceArn.split(':').at(-1), stack.queues.mailbox).href,
);

const SETTINGS = ['EventSourceArn', 'BatchSize', 'FilterCriteria', 'FunctionResponseTypes', 'ScalingConfig'];

async function disconnected(sources, restart, work) {
  for (const { UUID } of sources) await lambda.send(new DeleteEventSourceMappingCommand({ UUID }));
  try {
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

/** The relay never sees what `work` commits, as if those records had left the stream before it came back. */
export const withStreamLost = async (work) =>
  disconnected(await sourcesOf('dynamodb'), { StartingPosition: 'LATEST' }, work);
