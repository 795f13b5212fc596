import type { QueueDescription } from '../deployment/names.ts';
import { deadLettersOf } from '../deployment/names.ts';
import type { Table } from '../store/table.ts';
import { notFound } from '../values/refusal.ts';
import { filedFor } from './dead-letters.ts';
import type { QueueView } from './queue-view.ts';
import type { Queues } from './queues.ts';

export function queueNamed(all: QueueDescription[], name: string): QueueDescription {
  const queue = all.find((candidate) => candidate.name === name);
  if (!queue) throw notFound(`queue ${name}`);
  return queue;
}

export async function viewQueue(table: Table, queues: Queues, queue: QueueDescription): Promise<QueueView> {
  const { name, purpose, fifo = false, readBy, topic, streamed } = queue;
  const [depth, unfiled, filed] = await Promise.all([
    streamed ? { waiting: 0, inFlight: 0 } : queues.depth(queue),
    queues.depth(deadLettersOf(queue)),
    table.count(filedFor(name)),
  ]);
  return { name, ...depth, deadLetters: unfiled.waiting + filed, purpose, fifo, readBy, topic };
}
