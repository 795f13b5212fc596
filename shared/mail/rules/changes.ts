import type { Schedule } from '../../catalog/rules/offering-details.ts';
import { localPeriod } from '../../platform/time/in-words.ts';

export interface Change {
  what: string;
  before: string;
  after: string;
}

function describeSessions(schedule: Schedule): string[] {
  return (schedule.sessions ?? []).map(({ startsAt, endsAt, location }) =>
    [localPeriod({ ...schedule, startsAt, endsAt }), location].filter(Boolean).join(', '),
  );
}

/** Sessions that are on both sides are no news, wherever they now stand in the list. */
function sessionChanges(before: string[], after: string[]): Change[] {
  const gone = before.filter((session) => !after.includes(session));
  const added = after.filter((session) => !before.includes(session));
  return Array.from({ length: Math.max(gone.length, added.length) }, (_, at) => {
    const [was, is] = [gone[at], added[at]];
    const number = is === undefined ? before.indexOf(was ?? '') : after.indexOf(is);
    return { what: `Session ${number + 1}`, before: was ?? 'not planned', after: is ?? 'cancelled' };
  });
}

function changesBetween(before: Schedule, after: Schedule): Change[] {
  const sessions = (schedule: Schedule): string[] =>
    schedule.sessions ? describeSessions(schedule) : [localPeriod(schedule)];
  const times =
    before.sessions || after.sessions
      ? sessionChanges(sessions(before), sessions(after))
      : [{ what: 'The time', before: localPeriod(before), after: localPeriod(after) }];
  return [...times, { what: 'The place', before: before.location, after: after.location }].filter(
    (change) => change.before !== change.after,
  );
}

/** What an edit changed, without what a later edit has changed again. That one has a mail of its own. */
export function changesThatHold({ before, after }: { before: Schedule; after: Schedule }, current: Schedule): Change[] {
  const overtaken = changesBetween(after, current);
  const isBack = (change: Change): boolean =>
    change.after === 'cancelled' && overtaken.some((later) => later.after === change.before);
  return changesBetween(before, after).filter(
    (change) => !isBack(change) && !overtaken.some((later) => later.before === change.after),
  );
}
