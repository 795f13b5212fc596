/** An offering's `trainers` are colleagues' addresses and keys' names. */
import type { Caller, Staff } from '../platform/http/caller.ts';
import type { Table } from '../platform/store/table.ts';
import { foldEmail } from '../platform/values/fields.ts';
import { listColleagues, withAddress } from './colleague-rows.ts';

export function isSameTrainer(one: string, other: string): boolean {
  return foldEmail(one) === foldEmail(other);
}

/** A colleague counts by address alone, so a display name that is spelt like a key's opens nothing. */
export function isAmong({ name, colleague }: Staff, trainers: readonly string[] = []): boolean {
  return trainers.some((trainer) => isSameTrainer(trainer, colleague?.email ?? name));
}

/** Whether the caller sees an offering as staff do: as a draft too, and with its joining details. */
export function seesAsStaff(caller: Caller, trainers: readonly string[] | undefined): boolean {
  return caller.role === 'staff' && (caller.staffRole !== 'trainer' || isAmong(caller, trainers));
}

/** What the public may see of them, in one read for any number of offerings. Keys and strangers have no name. */
export async function trainerNames(table: Table): Promise<(trainers?: readonly string[]) => string[]> {
  const people = await listColleagues(table);
  return (trainers = []) => trainers.flatMap((trainer) => withAddress(people, trainer)?.value.name ?? []);
}
