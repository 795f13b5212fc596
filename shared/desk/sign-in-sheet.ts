import { listRoster } from '../booking/roster.ts';
import { refuseIfCalledOff } from '../booking/rules/move.ts';
import { hasSeat } from '../booking/rules/registration.ts';
import { readRun } from '../booking/situation.ts';
import { type Session, sessionsOf } from '../catalog/rules/offering-details.ts';
import type { Table } from '../platform/store/table.ts';
import { counted } from '../platform/values/counted.ts';
import { invalidFields, Refusal } from '../platform/values/refusal.ts';
import { type Letterhead, readLetterhead } from '../print/letterhead.ts';

export const SESSIONS_PER_PAGE = 6;

/** Keeps the drawing well within the time that a request may take. */
const MAX_ROWS = 1000;

export interface SignInSheet {
  code: string;
  title: string;
  timeZone: string;
  allDay?: boolean;
  sessions: (Session & { number: number })[];
  students: { name: string; confirmationNumber: string }[];
  letterhead?: Letterhead;
}

const alphabet = new Intl.Collator('en');

export function byName(one: { name: string }, other: { name: string }): number {
  return alphabet.compare(one.name, other.name);
}

export async function readSignInSheet(table: Table, code: string, session?: number): Promise<SignInSheet> {
  const { offering, course } = await readRun(table, code);
  refuseIfCalledOff(offering);
  const all = sessionsOf(offering.details).map((each, at) => ({ ...each, number: at + 1 }));
  const sessions = all.filter(({ number }) => number === (session ?? number));
  if (sessions.length === 0)
    throw invalidFields([{ field: 'session', message: `This offering has ${counted(all.length, 'session')}` }]);
  if (offering.confirmed * Math.ceil(sessions.length / SESSIONS_PER_PAGE) > MAX_ROWS) {
    throw new Refusal(
      'answer-too-large',
      `The sheet would have more than ${MAX_ROWS} rows. Ask for one session, or export the roster.`,
    );
  }
  const { items } = await listRoster(table, offering, { limit: offering.confirmed + offering.offered + 1 });
  const { timeZone, allDay } = offering.details;
  const students = items.filter(hasSeat).sort(byName);
  const letterhead = await readLetterhead(table);
  return { code: offering.code, title: course.details.title, timeZone, allDay, sessions, students, letterhead };
}
