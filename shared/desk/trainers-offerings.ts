import { isAmong, isSameTrainer } from '../access/trainers.ts';
import { getOffering, offerings } from '../catalog/catalog-rows.ts';
import { listOfferings } from '../catalog/offerings.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import { offeringsRunningAt } from '../catalog/running.ts';
import type { Caller } from '../platform/http/caller.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { put, type Table } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';

/** Those that end after `from`, in the order of their start. */
export async function offeringsOf(table: Table, caller: Caller, from: Instant): Promise<Offering[]> {
  const [running, later] = await Promise.all([
    offeringsRunningAt(table, from),
    listOfferings(table, { from, drafts: true }),
  ]);
  return [...running, ...later.items].filter(
    ({ details }) => caller.role === 'staff' && isAmong(caller, details.trainers),
  );
}

/** Also off those that are over or called off, which take no edit. No event has the address, so none is due. */
export async function takeOffOfferings(table: Table, email: string): Promise<void> {
  const isThem = (trainer: string): boolean => isSameTrainer(trainer, email);
  const { items } = await listOfferings(table, { drafts: true });
  for (const { code } of items.filter(({ details }) => details.trainers?.some(isThem))) {
    await untilCommitted(async () => {
      const row = await getOffering(table, code);
      const others = row.value.details.trainers?.filter((trainer) => !isThem(trainer));
      const details = { ...row.value.details, trainers: others?.length ? others : undefined };
      await table.commit([put(offerings, { ...row.value, details }, row)]);
    });
  }
}
