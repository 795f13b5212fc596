import type { DynamoDBStreamEvent } from 'aws-lambda';
import { rowWrittenIn } from '../platform/aws/stream-records.ts';
import { RELAY } from '../platform/deployment/names.ts';
import { eventSchema, type RecordedEvent } from '../platform/events/events.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { tally } from '../platform/monitoring/metrics.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import { deadLetter } from '../platform/queues/listener.ts';
import type { Queues } from '../platform/queues/queues.ts';
import { chunks } from '../platform/values/chunks.ts';
import { dispatch, type Outlets } from './dispatch.ts';
import { sendOrPostpone } from './postpone.ts';

/** Throws when SQS as a whole is down, so that Lambda keeps the stream's place and brings the batch again. */
export function relay(outlets: Outlets & { queues: Queues }): (batch: DynamoDBStreamEvent) => Promise<void> {
  const delivered = new Set<string>();
  const send = sendOrPostpone(outlets);

  /** Halves the batch until it has found the event whose message no retry would help. */
  async function dispatchOrSetAside(events: RecordedEvent[]): Promise<void> {
    try {
      await dispatch(outlets, events, delivered, send);
    } catch (error) {
      const [first, second] = events;
      if (!(error instanceof Undeliverable) || !first) throw error;
      if (second) {
        for (const half of chunks(events, Math.ceil(events.length / 2))) await dispatchOrSetAside(half);
      } else {
        const { id, type, time } = first;
        await deadLetter(outlets.queues, RELAY, { body: JSON.stringify({ id, type, time }) }, error.message);
      }
    }
  }

  return async ({ Records }) => {
    const events: RecordedEvent[] = [];
    for (const record of Records) {
      try {
        events.push(rowWrittenIn(record, eventSchema).value);
      } catch (error) {
        // An unreadable row would block its shard for a day. The row stays in the table, so its key is enough.
        const key = { pk: record.dynamodb?.Keys?.pk?.S, sk: record.dynamodb?.Keys?.sk?.S };
        await deadLetter(
          outlets.queues,
          RELAY,
          { body: JSON.stringify(key) },
          `The event row cannot be read. ${describeError(error)}`,
        );
      }
    }
    await dispatchOrSetAside(events);
    delivered.clear();
    const count = (...types: string[]): number => events.filter(({ type }) => types.includes(type)).length;
    tally('Registrations', count('registration.confirmed', 'registration.waitlisted'));
    tally('QueuedRequests', count('registration.queued'));
    for (const { id, type, correlationId } of events) log.info('Relayed an event', { event: id, type, correlationId });
  };
}
