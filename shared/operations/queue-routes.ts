import * as z from 'zod';
import { ADMINS } from '../platform/http/roles.ts';
import { listOf, paging, route } from '../platform/http/route.ts';
import { deadLetterSchema } from '../platform/queues/dead-letters.ts';
import { queueSchema } from '../platform/queues/queue-view.ts';
import { isPlainText } from '../platform/values/fields.ts';

const byQueue = z.object({ name: z.string().regex(/^[a-z][a-z0-9-]{0,59}$/) });
const byMessage = byQueue.extend({ id: z.string().regex(/^[\w-]{1,100}$/) });

const messageSchema = z
  .object({
    id: z.string(),
    body: z.string(),
    attributes: z.record(z.string(), z.string()),
    sentAt: z.iso.datetime(),
    receiveCount: z.int(),
  })
  .meta({ id: 'Message' });
export type MessageView = z.infer<typeof messageSchema>;

const common = { access: ADMINS, tag: 'Queues' } as const;

export const listQueuesRoute = route({
  ...common,
  id: 'listQueues',
  method: 'get',
  path: '/v1/queues',
  summary: 'List queues with their depths',
  query: z.object({ name: z.string().optional().describe('Only the queue of this name') }),
  answers: {
    200: { description: 'Every queue. `relay` is listed only while it has dead letters.', schema: listOf(queueSchema) },
  },
});

export const listTopicsRoute = route({
  ...common,
  id: 'listTopics',
  method: 'get',
  path: '/v1/topics',
  summary: 'List topics with the queues that subscribe to them',
  answers: {
    200: {
      description: 'Every topic',
      schema: listOf(z.object({ name: z.string(), subscribers: z.array(z.string()) })),
    },
  },
});

export const browseRoute = route({
  ...common,
  id: 'browseQueue',
  method: 'get',
  path: '/v1/queues/{name}/messages',
  summary: "Look at the messages on a partner's queue",
  description:
    'SQS has no peek, so this receives a sample of up to 100 messages and puts them back. Messages that the partner is handling are not shown. A queue that one of our listeners reads cannot be browsed: that would take messages from the listener.',
  params: byQueue,
  query: z.object({ limit: z.coerce.number().int().min(1).max(100).default(100) }),
  answers: { 200: { description: 'A sample, oldest first', schema: listOf(messageSchema) } },
  refusals: ['conflict'],
});

export const getMessageRoute = route({
  ...common,
  id: 'getMessage',
  method: 'get',
  path: '/v1/queues/{name}/messages/{id}',
  summary: "Look at one message on a partner's queue",
  description: 'SQS cannot fetch by id, so this searches up to 500 messages.',
  params: byMessage,
  answers: { 200: { description: 'The message', schema: messageSchema } },
  refusals: ['conflict'],
});

export const deleteMessageRoute = route({
  ...common,
  id: 'deleteMessage',
  method: 'delete',
  path: '/v1/queues/{name}/messages/{id}',
  summary: "Delete one message from a partner's queue",
  params: byMessage,
  answers: { 204: { description: 'Deleted' } },
  refusals: ['conflict'],
});

const sendableText = z.string().min(1).refine(isPlainText, 'Must not contain control characters');

export const sendMessageRoute = route({
  ...common,
  id: 'sendMessage',
  method: 'post',
  path: '/v1/queues/{name}/messages',
  summary: 'Send a message to a queue',
  params: byQueue,
  body: z.strictObject({
    body: sendableText,
    group: z
      .string()
      .regex(/^[!-~]{1,128}$/, 'Must be 1 to 128 letters, digits or punctuation')
      .optional()
      .describe("For a FIFO queue: the offering's code."),
    attributes: z
      .record(z.string().regex(/^[A-Za-z][\w-]{0,79}$/), sendableText)
      .refine((attributes) => Object.keys(attributes).length <= 9, 'Must be at most 9')
      .optional(),
  }),
  answers: { 202: { description: 'Sent' } },
  refusals: ['conflict'],
});

export const purgeRoute = route({
  ...common,
  id: 'purgeQueue',
  method: 'post',
  path: '/v1/queues/{name}/purge',
  summary: 'Delete every message on a queue',
  description:
    'This takes up to a minute, and may also delete messages sent in that time. Dead letters stay. `requests` and `waitlist` cannot be purged.',
  params: byQueue,
  body: z.strictObject({ confirm: z.string().describe("The queue's name, once more.") }),
  answers: { 202: { description: 'Under way' } },
  refusals: ['conflict'],
});

export const listDeadLettersRoute = route({
  ...common,
  id: 'listDeadLetters',
  method: 'get',
  path: '/v1/queues/{name}/dead-letters',
  summary: "List a queue's dead letters with their reasons",
  params: byQueue,
  // Each can have 256 KiB, and an answer only 6 MB.
  query: paging.extend({ limit: z.coerce.number().int().min(1).max(20).default(20) }),
  answers: { 200: { description: 'A page of dead letters, newest first', schema: listOf(deadLetterSchema) } },
});

export const getDeadLetterRoute = route({
  ...common,
  id: 'getDeadLetter',
  method: 'get',
  path: '/v1/queues/{name}/dead-letters/{id}',
  summary: 'Read a dead letter',
  params: byMessage,
  answers: { 200: { description: 'The dead letter', schema: deadLetterSchema } },
});

export const deleteDeadLetterRoute = route({
  ...common,
  id: 'deleteDeadLetter',
  method: 'delete',
  path: '/v1/queues/{name}/dead-letters/{id}',
  summary: 'Discard a dead letter',
  params: byMessage,
  answers: { 204: { description: 'Discarded' } },
});

export const retryDeadLetterRoute = route({
  ...common,
  id: 'retryDeadLetter',
  method: 'post',
  path: '/v1/queues/{name}/dead-letters/{id}/retry',
  summary: 'Put a dead letter back on its queue',
  params: byMessage,
  answers: { 202: { description: 'Sent' } },
  refusals: ['conflict'],
});

export const retryAllRoute = route({
  ...common,
  id: 'retryDeadLetters',
  method: 'post',
  path: '/v1/queues/{name}/retry',
  summary: "Put all of a queue's dead letters back on it",
  params: byQueue,
  answers: {
    200: {
      description: 'Sent, oldest first',
      schema: z.object({
        retried: z.int(),
        more: z.boolean().describe('Time ran out before the last one: call again.'),
      }),
    },
  },
  refusals: ['conflict'],
});

export const queueRoutes = [
  listQueuesRoute,
  listTopicsRoute,
  browseRoute,
  sendMessageRoute,
  getMessageRoute,
  deleteMessageRoute,
  purgeRoute,
  listDeadLettersRoute,
  getDeadLetterRoute,
  deleteDeadLetterRoute,
  retryDeadLetterRoute,
  retryAllRoute,
];
