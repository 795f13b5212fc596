import type { ExportPart } from '../booking/personal-data.ts';
import { mailRecords, mailsOf } from './mail-rows.ts';

export const mailExportPart: ExportPart = {
  async registration({ store }, { confirmationNumber }) {
    const { items } = await store.table.query(mailRecords, mailsOf(confirmationNumber));
    return { mails: items.map(({ value }) => value) };
  },
};
