/** What the office says about the provider. It is data, changed in the console, and needs no deploy. */

import * as z from 'zod';
import { TEMPLATES_PARTITION } from '../platform/deployment/names.ts';
import type { Key, Kind, Table } from '../platform/store/table.ts';
import { afterEdit, keptUnlessSent } from '../platform/values/edits.ts';
import { emailSchema, lineSchema, paragraphsSchema } from '../platform/values/fields.ts';
import { type Language, languageSchema } from '../platform/values/language.ts';
import { getPicture, picturePath } from './pictures.ts';
import { type Picture, pictureNameSchema } from './rules/picture.ts';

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

const linkSchema = lineSchema(500)
  .refine(
    (text) => /^https?:\/\/[^\s/]\S*$/i.test(text) && URL.canParse(text),
    'Must be a web address that starts with https://',
  )
  .meta({ example: 'https://example.com/terms' });

/** An origin goes into a header that lists several, so it is held to the plain characters of a host name. */
const originSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(200)
  .regex(
    /^https?:\/\/[a-z0-9-]+(\.[a-z0-9-]+)*(:\d{1,5})?\/?$/,
    'Must be a site without a path, such as https://www.example.com',
  )
  .overwrite((text) => text.replace(/\/$/, ''));

const PARTS = {
  colour: z
    .string()
    .trim()
    .toLowerCase()
    .regex(/^#[0-9a-f]{6}$/, 'Must be "#" and six hexadecimal digits, such as #14574a')
    .describe('Text gets the nearest shade of it that can be read.'),
  logo: pictureNameSchema,
  contact: z.strictObject({
    email: emailSchema.optional().describe('The address that mail is answered to, if absent.'),
    phone: lineSchema(40).optional(),
    address: paragraphsSchema(300).optional(),
    website: linkSchema.optional(),
  }),
  links: z.strictObject({
    privacy: linkSchema.optional(),
    terms: linkSchema.optional().describe('Students accept these when they register on the site.'),
    imprint: linkSchema.optional(),
  }),
  languages: z
    .array(languageSchema)
    .min(1, 'Must have at least one language')
    .overwrite((languages) => [...new Set(languages)])
    .describe('Those that students can choose. The first is for whoever asks for none of them.'),
  embedOrigins: z.array(originSchema).max(20).describe('The sites that may show the list of dates in a frame.'),
  invoice: invoiceDetailsSchema,
};

export const organisationSchema = z.strictObject(PARTS).partial().meta({ id: 'Organisation' });
export type Organisation = z.infer<typeof organisationSchema>;

export const organisationEditSchema = z.strictObject({
  colour: keptUnlessSent(PARTS.colour),
  logo: keptUnlessSent(PARTS.logo),
  contact: keptUnlessSent(PARTS.contact),
  links: keptUnlessSent(PARTS.links),
  languages: keptUnlessSent(PARTS.languages),
  embedOrigins: keptUnlessSent(PARTS.embedOrigins),
  invoice: keptUnlessSent(PARTS.invoice),
});
export type OrganisationEdit = z.infer<typeof organisationEditSchema>;

export function organisationAfter(before: Organisation, edit: OrganisationEdit): Organisation {
  return {
    colour: afterEdit(before.colour, edit.colour),
    logo: afterEdit(before.logo, edit.logo),
    contact: afterEdit(before.contact, edit.contact),
    links: afterEdit(before.links, edit.links),
    languages: afterEdit(before.languages, edit.languages),
    embedOrigins: afterEdit(before.embedOrigins, edit.embedOrigins),
    invoice: afterEdit(before.invoice, edit.invoice),
  };
}

export function languagesOf({ languages }: Organisation): Language[] {
  return languages ?? ['en'];
}

/** Kept with the mail templates, where only the staff function may write. */
export const ORGANISATION_KEY: Key = { pk: TEMPLATES_PARTITION, sk: 'ORGANISATION' };

export const organisationRow: Kind<Organisation> = {
  schema: organisationSchema,
  place: () => ({ key: ORGANISATION_KEY }),
};

export async function getOrganisation(table: Table): Promise<Organisation> {
  return (await table.get(organisationRow, ORGANISATION_KEY))?.value ?? {};
}

export function logoUrl({ logo }: Organisation, publicUrl: string): string | undefined {
  return logo && publicUrl + picturePath(logo);
}

export async function getLogo(table: Table, { logo }: Pick<Organisation, 'logo'>): Promise<Picture | undefined> {
  return logo ? getPicture(table, logo) : undefined;
}
