import { EVENT_ROW_PREFIX } from '../deployment/names.ts';
import { type IndexEntry, type Key, type Range, startingWith, type Table, type Write } from '../store/table.ts';
import { DAY, type Instant, plusSeconds } from '../values/fields.ts';
import { newId } from '../values/ids.ts';
import { eventSchema, type Fact, type Origin, type RecordedEvent } from './events.ts';

export const events = { schema: eventSchema };

/** A partition takes 1,000 events a second, and a request in a rush makes two. */
const PARTS_OF_A_DAY = 12;

function partOfDay(moment: Instant, part: number): string {
  return `EVENTS#${moment.slice(0, 10)}${part === 0 ? '' : `#${part}`}`;
}

/** An event's entry in the `list` index. Its id ends in random digits. */
export function listingOf({ id, time }: Pick<RecordedEvent, 'id' | 'time'>): Key {
  return { pk: partOfDay(time, Number.parseInt(id.slice(-4), 16) % PARTS_OF_A_DAY), sk: id };
}

/** The first events of one UTC day in order, with their types as the summary. `cut` says that there are more. */
export async function eventsOfDay(
  table: Table,
  moment: Instant,
  range: Pick<Range, 'between'> & { limit: number },
): Promise<{ items: IndexEntry[]; cut: boolean }> {
  const pages = await Promise.all(
    Array.from({ length: PARTS_OF_A_DAY }, (_, part) =>
      table.queryIndex('list', { ...range, pk: partOfDay(moment, part) }),
    ),
  );
  const all = pages.flatMap(({ items }) => items).sort((one, other) => (one.sortKey < other.sortKey ? -1 : 1));
  return { items: all.slice(0, range.limit), cut: all.length > range.limit || pages.some(({ next }) => next !== null) };
}

export function eventsBeside({ pk }: Key): Range {
  return { pk, between: startingWith(EVENT_ROW_PREFIX) };
}

export interface Entry {
  /** The row that the event is about. It is filed in that row's partition, and erased with it. */
  beside: Key;
  subject: string;
  fact: Fact;
  keepDays?: number;
}

/** The write that records a fact. Once it commits, the relay sends the fact's messages. */
export function record({ beside, subject, fact, keepDays }: Entry, origin: Origin, now: Instant): Write {
  const event: RecordedEvent = { ...fact, ...origin, id: newId(now), subject, time: now };
  const placement = {
    key: { pk: beside.pk, sk: `${EVENT_ROW_PREFIX}${event.id}` },
    indexes: { list: listingOf(event) },
    summary: event.type,
    expiresAt: keepDays === undefined ? undefined : plusSeconds(now, keepDays * DAY),
  };
  return { action: 'put', placement, value: event, seen: 'any' };
}
