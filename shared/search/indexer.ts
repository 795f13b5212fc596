import { registrationKey, registrations } from '../booking/registration-rows.ts';
import type { Store } from '../platform/store/table.ts';
import { catchUp } from './catch-up.ts';
import type { IndexerMessage } from './messages.ts';
import { indexRegistration } from './word-rows.ts';

export async function keepIndex(store: Store, message: IndexerMessage, hasTime: () => boolean): Promise<void> {
  if (message.type === 'catch-up.due') return catchUp(store, hasTime);
  const { confirmationNumber, withGroup } = message.data;
  const row = withGroup ? await store.table.get(registrations, registrationKey(confirmationNumber)) : undefined;
  const numbers = row?.value.group?.numbers ?? [confirmationNumber];
  await Promise.all(numbers.map((number) => indexRegistration(store.table, number)));
}
