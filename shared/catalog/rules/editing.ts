/** The rules for changing the catalog. */

import type { Instant } from '../../platform/values/fields.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import { reminderTime } from './agenda.ts';
import { isOver, type Offering } from './offering.ts';
import { type OfferingDetails, scheduleSchema, sessionsOf } from './offering-details.ts';
import { formerQuestionsAfter } from './questions.ts';
import type { Task } from './round.ts';

/** What the editor believes is there: any of these versions, anything at all, or nothing. */
export type Expectation = number[] | 'present' | 'absent';

export function checkExpectation(
  current: { version: number; editedVersion?: number } | undefined,
  expected: Expectation | undefined,
): void {
  if (expected === undefined) return;
  if (expected === 'absent') {
    if (current) throw new Refusal('edit-conflict', 'That code is already in use.');
    return;
  }
  if (!current) throw new Refusal('edit-conflict', 'It does not exist, so it cannot match the version you sent.');
  const { version, editedVersion = version } = current;
  if (expected !== 'present' && !expected.some((seen) => seen >= editedVersion && seen <= version)) {
    throw new Refusal('edit-conflict', `Someone else has changed it. Read version ${version} and edit that.`);
  }
}

/** Compares plain data whatever the order of its fields. An undefined field counts as absent. */
export function isSame(one: object, other: object): boolean {
  const sorted = (_: string, value: unknown): unknown =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return JSON.stringify(one, sorted) === JSON.stringify(other, sorted);
}

export function newOffering(code: string, details: OfferingDetails): Offering {
  return {
    code,
    details,
    status: 'scheduled',
    version: 0,
    editedVersion: 0,
    scheduleVersion: 0,
    availability: 'closed',
    confirmed: 0,
    offered: 0,
    waiting: 0,
    nextTicket: 1,
    line: '',
    lineFrom: 1,
    reminded: false,
    rounds: 0,
  };
}

export interface Edit {
  offering: Offering;
  tasks: Task[];
}

/** Replaces the details and nothing else: seat counts carry over, even past a smaller capacity. */
export function editOffering(offering: Offering, details: OfferingDetails, now: Instant): Edit {
  if (offering.status === 'cancelled') {
    throw new Refusal('offering-cancelled', 'This offering has been called off. Create a new one under another code.');
  }
  const formerQuestions =
    offering.nextTicket === 1
      ? undefined
      : formerQuestionsAfter(offering.formerQuestions, offering.details.questions, details.questions);
  const edited = reschedule({ ...offering, details, formerQuestions, editedAt: now }, offering, now);
  const told = offering.toldSchedule ?? scheduleSchema.parse(offering.details);
  const after = scheduleSchema.parse(details);
  // Correcting the record of a past course is no news, and neither is a mistyped year.
  if (isOver(edited, now))
    return { offering: { ...edited, toldSchedule: isSame(told, after) ? undefined : told }, tasks: [] };

  const tasks: Task[] = [];
  if (!isSame(told, after)) tasks.push({ kind: 'tell-change', before: told, after });
  if (details.joining !== undefined && details.joining !== offering.details.joining)
    tasks.push({ kind: 'tell-joining' });
  return { offering: { ...edited, toldSchedule: undefined }, tasks };
}

function reschedule(edited: Offering, before: Offering, now: Instant): Offering {
  if (isSame(scheduleSchema.parse(before.details), scheduleSchema.parse(edited.details))) return edited;
  // A new date earns a new reminder only if its time is still to come. Otherwise the mail about the change serves.
  const remindAgain = before.details.startsAt !== edited.details.startsAt && (reminderTime(edited) ?? now) > now;
  return {
    ...edited,
    scheduleVersion: before.scheduleVersion + 1,
    mostSessions: Math.max(before.mostSessions ?? 1, sessionsOf(before.details).length),
    reminded: before.reminded && !remindAgain,
  };
}

export function callOff(offering: Offering, reason: string | undefined): Edit {
  return { offering: { ...offering, status: 'cancelled' }, tasks: [{ kind: 'call-off', reason }] };
}
