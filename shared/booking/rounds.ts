import { getOffering, rounds, roundsOf } from '../catalog/catalog-rows.ts';
import type { Round, Task } from '../catalog/rules/round.ts';
import type { Origin } from '../platform/events/events.ts';
import { Contention } from '../platform/store/contention.ts';
import { put, type Row, remove, type Store, type Table, type Write } from '../platform/store/table.ts';
import { Refusal } from '../platform/values/refusal.ts';
import type { Notice } from './notices.ts';
import { follow, rosterOf } from './registration-rows.ts';
import type { Registration } from './rules/registration.ts';
import { concerns } from './rules/round-audience.ts';
import { cancel, complete } from './rules/seating.ts';
import { Sitting, STUDENTS_PER_SITTING } from './sitting.ts';

/** One attempt at starting a round that staff asked for. The wait-list listener carries it out. */
export async function startRound(
  store: Store,
  offering: string,
  task: Extract<Task, { kind: 'announce' | 'complete' }>,
  origin: Origin,
  ...also: Write[]
): Promise<void> {
  const sitting = new Sitting(store, await getOffering(store.table, offering), origin);
  if (sitting.offering.status === 'cancelled') {
    throw new Refusal('offering-cancelled', 'This offering has been called off, so nobody is on its roster.');
  }
  sitting.startRound(task);
  sitting.nudge();
  sitting.add(...also);
  await sitting.commit();
}

function visit(sitting: Sitting, round: Round, row: Row<Registration>): void {
  const { task, actor, correlationId, startedAt } = round;
  const { offering, now } = sitting;
  const origin = { actor, correlationId, requestedAt: startedAt };
  const tell = (notice: Omit<Notice, 'confirmationNumber' | 'offering'>): void => {
    const data = { ...notice, confirmationNumber: row.value.confirmationNumber, offering: offering.code };
    sitting.recordOn(row.value, { type: 'registration.notified', data }, origin);
  };
  switch (task.kind) {
    case 'call-off': {
      const message = task.reason ? { body: task.reason } : undefined;
      sitting.apply(row, cancel(offering, row.value, { byStaff: true, code: 'called-off' }, now), { origin, message });
      break;
    }
    case 'complete':
      sitting.apply(row, complete(offering, row.value, now), { origin });
      break;
    case 'remind':
      tell({ template: 'reminder' });
      break;
    case 'tell-change':
      tell({ template: 'changed', change: { before: task.before, after: task.after } });
      break;
    case 'announce':
      tell({ template: 'announcement', message: { subject: task.subject, body: task.body } });
      break;
  }
}

/** Takes the oldest round a few students further. Its place moves in the same transaction, so nobody is visited twice. */
export async function advanceRound(sitting: Sitting, table: Table): Promise<void> {
  const { code } = sitting.offering;
  const [row] = (await table.query(rounds, { ...roundsOf(code), limit: 1 })).items;
  if (!row) throw new Contention('The round was finished meanwhile');
  const round = row.value;

  const page = await follow(table, {
    ...rosterOf(code, round.fromTicket, round.toTicket),
    limit: STUDENTS_PER_SITTING,
  });
  for (const student of page.items) {
    if (concerns(round, sitting.offering, student.value)) visit(sitting, round, student);
  }
  if (page.next === null) {
    sitting.add(remove(row.key, row));
    sitting.offering = { ...sitting.offering, rounds: sitting.offering.rounds - 1 };
    return;
  }
  const lastTicket = page.items.at(-1)?.value.ticket;
  if (lastTicket === undefined) throw new Contention('These students were erased meanwhile');
  sitting.add(put(rounds, { ...round, fromTicket: lastTicket + 1 }, row));
}
