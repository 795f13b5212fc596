import * as z from 'zod';
import { separatorSchema } from '../imports/spreadsheets/read-options.ts';
import { OFFICE } from '../platform/http/roles.ts';
import { listOf, paging, route } from '../platform/http/route.ts';
import { invoiceViewSchema } from './account-view.ts';
import { sumsSchema } from './rules/books.ts';
import { invoiceNumberSchema } from './rules/invoice.ts';

const monthSchema = z.string().regex(/^[2-8]\d{3}-(0[1-9]|1[0-2])$/, 'Must be a month, such as 2031-07');
const separator = separatorSchema.optional().describe('With `semicolon`, amounts have a decimal comma.');
const asFile = {
  method: 'get',
  access: OFFICE,
  tag: 'Payments',
  headers: z.object({ accept: z.string().optional().describe('`text/csv` returns all the items as a file.') }),
} as const;
const files = ['text/csv'];
const run = { offering: z.string(), title: z.string(), starts: z.string().describe('The day, by its own clocks.') };

const booksSchema = z
  .object({
    from: z.string(),
    to: z.string(),
    items: z.array(
      z.object({
        month: z.string().describe('In which the money was charged or moved, in UTC.'),
        ...run,
        currency: z.string(),
        ...sumsSchema.shape,
      }),
    ),
  })
  .meta({ id: 'Books' });
export type Books = z.infer<typeof booksSchema>;

export const booksRoute = route({
  ...asFile,
  id: 'getBooks',
  path: '/v1/books',
  summary: 'Report what was charged, taken and refunded, and what is due, by month and offering',
  query: z.object({
    from: monthSchema.optional().describe('The first month. Eleven months before `to`, if absent.'),
    to: monthSchema.optional().describe('The last month. This one, if absent.'),
    separator,
  }),
  answers: { 200: { description: 'By month, then offering', schema: booksSchema, files } },
});

const partnerMonthSchema = z
  .object({
    month: z.string(),
    items: z.array(
      z.object({
        partner: z.string(),
        confirmationNumber: z.string(),
        name: z.string().optional().describe('Absent after an erasure.'),
        ...run,
        currency: z.string(),
        ...sumsSchema.omit({ due: true }).shape,
      }),
    ),
  })
  .meta({ id: 'PartnerMonth' });
export type PartnerMonth = z.infer<typeof partnerMonthSchema>;

export const partnerMonthRoute = route({
  ...asFile,
  id: 'getPartnerMonth',
  path: '/v1/books/partners',
  summary: "Export a month of partners' bookings",
  description: 'A booking that is cancelled in a later month shows there with a negative amount.',
  query: z.object({
    month: monthSchema.optional().describe('In UTC. This one, if absent.'),
    partner: z.string().max(100).optional().describe('All of them, if absent.'),
    separator,
  }),
  answers: { 200: { description: 'In the order of booking', schema: partnerMonthSchema, files } },
});

const issuedSchema = invoiceViewSchema
  .extend({
    account: z.string(),
    buyer: z.string(),
    corrects: z.string().optional().describe('For a credit note: the invoice that it lowers.'),
  })
  .meta({ id: 'IssuedInvoice' });
export type Issued = z.infer<typeof issuedSchema>;

export const listIssuedRoute = route({
  ...asFile,
  id: 'listIssuedInvoices',
  path: '/v1/invoices',
  summary: "List a month's invoices and credit notes",
  description: 'The file has a row for each document and tax rate, with net, tax and gross.',
  query: paging.extend({ month: monthSchema.optional().describe('In UTC. This one, if absent.'), separator }),
  answers: { 200: { description: 'Oldest first', schema: listOf(issuedSchema), files } },
});

export const getIssuedRoute = route({
  id: 'getIssuedInvoice',
  method: 'get',
  path: '/v1/invoices/{number}',
  access: OFFICE,
  tag: 'Payments',
  summary: 'Find an invoice or a credit note by its number',
  params: z.object({ number: invoiceNumberSchema }),
  answers: { 200: { description: 'With the account that it belongs to', schema: issuedSchema } },
});

export const bookRoutes = [booksRoute, partnerMonthRoute, listIssuedRoute, getIssuedRoute];
