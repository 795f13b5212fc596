import * as z from 'zod';
import { codeSchema } from '../values/fields.ts';
import { CATALOG_EVENT_TYPES } from './names.ts';

const declarationSchema = z.strictObject({
  name: z
    .string()
    .regex(
      /^[a-z][a-z0-9-]{0,22}[a-z0-9]$/,
      'Must be 2 to 24 lower-case letters, digits or "-", starting with a letter',
    )
    .refine((name) => !/-(dlq|requests|replies)$/.test(name), 'Must not end in -dlq, -requests or -replies')
    .describe("Also the name of the partner's queue."),
  account: z
    .string()
    .regex(/^\d{12}$/, 'Must be a 12-digit AWS account id, in quotes')
    .optional()
    .describe("The AWS account that may use the partner's queues."),
  catalog: z
    .union([
      z.boolean(),
      z.strictObject({
        courses: z.array(codeSchema).min(1).max(35).optional(),
        events: z.array(z.enum(CATALOG_EVENT_TYPES)).min(1).optional(),
      }),
    ])
    .default(true)
    .describe('All catalog changes, none, or those that match a filter.'),
  booking: z.boolean().default(false).describe('May book seats, by queue and with its key.'),
  freeSeats: z
    .boolean()
    .optional()
    .describe('Where a seat has a price, its bookings are free of charge, not on account.'),
  replyQueues: z
    .array(z.string().regex(/^(?!dlq$)[a-z0-9]{1,12}$/, 'Must be 1 to 12 lower-case letters or digits, and not "dlq"'))
    .max(5)
    .optional()
    .describe('More reply queues for `replyto` to choose from: "eu" adds `<name>-replies-eu`.'),
  certificates: z.boolean().default(false).describe('Gets an order for each certificate to print.'),
  webhook: z
    .boolean({ error: 'Must be true or false. Staff set the address with PUT /v1/partners/{name}/webhook' })
    .optional()
    .describe("What reaches the partner's queue is posted to an address that staff set through the API."),
  stack: z
    .string()
    .regex(/^[a-z0-9]{1,12}$/, 'Must be 1 to 12 lower-case letters or digits, in quotes')
    .optional()
    .describe('Puts its queues into the stack `partners-<stack>`, for when `messaging` is full. Never change it.'),
});

const partnerSchema = declarationSchema.refine(({ booking, replyQueues }) => booking || !replyQueues?.length, {
  path: ['replyQueues'],
  message: 'Only a partner with "booking": true gets replies',
});
export type Partner = z.infer<typeof partnerSchema>;

export const partnersSchema = z
  .array(partnerSchema)
  .refine(
    (partners) => new Set(partners.map(({ name }) => name)).size === partners.length,
    'Each partner needs a name of its own',
  )
  .refine(
    (partners) =>
      partners.filter(({ catalog }) => typeof catalog === 'object' && (catalog.courses ?? catalog.events)).length <=
      200,
    'At most 200 partners can filter the catalog, because SNS allows a topic no more filters',
  );

export const catalogFilterSchema = declarationSchema.shape.catalog.unwrap();
