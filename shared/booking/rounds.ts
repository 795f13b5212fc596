import { rounds, roundsOf } from '../catalog/catalog-rows.ts';
import type { Round, Task } from '../catalog/rules/round.ts';
import type { Origin } from '../platform/events/events.ts';
import { Contention } from '../platform/store/contention.ts';
import { put, type Row, remove, type Store, type Table, type Write } from '../platform/store/table.ts';
import { foldEmail } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import type { BookingMail } from './mails.ts';
import type { Notice } from './notices.ts';
import { getRegistrations, pointers, rosterOf, ticketOf } from './registration-rows.ts';
import { everRegistered } from './roster.ts';
import { complete } from './rules/attendance.ts';
import { refuseIfCalledOff } from './rules/move.ts';
import type { Registration } from './rules/registration.ts';
import { concerns } from './rules/round-audience.ts';
import { cancel } from './rules/seating.ts';
import { Sitting, STUDENTS_PER_SITTING } from './sitting.ts';

/** One attempt at starting a round that staff asked for. The wait-list listener carries it out. */
export async function startRound(
  store: Store,
  offering: string,
  task: Extract<Task, { kind: 'announce' | 'complete' }>,
  origin: Origin,
  ...also: Write[]
): Promise<void> {
  const sitting = await Sitting.open(store, offering, origin);
  if (task.kind === 'complete') refuseIfCalledOff(sitting.offering);
  const calledOff = sitting.offering.status === 'cancelled';
  sitting.startRound(task.kind === 'announce' && calledOff ? { ...task, calledOff } : task);
  sitting.nudge();
  sitting.add(...also);
  await sitting.commit();
}

/** `quiet` is set for all but the first of several students under one address. */
function visit(sitting: Sitting, round: Round, row: Row<Registration>, quiet: boolean): void {
  const { task, actor, correlationId, startedAt } = round;
  const { offering, now } = sitting;
  const origin = { actor, correlationId, requestedAt: startedAt };
  const tell = (template: BookingMail, more: Partial<Notice> = {}): void => {
    if (!quiet) sitting.tell(row.value, { template, ...more, toContact: row.value.sharesAddress }, origin);
  };
  switch (task.kind) {
    case 'call-off': {
      const message = task.reason ? { body: task.reason } : undefined;
      const move = cancel(offering, row.value, { byStaff: true, code: 'called-off' }, now);
      sitting.apply(row, move && { ...move, quiet }, { origin, message });
      break;
    }
    case 'complete':
      sitting.apply(row, complete(offering, row.value, now), { origin });
      break;
    case 'remind':
      tell('reminder');
      break;
    case 'tell-joining':
      tell('joining');
      break;
    case 'tell-change':
      tell('changed', { change: { before: task.before, after: task.after } });
      break;
    case 'announce':
      tell('announcement', { message: { subject: task.subject, body: task.body }, invitation: task.invitation });
      break;
  }
}

/** The next few students, and the round as it stands after them, unless they are the last. */
async function nextStretch(table: Table, round: Round): Promise<{ students: Row<Registration>[]; rest?: Round }> {
  const { offering, task, cursor, fromTicket, toTicket } = round;
  if (task.kind === 'announce' && task.calledOff) {
    const { items, next } = await everRegistered(table, offering, { limit: STUDENTS_PER_SITTING, cursor });
    return { students: items, rest: next === null ? undefined : { ...round, cursor: next } };
  }
  const { items, next } = await table.query(pointers, {
    ...rosterOf(offering, fromTicket, toTicket),
    limit: STUDENTS_PER_SITTING,
  });
  const last = next === null ? undefined : items.at(-1);
  return {
    students: await getRegistrations(
      table,
      items.map(({ value }) => value.confirmationNumber),
    ),
    rest: last && { ...round, fromTicket: ticketOf(last.key) + 1 },
  };
}

/** Takes the oldest round a few students further. Its place moves in the same transaction, so nobody is visited twice. */
export async function advanceRound(sitting: Sitting, table: Table): Promise<void> {
  const [row] = (await table.query(rounds, { ...roundsOf(sitting.offering.code), limit: 1 })).items;
  if (!row) throw new Contention('The round was finished meanwhile');
  const round = row.value;
  const { students, rest } = await nextStretch(table, round);
  const told = new Set([round.lastTold]);
  let { lastTold } = round;
  for (const student of students.filter(({ value }) => concerns(round, sitting.offering, value))) {
    const { sharesAddress, email = '' } = student.value;
    const booker = sharesAddress ? digest(`${round.id} ${foldEmail(email)}`) : undefined;
    visit(sitting, round, student, booker !== undefined && told.has(booker));
    told.add(booker);
    lastTold = booker ?? lastTold;
  }
  if (rest) {
    sitting.add(put(rounds, { ...rest, lastTold }, row));
    return;
  }
  sitting.add(remove(row.key, row));
  sitting.offering = { ...sitting.offering, rounds: sitting.offering.rounds - 1 };
}
