import type { ExportPart } from '../booking/personal-data.ts';
import { interests, interestsOf } from './interest-rows.ts';

export const interestExportPart: ExportPart = {
  async person({ store }, email) {
    const { items } = await store.table.query(interests, interestsOf(email));
    return { interests: items.map(({ value: { secret: _, ...interest } }) => interest) };
  },
};
