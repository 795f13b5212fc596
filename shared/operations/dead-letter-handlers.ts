import { fileUnlessErased } from '../personal-data/late-letters.ts';
import type { QueueDescription } from '../platform/deployment/names.ts';
import type { Api } from '../platform/http/api.ts';
import { type DeadLetter, deadLetterKey, deadLetters, filedFor } from '../platform/queues/dead-letters.ts';
import { queueNamed } from '../platform/queues/depths.ts';
import type { Queues } from '../platform/queues/queues.ts';
import { type Row, remove } from '../platform/store/table.ts';
import { timeLimit } from '../platform/time/time-limit.ts';
import { notFound } from '../platform/values/refusal.ts';
import { realQueueNamed } from './queue-handlers.ts';
import {
  deleteDeadLetterRoute,
  getDeadLetterRoute,
  listDeadLettersRoute,
  retryAllRoute,
  retryDeadLetterRoute,
} from './queue-routes.ts';

const FILING_SECONDS = 8;
const RETRYING_SECONDS = 12;

export function serveDeadLetters(api: Api, queues: Queues, all: QueueDescription[]): void {
  const { store } = api;
  const { table } = store;

  async function get({ name, id }: { name: string; id: string }): Promise<Row<DeadLetter>> {
    const row = await table.get(deadLetters, deadLetterKey(queueNamed(all, name).name, id));
    if (!row) throw notFound(`dead letter ${id} on ${name}`);
    return row;
  }

  /** Sends first: a crash in between repeats a message, which is harmless, and never loses one. */
  async function retry(queue: QueueDescription, rows: Row<DeadLetter>[]): Promise<void> {
    await queues.send(
      queue,
      rows.map(({ value: { body, attributes, group } }) => ({ body, attributes, group })),
    );
    await Promise.all(rows.map(({ key }) => table.commit([remove(key)])));
  }

  api.serve(listDeadLettersRoute, async ({ params, query }) => {
    const queue = queueNamed(all, params.name);
    if (query.cursor === undefined) await fileUnlessErased(store, queues, queue, timeLimit(FILING_SECONDS));
    const { items, next } = await table.query(deadLetters, { ...filedFor(queue.name), ...query, reverse: true });
    return { status: 200, body: { items: items.map(({ value }) => value), next } };
  });

  api.serve(getDeadLetterRoute, async ({ params }) => ({ status: 200, body: (await get(params)).value }));

  api.serve(deleteDeadLetterRoute, async ({ params }) => {
    await table.commit([remove((await get(params)).key)]);
    return { status: 204 };
  });

  api.serve(retryDeadLetterRoute, async ({ params }) => {
    await retry(realQueueNamed(all, params.name), [await get(params)]);
    return { status: 202 };
  });

  api.serve(retryAllRoute, async ({ params }) => {
    const queue = realQueueNamed(all, params.name);
    const allFiled = await fileUnlessErased(store, queues, queue, timeLimit(FILING_SECONDS));
    const hasTime = timeLimit(RETRYING_SECONDS);
    let retried = 0;
    let cursor: string | undefined;
    do {
      const page = await table.query(deadLetters, { ...filedFor(queue.name), limit: 50, cursor });
      await retry(queue, page.items);
      retried += page.items.length;
      cursor = page.next ?? undefined;
    } while (cursor !== undefined && hasTime());
    return { status: 200, body: { retried, more: !allFiled || cursor !== undefined } };
  });
}
