import type { Partner } from '../platform/deployment/partner-settings.ts';
import type { Dispatch } from '../platform/events/destination.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { describeError } from '../platform/monitoring/log.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import type { Queues, Topic } from '../platform/queues/queues.ts';
import { DESTINATIONS } from './destinations.ts';

export interface Outlets {
  queues: Pick<Queues, 'send'>;
  catalog: Topic;
  partners: Partner[];
}

/** Throws if no feature knows the event, or if it does not fit its type. */
export function dispatchesFor(event: RecordedEvent, partners: Partner[]): Dispatch[] {
  try {
    const known = DESTINATIONS.map((destination) => destination(event, partners)).filter((sent) => sent !== undefined);
    if (known.length === 0) throw new Error(`No feature has events of the type ${event.type}`);
    return known.flat();
  } catch (error) {
    throw new Undeliverable(`The event row cannot be read. ${describeError(error)}`);
  }
}

/** What one destination gets. */
interface Share {
  marks: string[];
  dispatches: Map<unknown, Dispatch>;
}

/** Sends messages that all have the same destination. */
export type Send = (dispatches: Dispatch[]) => Promise<void>;

export function destinationOf(next: Dispatch): string {
  return 'queue' in next ? next.queue.name : `topic ${next.topic}`;
}

export function sendTogether({ queues, catalog }: Outlets, dispatches: Dispatch[]): Promise<void> {
  const [first] = dispatches;
  return first && 'queue' in first
    ? queues.send(
        first.queue,
        dispatches.flatMap((dispatch) => ('queue' in dispatch ? dispatch.message : [])),
      )
    : catalog.publish(dispatches.flatMap((dispatch) => ('topic' in dispatch ? dispatch.message : [])));
}

/**
 * Sends the messages of these events, to all destinations at once, and throws if any did not take its share.
 * `delivered` notes what went out, so that a second try after a failure spares the destinations that were fine.
 */
export async function dispatch(
  outlets: Outlets,
  events: RecordedEvent[],
  delivered: Set<string> = new Set(),
  send: Send = (dispatches) => sendTogether(outlets, dispatches),
): Promise<void> {
  const shares = new Map<string, Share>();
  for (const event of events) {
    for (const next of dispatchesFor(event, outlets.partners)) {
      const destination = destinationOf(next);
      const mark = `${event.id} ${destination}`;
      if (delivered.has(mark)) continue;
      const share: Share = shares.get(destination) ?? { marks: [], dispatches: new Map() };
      shares.set(destination, share);
      share.marks.push(mark);
      const key = ('mergeKey' in next && next.mergeKey) || next;
      if (!share.dispatches.has(key)) share.dispatches.set(key, next);
    }
  }
  const outcomes = await Promise.allSettled(
    [...shares.values()].map(async ({ marks, dispatches }) => {
      await send([...dispatches.values()]);
      for (const mark of marks) delivered.add(mark);
    }),
  );
  const failures = outcomes.flatMap((outcome): unknown[] => (outcome.status === 'rejected' ? [outcome.reason] : []));
  // An outage comes first, or a refused message would take with it what a retry can still deliver.
  if (failures.length > 0) throw failures.find((failure) => !(failure instanceof Undeliverable)) ?? failures[0];
}
