import { getOffering } from '../catalog/catalog-rows.ts';
import { isSame } from '../catalog/rules/editing.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import type { Row, Store, Write } from '../platform/store/table.ts';
import { remove } from '../platform/store/table.ts';
import { foldEmail } from '../platform/values/fields.ts';
import { newSecret, TOKEN_PREFIX } from '../platform/values/ids.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { notify, refuseSecondPlace, withCurrent } from './change-registration.ts';
import type { BookingFact } from './facts.ts';
import { groupKey, writeGroup } from './group-rows.ts';
import type { BookingMail } from './mails.ts';
import { getGroup, writeRegistration } from './registration-rows.ts';
import { readdressed } from './rules/correction.ts';
import type { Contact, Registration } from './rules/registration.ts';
import { viewRegistration } from './rules/registration.ts';

/** Corrects whoever booked a group, on all its registrations. A new address gets a new token by mail, and the old one dies. */
export function correctContact(store: Store, read: Row<Registration>, contact: Contact, origin: Origin): Promise<void> {
  const { table } = store;
  const token = newSecret(TOKEN_PREFIX);
  return withCurrent(store, read, async (row) => {
    const { contact: before, group, confirmationNumber, offering, status } = row.value;
    if (!before) throw new Refusal('wrong-status', 'Nobody else booked this registration, so it has no contact.');
    if (isSame(before, contact)) return;
    const isNewAddress = foldEmail(before.email) !== foldEmail(contact.email);
    const now = store.now();
    const writes: Write[] = [];
    for (const member of await getGroup(table, row)) {
      const { value } = member;
      const { value: run } = await getOffering(table, value.offering);
      const to = value.sharesAddress ? { email: contact.email, token, proven: true } : {};
      const holdsWithContact = value.sharesAddress || value.status === 'unverified' || value.status === 'reserved';
      const moved = isNewAddress && {
        ...(holdsWithContact && readdressed(run, value, { token: value.token, ...to }, now)),
        group: group && { ...group, token },
      };
      const after = { ...value, ...moved, contact, version: value.version + 1 };
      await refuseSecondPlace(table, value, after);
      writes.push(...writeRegistration(member, after));
    }
    if (isNewAddress && group)
      writes.push(remove(groupKey(before.email, group.numbers)), writeGroup(contact.email, group.numbers));
    const template: BookingMail = status === 'unverified' ? 'verify' : status === 'reserved' ? status : 'booked';
    if (isNewAddress) writes.push(notify({ template, toContact: true, confirmationNumber, offering }, origin, now));
    else {
      const fact: BookingFact = {
        type: 'registration.corrected',
        data: viewRegistration({ ...row.value, version: row.value.version + 1 }),
        quiet: true,
      };
      writes.push(record({ beside: row.key, subject: confirmationNumber, fact }, origin, now));
    }
    await table.commit(writes);
  });
}
