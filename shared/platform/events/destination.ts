import type { QueueName } from '../deployment/names.ts';
import type { Partner } from '../deployment/partner-settings.ts';
import type { Outgoing, Publication } from '../queues/queues.ts';
import { cloudEvent } from './cloud-event.ts';
import type { Fact, FactSchema, RecordedEvent } from './events.ts';
import { factIn } from './events.ts';

export type Dispatch =
  | { queue: QueueName; message: Outgoing /** Of several with the same key, one is enough. */; mergeKey?: string }
  | { topic: 'catalog'; message: Publication };

/** The messages that an event causes, or undefined if the event is not of the kind that this one knows. */
export type Destination = (event: RecordedEvent, partners: Partner[]) => Dispatch[] | undefined;

export function on<Known extends Fact>(
  schema: FactSchema<Known>,
  send: (event: RecordedEvent<Known>, partners: Partner[]) => Dispatch[],
): Destination {
  return (event, partners) => {
    const known = factIn(schema, event);
    return known && send(known, partners);
  };
}

/** Passes the event on as it is. */
export function forward(
  event: RecordedEvent,
  queue: QueueName,
  how: Pick<Outgoing, 'group' | 'delaySeconds'> = {},
): Dispatch[] {
  return [{ queue, message: { body: JSON.stringify(cloudEvent(event, event.type, event.data)), ...how } }];
}
