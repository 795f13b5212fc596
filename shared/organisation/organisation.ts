/** What the office says about the provider. It is data, changed in the console, and needs no deploy. */

import * as z from 'zod';
import { TEMPLATES_PARTITION } from '../platform/deployment/names.ts';
import type { Key, Kind, Table } from '../platform/store/table.ts';
import { lineSchema, paragraphsSchema } from '../platform/values/fields.ts';

export const invoiceDetailsSchema = z.strictObject({
  name: lineSchema(200).optional().describe("The legal name. The organisation's, if absent."),
  address: paragraphsSchema(500).optional(),
  taxId: lineSchema(50).optional(),
  bank: paragraphsSchema(500).optional().describe('Where to transfer the money.'),
  dueDays: z.int().min(0).max(365).optional().describe('14 if absent.'),
  prefix: z
    .string()
    .regex(/^[A-Za-z][A-Za-z-]{0,9}$/, 'Must be 1 to 10 letters or "-"')
    .optional()
    .describe('Comes before the running number. `INV-` if absent.'),
  note: paragraphsSchema(500).optional().describe('Printed at the foot, such as why no tax is charged.'),
});
export type InvoiceDetails = z.infer<typeof invoiceDetailsSchema>;

export const organisationSchema = z
  .strictObject({ invoice: invoiceDetailsSchema.optional() })
  .meta({ id: 'Organisation' });
export type Organisation = z.infer<typeof organisationSchema>;

/** Kept with the mail templates, where only the staff function may write. */
export const ORGANISATION_KEY: Key = { pk: TEMPLATES_PARTITION, sk: 'ORGANISATION' };

export const organisationRow: Kind<Organisation> = {
  schema: organisationSchema,
  place: () => ({ key: ORGANISATION_KEY }),
};

export async function getOrganisation(table: Table): Promise<Organisation> {
  return (await table.get(organisationRow, ORGANISATION_KEY))?.value ?? {};
}
