/** People write times as the clocks at the offering show them. Everything stored is an instant. */
import { Temporal } from 'temporal-polyfill';
import type { Instant } from '../values/fields.ts';

/** As a `datetime-local` field holds it. */
export function wallClockOf(instant: Instant, zone: string): string {
  return Temporal.Instant.from(instant).toZonedDateTimeISO(zone).toPlainDateTime().toString({ smallestUnit: 'minute' });
}

export const UNREADABLE = 'Must be a date and a time, such as 2031-07-01 09:00';

/** A clock change skips or repeats some times. Then `earlier` and `later` differ. */
export interface Reading {
  kind: 'once' | 'skipped' | 'repeated';
  earlier: Temporal.ZonedDateTime;
  later: Temporal.ZonedDateTime;
}

export function readClock(clock: Temporal.PlainDateTime, zone: string): Reading {
  const earlier = clock.toZonedDateTime(zone, { disambiguation: 'earlier' });
  const later = clock.toZonedDateTime(zone, { disambiguation: 'later' });
  if (earlier.equals(later)) return { kind: 'once', earlier, later };
  return { kind: earlier.toPlainDateTime().equals(clock) ? 'repeated' : 'skipped', earlier, later };
}

export function instantAt(time: Temporal.ZonedDateTime): Instant {
  return new Date(time.epochMilliseconds).toISOString();
}

/** Reads a `datetime-local` field. Undefined if the text is no date and time. */
export function readWallClock(text: string, zone: string): Reading | undefined {
  if (!/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d$/.test(text)) return undefined;
  try {
    return readClock(Temporal.PlainDateTime.from(text), zone);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
