import * as z from 'zod';
import { registerRoute } from '../booking/register-route.ts';
import { byNumber } from '../booking/routes.ts';
import { billingSchema, methodSchema } from '../booking/rules/charge.ts';
import { discountSchema, discountTermsSchema } from '../booking/rules/discount.ts';
import { confirmationNumberSchema } from '../booking/rules/registration.ts';
import { OFFICE } from '../platform/http/roles.ts';
import { byCode, listOf, paging, route } from '../platform/http/route.ts';
import { lineSchema } from '../platform/values/fields.ts';
import { amountSchema } from '../platform/values/money.ts';
import { accountViewSchema, invoiceViewSchema } from './account-view.ts';
import { bookRoutes } from './book-routes.ts';
import { paymentSchema } from './rules/account.ts';
import { invoiceNumberSchema } from './rules/invoice.ts';

const tag = 'Payments';
const forStaff = { access: OFFICE, tag } as const;
const at = '/v1/registrations/{confirmationNumber}';
const urlSchema = z.object({ url: z.string() });
const student = confirmationNumberSchema
  .optional()
  .describe('Someone else of the same booking, whom this is for. They may have been erased.');
const enteredSchema = z.strictObject({ amount: amountSchema.min(1), reference: lineSchema(200).optional(), student });
const theAccount = { description: 'The account', schema: accountViewSchema };

export const checkoutRoute = route({
  id: 'startCheckout',
  method: 'post',
  path: `${at}/checkout`,
  access: ['student'],
  tag,
  summary: 'Get the address at which to pay by card',
  description: "A group's token pays for all of its students at once.",
  params: byNumber,
  answers: {
    200: { description: 'The checkout that is already open', schema: urlSchema },
    201: { description: 'A new checkout', schema: urlSchema },
  },
  refusals: ['wrong-status', 'offer-expired', 'offering-cancelled', 'conflict'],
});

export const stripeEventRoute = route({
  id: 'takeStripeEvent',
  method: 'post',
  path: '/v1/stripe-events',
  access: ['anyone'],
  tag,
  summary: "Stripe's webhook",
  changesNothing: true,
  headers: z.object({ 'stripe-signature': z.string().optional() }),
  upload: { mediaTypes: ['application/json'], maxBytes: 1024 * 1024 },
  answers: { 204: { description: 'Stored, or about nothing of ours' } },
  refusals: ['bad-signature', 'conflict'],
});

export const listInvoicesRoute = route({
  id: 'listInvoices',
  method: 'get',
  path: `${at}/invoices`,
  access: ['student', ...OFFICE],
  tag,
  summary: 'List the invoices and credit notes of a registration',
  description: "A group's name every student, so only its contact's token opens them.",
  params: byNumber,
  answers: { 200: { description: 'Oldest first', schema: listOf(invoiceViewSchema) } },
});

export const invoicePdfRoute = route({
  id: 'getInvoicePdf',
  method: 'get',
  path: `${at}/invoices/{number}`,
  access: ['student', ...OFFICE],
  tag,
  summary: 'Fetch an invoice or a credit note as a PDF',
  params: byNumber.extend({ number: invoiceNumberSchema }),
  answers: { 200: { description: 'The PDF', files: ['application/pdf'] } },
  refusals: ['wrong-status'],
});

export const getAccountRoute = route({
  ...forStaff,
  id: 'getAccount',
  method: 'get',
  path: `${at}/account`,
  summary: "Read a booking's payments, refunds and invoices",
  description: 'By its first number, an account can still be read and settled after an erasure.',
  params: byNumber,
  answers: {
    200: {
      description: 'The account',
      schema: accountViewSchema.extend({
        keptIfCancelled: z
          .int()
          .optional()
          .describe('What this registration would still cost if it were cancelled now.'),
      }),
    },
  },
  refusals: ['wrong-status'],
});

export const recordTransferRoute = route({
  ...forStaff,
  id: 'recordTransfer',
  method: 'post',
  path: `${at}/payments`,
  summary: 'Record a transfer, or part of one',
  description: 'What this student does not owe goes to the rest of their group.',
  params: byNumber,
  headers: registerRoute.headers,
  body: enteredSchema,
  answers: { 201: theAccount },
  refusals: ['wrong-status', 'idempotency-key-reused'],
});

export const removeTransferRoute = route({
  ...forStaff,
  id: 'removeTransfer',
  method: 'delete',
  path: `${at}/payments/{id}`,
  summary: 'Take back a transfer that was recorded by mistake',
  params: byNumber.extend({ id: z.string().max(100) }),
  answers: { 200: theAccount },
  refusals: ['wrong-status', 'conflict'],
});

export const refundRoute = route({
  ...forStaff,
  id: 'refund',
  method: 'post',
  path: `${at}/refunds`,
  summary: 'Refund any part of what was paid',
  description:
    'It goes back to the card. What was paid by transfer you pay back yourself, and record here. Beyond what was owed back, it lowers the price.',
  params: byNumber,
  headers: registerRoute.headers,
  body: enteredSchema.extend({
    via: paymentSchema.shape.via
      .optional()
      .describe('`transfer` records that you have paid a card payment back yourself.'),
  }),
  answers: { 202: theAccount },
  refusals: ['wrong-status', 'idempotency-key-reused'],
});

export const remindRoute = route({
  ...forStaff,
  id: 'remindOfPayment',
  method: 'post',
  path: `${at}/reminders`,
  summary: 'Remind whoever pays of what is due',
  params: byNumber,
  answers: { 202: { description: 'On its way' } },
  refusals: ['wrong-status'],
});

export const correctChargeRoute = route({
  ...forStaff,
  id: 'correctCharge',
  method: 'patch',
  path: `${at}/charge`,
  summary: 'Correct the price, the way of paying or the billing details',
  description:
    'An invoice never changes, so this leads to a credit note and, where needed, a new invoice. For a cancelled registration, `amount` is what it still costs.',
  params: byNumber,
  body: z.strictObject({
    amount: amountSchema.optional(),
    method: methodSchema.exclude(['card']).optional(),
    billing: billingSchema.optional(),
    student,
  }),
  answers: { 202: { description: 'Corrected' } },
  refusals: ['wrong-status'],
});

export const listAccountsRoute = route({
  ...forStaff,
  id: 'listAccounts',
  method: 'get',
  path: '/v1/accounts',
  summary: 'List the bookings with something due, or that need a person',
  query: paging.extend({ which: z.enum(['owing', 'overdue', 'needing-a-person']).default('owing') }),
  answers: { 200: { description: 'The longest overdue first', schema: listOf(accountViewSchema) } },
});

export const listDiscountsRoute = route({
  ...forStaff,
  id: 'listDiscountCodes',
  method: 'get',
  path: '/v1/discount-codes',
  summary: 'List discount codes',
  query: paging,
  answers: { 200: { description: 'By code', schema: listOf(discountSchema) } },
});

const ofACode = { ...forStaff, path: '/v1/discount-codes/{code}', params: byCode } as const;

export const getDiscountRoute = route({
  ...ofACode,
  id: 'getDiscountCode',
  method: 'get',
  summary: 'Read a discount code',
  answers: { 200: { description: 'The code', schema: discountSchema } },
});

export const putDiscountRoute = route({
  ...ofACode,
  id: 'putDiscountCode',
  method: 'put',
  summary: 'Create or replace a discount code',
  description: 'Its uses so far still count, and registrations keep the discount that they got.',
  body: discountTermsSchema.safeExtend({ code: z.unknown().optional(), used: z.unknown().optional() }),
  answers: {
    200: { description: 'Replaced', schema: discountSchema },
    201: { description: 'Created', schema: discountSchema },
  },
});

export const deleteDiscountRoute = route({
  ...ofACode,
  id: 'deleteDiscountCode',
  method: 'delete',
  summary: 'Remove a discount code',
  answers: { 204: { description: 'Removed, now or earlier' } },
});

export const paymentRoutes = [
  checkoutRoute,
  stripeEventRoute,
  listInvoicesRoute,
  invoicePdfRoute,
  getAccountRoute,
  recordTransferRoute,
  removeTransferRoute,
  refundRoute,
  remindRoute,
  correctChargeRoute,
  listAccountsRoute,
  listDiscountsRoute,
  getDiscountRoute,
  putDiscountRoute,
  deleteDiscountRoute,
  ...bookRoutes,
];
