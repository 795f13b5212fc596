import type { Schedule } from '../../catalog/rules/offering-details.ts';
import { localPeriod } from '../../platform/time/in-words.ts';

export interface Change {
  /** A number is a session's, counted from 1. */
  what: 'time' | 'place' | number;
  /** Absent for a session that is new. */
  before?: string;
  /** Absent for a session that is cancelled. */
  after?: string;
}

function describeSessions(schedule: Schedule, locale?: string): string[] {
  if (!schedule.sessions) return [localPeriod(schedule, locale)];
  return schedule.sessions.map(({ startsAt, endsAt, location }) =>
    [localPeriod({ ...schedule, startsAt, endsAt }, locale), location].filter(Boolean).join(', '),
  );
}

/** Sessions that are on both sides are no news, wherever they now stand in the list. */
function sessionChanges(before: string[], after: string[]): Change[] {
  const gone = before.filter((session) => !after.includes(session));
  const added = after.filter((session) => !before.includes(session));
  return Array.from({ length: Math.max(gone.length, added.length) }, (_, at) => {
    const [was, is] = [gone[at], added[at]];
    const number = is === undefined ? before.indexOf(was ?? '') : after.indexOf(is);
    return { what: number + 1, before: was, after: is };
  });
}

function changesBetween(before: Schedule, after: Schedule, locale?: string): Change[] {
  const times: Change[] =
    before.sessions || after.sessions
      ? sessionChanges(describeSessions(before, locale), describeSessions(after, locale))
      : [{ what: 'time', before: localPeriod(before, locale), after: localPeriod(after, locale) }];
  const place: Change = { what: 'place', before: before.location, after: after.location };
  return [...times, place].filter((change) => change.before !== change.after);
}

/** What an edit changed, without what a later edit has changed again. That one has a mail of its own. */
export function changesThatHold(
  { before, after }: { before: Schedule; after: Schedule },
  current: Schedule,
  locale?: string,
): Change[] {
  const overtaken = changesBetween(after, current, locale);
  return changesBetween(before, after, locale).filter((change) =>
    overtaken.every((later) =>
      change.after === undefined ? later.after !== change.before : later.before !== change.after,
    ),
  );
}
