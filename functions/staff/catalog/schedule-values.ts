/**
 * When an offering meets, as its form has it. A plain one has a start and an end, which a rule can repeat. Once it has
 * sessions, the form lists them, and its own start and end follow from them.
 */
import { Temporal } from 'temporal-polyfill';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { MAX_SESSIONS } from '../../../shared/catalog/rules/offering-details.ts';
import { daysOf } from '../../../shared/platform/time/in-words.ts';
import { instantAt, readWallClock } from '../../../shared/platform/time/wall-clock.ts';
import type { Instant } from '../../../shared/platform/values/fields.ts';
import { filled, type Typed } from '../frame/posted-form.ts';
import { clockValues, type FormReader, zoneBehind } from './clock-fields.ts';
import { type Meeting, patternedOn, RULES, repeatsOf } from './repeat.ts';

export const SESSION_SLOTS = Array.from({ length: MAX_SESSIONS }, (_, slot) => slot);

/** Comes before the names of a session's fields. The offering's own have nothing before theirs. */
export const sessionPrefix = (slot: number): string => `sessions.${slot}.`;

/** The repeat rule of a copy: like the sessions of what is copied. */
export const AS_COPIED = 'copy';

const edgesOf = (typed: Typed): [string, string] => (typed.allDay ? ['firstDay', 'lastDay'] : ['startsAt', 'endsAt']);

export function usedSessions(typed: Typed): number[] {
  return SESSION_SLOTS.filter((slot) => edgesOf(typed).some((edge) => filled(typed[sessionPrefix(slot) + edge])));
}

export const listsSessions = (typed: Typed): boolean =>
  typed.startsAt === undefined && typed.firstDay === undefined && usedSessions(typed).length > 0;

/** Both times and days, so that ticking "Whole days" finds its fields filled in. */
function meetingValues(prefix: string, { startsAt, endsAt }: Meeting, timeZone: string): Typed {
  const { first, last } = daysOf({ startsAt, endsAt, timeZone });
  return {
    ...clockValues(`${prefix}startsAt`, startsAt, timeZone),
    ...clockValues(`${prefix}endsAt`, endsAt, timeZone),
    [`${prefix}firstDay`]: first,
    [`${prefix}lastDay`]: first === last ? '' : last,
  };
}

export function scheduleValues(offering: OfferingView): Typed {
  const zone = zoneBehind(offering.timeZone);
  if (!offering.sessions) return meetingValues('', offering, zone);
  return Object.fromEntries(
    offering.sessions.flatMap((session, slot) => [
      ...Object.entries(meetingValues(sessionPrefix(slot), session, zone)),
      [`${sessionPrefix(slot)}location`, session.location],
    ]),
  );
}

function readDay(form: FormReader, name: string): Temporal.PlainDate | undefined {
  const reading = readWallClock(`${filled(form.typed[name])}T12:00`, 'UTC');
  return reading?.earlier.toPlainDate() ?? form.object(name, 'Must be a date, such as 2031-07-01');
}

function readDays(form: FormReader, prefix: string, saved: Meeting | undefined): Partial<Meeting> {
  const first = readDay(form, `${prefix}firstDay`);
  const last = filled(form.typed[`${prefix}lastDay`]) ? readDay(form, `${prefix}lastDay`) : first;
  if (!first || !last) return {};
  if (Temporal.PlainDate.compare(last, first) < 0) {
    form.object(`${prefix}lastDay`, 'Must not be before the first day');
    return {};
  }
  // A program may have given its days other hours. Changing those would mail everyone.
  const before = saved && daysOf({ ...saved, timeZone: form.zone });
  if (before?.first === first.toString() && before.last === last.toString()) return saved ?? {};
  const midnight = (day: Temporal.PlainDate): Instant => instantAt(day.toZonedDateTime(form.zone));
  return { startsAt: midnight(first), endsAt: midnight(last.add({ days: 1 })) };
}

/** `prefix` says where in the form it was typed. One that a rule made has none. */
type TypedMeeting = Meeting & { prefix?: string };

function readMeeting(form: FormReader, prefix: string, saved: Meeting | undefined, wasAllDay: boolean): TypedMeeting[] {
  const { startsAt, endsAt } = form.typed.allDay
    ? readDays(form, prefix, wasAllDay ? saved : undefined)
    : {
        startsAt: form.time(`${prefix}startsAt`, saved?.startsAt),
        endsAt: form.time(`${prefix}endsAt`, saved?.endsAt),
      };
  if (!startsAt || !endsAt) return [];
  if (endsAt <= startsAt) form.object(`${prefix}endsAt`, 'Must be after the start');
  return [{ prefix, startsAt, endsAt, location: prefix ? filled(form.typed[`${prefix}location`]) : undefined }];
}

function readRepeats(form: FormReader, first: Meeting | undefined, copied: OfferingView | undefined): Meeting[] {
  const { repeat = '', sessionCount } = form.typed;
  if (repeat === AS_COPIED && copied?.sessions)
    return first ? patternedOn(first, form.zone, copied.sessions, zoneBehind(copied.timeZone)) : [];
  const rule = RULES.get(repeat);
  const count = form.count('sessionCount') ?? 0;
  if (!rule) {
    if (filled(sessionCount)) form.object('repeat', 'Choose how often, or clear the number of sessions');
  } else if (count < 2 || count > MAX_SESSIONS) form.object('sessionCount', `Must be from 2 to ${MAX_SESSIONS}`);
  else if (first) return repeatsOf(first, form.zone, rule, count);
  return [];
}

export interface TypedSchedule {
  startsAt: Instant;
  endsAt: Instant;
  sessions: Meeting[] | null;
}

/** Undefined only after an objection. */
export function readSchedule(form: FormReader, saved?: OfferingView, copied?: OfferingView): TypedSchedule | undefined {
  const { typed } = form;
  const wasAllDay = saved?.allDay === true && saved.timeZone === form.zone;
  const [own] = listsSessions(typed) ? [] : readMeeting(form, '', saved, wasAllDay);
  const ownLocation = typed.repeat === AS_COPIED ? copied?.sessions?.[0]?.location : undefined;
  const meetings: TypedMeeting[] = [
    ...(own ? [{ ...own, location: ownLocation }] : []),
    ...readRepeats(form, own, copied),
    ...usedSessions(typed).flatMap((slot) =>
      readMeeting(form, sessionPrefix(slot), saved?.sessions?.[slot], wasAllDay),
    ),
  ].sort((one, other) => one.startsAt.localeCompare(other.startsAt));

  for (const [at, { startsAt, prefix }] of meetings.entries()) {
    if (startsAt >= (meetings[at - 1]?.endsAt ?? '')) continue;
    if (prefix !== undefined) form.object(prefix + edgesOf(typed)[0], 'Overlaps another session');
    else form.object('repeat', 'The sessions would overlap. Above, give the start and end of the first session only.');
  }

  const [first, last] = [meetings[0], meetings.at(-1)];
  if (!first || !last) return undefined;
  const isPlain = meetings.length === 1 && !first.location && saved?.sessions?.length !== 1;
  // A program may have set the offering's own start and end wider than its sessions.
  return {
    startsAt: first.startsAt === saved?.sessions?.[0]?.startsAt ? saved.startsAt : first.startsAt,
    endsAt: last.endsAt === saved?.sessions?.at(-1)?.endsAt ? saved.endsAt : last.endsAt,
    sessions: isPlain ? null : meetings.map(({ prefix: _, ...meeting }) => meeting),
  };
}
