import { EVENT_ROW_PREFIX } from '../deployment/names.ts';
import { type Key, type Range, startingWith, type Write } from '../store/table.ts';
import { DAY, type Instant, plusSeconds } from '../values/fields.ts';
import { newId } from '../values/ids.ts';
import { eventSchema, type Fact, type Origin, type RecordedEvent } from './events.ts';

export const events = { schema: eventSchema };

/** In the `list` index: one UTC day's events, with their types as the summary. */
export function eventsOfDay(moment: Instant): string {
  return `EVENTS#${moment.slice(0, 10)}`;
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
    indexes: { list: { pk: eventsOfDay(now), sk: event.id } },
    summary: event.type,
    expiresAt: keepDays === undefined ? undefined : plusSeconds(now, keepDays * DAY),
  };
  return { action: 'put', placement, value: event, seen: 'any' };
}
