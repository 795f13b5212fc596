import { mayBePurged } from '../booking/queues.ts';
import { MAIL_EVENTS_TOPIC } from '../mail/feedback-messages.ts';
import { URGENT_MAIL } from '../mail/messages.ts';
import { CATALOG_TOPIC, type QueueDescription, RELAY_RETRIES } from '../platform/deployment/names.ts';
import type { Api } from '../platform/http/api.ts';
import { queueNamed, viewQueue } from '../platform/queues/depths.ts';
import type { Queues } from '../platform/queues/queues.ts';
import { invalidFields, notFound, Refusal } from '../platform/values/refusal.ts';
import { look } from './browse.ts';
import {
  browseRoute,
  deleteMessageRoute,
  getMessageRoute,
  listQueuesRoute,
  listTopicsRoute,
  type MessageView,
  purgeRoute,
  sendMessageRoute,
} from './queue-routes.ts';

/** For what needs the queue itself, and not only its dead letters. */
export function realQueueNamed(all: QueueDescription[], name: string): QueueDescription {
  const queue = queueNamed(all, name);
  if (queue.streamed)
    throw new Refusal('conflict', 'The relay reads a stream, not a queue. Replay the time range instead.');
  return queue;
}

export function serveQueues(api: Api, queues: Queues, all: QueueDescription[]): void {
  async function find({ name, id }: { name: string; id: string }, remove: boolean): Promise<MessageView> {
    const seen = await look(queues, realQueueNamed(all, name), { atMost: 500, until: id, remove });
    const message = seen.find((candidate) => candidate.id === id);
    if (!message) throw notFound(`message ${id} among those that SQS showed. Its reader may have taken it`);
    return message;
  }

  api.serve(listQueuesRoute, async ({ query }) => {
    const asked = all.filter(({ name }) => query.name === undefined || name === query.name);
    const views = await Promise.all(asked.map((queue) => viewQueue(api.store.table, queues, queue)));
    return {
      status: 200,
      body: { items: views.filter((view, at) => !asked[at]?.streamed || view.deadLetters > 0), next: null },
    };
  });

  api.serve(listTopicsRoute, async () => {
    const subscribersOf = (name: string): string[] =>
      all.filter(({ topic }) => topic === name).map((queue) => queue.name);
    const items = [CATALOG_TOPIC, MAIL_EVENTS_TOPIC].map((name) => ({ name, subscribers: subscribersOf(name) }));
    return { status: 200, body: { items, next: null } };
  });

  api.serve(browseRoute, async ({ params, query }) => ({
    status: 200,
    body: { items: await look(queues, realQueueNamed(all, params.name), { atMost: query.limit }), next: null },
  }));

  api.serve(getMessageRoute, async ({ params }) => ({ status: 200, body: await find(params, false) }));

  api.serve(deleteMessageRoute, async ({ params }) => {
    await find(params, true);
    return { status: 204 };
  });

  api.serve(sendMessageRoute, async ({ params, body }) => {
    const queue = realQueueNamed(all, params.name);
    if (queue.fifo && body.group === undefined) {
      throw invalidFields([{ field: 'group', message: "A FIFO queue needs a message group: the offering's code" }]);
    }
    await queues.send(queue, [{ ...body, group: queue.fifo ? body.group : undefined }]);
    return { status: 202 };
  });

  api.serve(purgeRoute, async ({ params, body }) => {
    const queue = realQueueNamed(all, params.name);
    if (!mayBePurged(queue.name)) {
      throw new Refusal(
        'conflict',
        `${queue.name} cannot be purged: students' accepted requests would never be decided.`,
      );
    }
    if (queue.name === URGENT_MAIL.name || queue.name === RELAY_RETRIES.name) {
      throw new Refusal(
        'conflict',
        `${queue.name} cannot be purged: seats would stay held for students who are never told.`,
      );
    }
    if (body.confirm !== queue.name)
      throw invalidFields([{ field: 'confirm', message: `Must be the queue's name, ${queue.name}` }]);
    await queues.purge(queue);
    return { status: 202 };
  });
}
