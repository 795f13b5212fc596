/** An offering in a table of its own, driven through the real operations with the time as data. */

import { registerAll } from '../../shared/booking/register.ts';
import { getRegistration, registrationKey } from '../../shared/booking/registration-rows.ts';
import { settle } from '../../shared/booking/settle.ts';
import { STUDENTS_PER_SITTING } from '../../shared/booking/sitting.ts';
import { getOffering } from '../../shared/catalog/catalog-rows.ts';
import { saveCourse } from '../../shared/catalog/courses.ts';
import { saveOffering } from '../../shared/catalog/offerings.ts';
import { events, eventsBeside } from '../../shared/platform/events/event-rows.ts';
import { chunks } from '../../shared/platform/values/chunks.ts';
import { ownMail } from './own-mail.ts';
import { ownStore } from './own-table.ts';
import { detailsWith } from './rules.ts';
import { aStudent } from './stack.ts';

export async function ownOffering(fields, client = undefined) {
  const own = await ownStore(client);
  const { store, origin } = own;
  const code = 'SQS-1';
  const details = { ...fields };
  const edit = (change) => saveOffering(store, code, detailsWith(Object.assign(details, change)), origin('staff:test'));
  await saveCourse(store, 'SQS', { title: 'Queues' }, origin('staff:test'));
  await edit({});
  return {
    ...own,
    ...ownMail(own),
    code,
    edit,
    state: async () => (await getOffering(store.table, code)).value,
    row: (number) => getRegistration(store.table, number),
    history: async (number) =>
      (await store.table.query(events, eventsBeside(registrationKey(number)))).items.map(({ value }) => value),
    /** Returns their confirmation numbers. */
    async register(count) {
      const numbers = [];
      for (const batch of chunks(
        Array.from({ length: count }, () => ({ student: aStudent() })),
        STUDENTS_PER_SITTING,
      )) {
        numbers.push(
          ...(await registerAll(store, code, batch, origin())).map(({ confirmationNumber }) => confirmationNumber),
        );
      }
      return numbers;
    },
    async settle() {
      while (await settle(store, code, origin('system')));
    },
  };
}
