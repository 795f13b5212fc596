import type { ExportPart } from '../booking/personal-data.ts';
import { mailRecords, mailsOf } from './mail-rows.ts';
import { suppressionKey, suppressions } from './suppression-rows.ts';

export const mailExportPart: ExportPart = {
  async person({ store }, email) {
    return { suppression: (await store.table.get(suppressions, suppressionKey(email)))?.value };
  },
  async registration({ store }, { confirmationNumber }) {
    const { items } = await store.table.query(mailRecords, mailsOf(confirmationNumber));
    return { mails: items.map(({ value }) => value) };
  },
};
