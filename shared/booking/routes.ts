import * as z from 'zod';
import { OFFICE, ROSTER_READERS } from '../platform/http/roles.ts';
import { byCode, route } from '../platform/http/route.ts';
import { codeSchema, emailSchema } from '../platform/values/fields.ts';
import { admissionSchema } from './receipts.ts';
import { registerRoute, unverifiedSchema } from './register-route.ts';
import { orderSchema } from './rules/charge.ts';
import { correctionSchema } from './rules/correction.ts';
import { groupBookingSchema } from './rules/group-booking.ts';
import {
  circumstancesSchema,
  confirmationNumberSchema,
  overrideSchema,
  registrationViewSchema,
  statusSchema,
} from './rules/registration.ts';

export const byNumber = z.object({ confirmationNumber: confirmationNumberSchema });

const answerQueued = {
  description: 'It came in time and the place is safe, but the offering is busy, so the change was queued',
};

export const getRegistrationRoute = route({
  id: 'getRegistration',
  method: 'get',
  path: '/v1/registrations/{confirmationNumber}',
  access: ['student', ...ROSTER_READERS, 'partner'],
  tag: 'Registrations',
  summary: 'Read a registration',
  params: byNumber,
  answers: { 200: { description: 'The registration', schema: registrationViewSchema } },
});

export const cancelRoute = route({
  id: 'cancelRegistration',
  method: 'delete',
  path: '/v1/registrations/{confirmationNumber}',
  access: ['student', ...OFFICE, 'partner'],
  tag: 'Registrations',
  summary: 'Cancel a registration, leave the wait list or decline an offer',
  params: byNumber,
  query: z.object({
    fee: z.coerce
      .number()
      .int()
      .min(0)
      .optional()
      .describe('Staff only: what is kept of the price, in place of the usual.'),
    status: statusSchema
      .optional()
      .describe('Cancel only while it has this status. With `waitlisted`, a seat that has just arrived is safe.'),
  }),
  answers: {
    202: { description: 'The offering stayed busy for several seconds, so the cancellation was queued' },
    204: { description: 'Cancelled, now or earlier' },
  },
  refusals: ['cancellation-closed', 'wrong-status'],
});

export const acceptRoute = route({
  id: 'acceptOffer',
  method: 'post',
  path: '/v1/registrations/{confirmationNumber}/acceptance',
  access: ['student', ...OFFICE, 'partner'],
  tag: 'Registrations',
  summary: 'Accept an offered seat',
  params: byNumber,
  answers: { 200: { description: 'Confirmed, now or earlier', schema: registrationViewSchema }, 202: answerQueued },
  refusals: ['offer-expired', 'wrong-status', 'offering-cancelled'],
});

export const linkRequestRoute = route({
  id: 'requestLinks',
  method: 'post',
  path: '/v1/link-requests',
  access: ['anyone', ...OFFICE],
  tag: 'Registrations',
  summary: 'Mail an address a link to its bookings',
  description:
    'It is sent at most once an hour, and counts towards the ten mails a day that strangers can cause to a mailbox.',
  body: z.strictObject({ email: emailSchema }),
  answers: { 202: { description: 'The same whether or not the address is registered' } },
});

export const verifyRoute = route({
  id: 'verifyAddress',
  method: 'post',
  path: '/v1/registrations/{confirmationNumber}/verification',
  access: ['student', ...OFFICE],
  tag: 'Registrations',
  summary: 'Verify an address with the token that was mailed to it',
  description: 'It makes the seat or the place in line firm, for a whole group at once.',
  params: byNumber,
  answers: { 200: { description: 'Verified, now or earlier', schema: registrationViewSchema }, 202: answerQueued },
  refusals: ['offer-expired', 'wrong-status', 'offering-cancelled'],
});

export const correctRoute = route({
  id: 'correctRegistration',
  method: 'patch',
  path: '/v1/registrations/{confirmationNumber}',
  access: ['student', ...OFFICE],
  tag: 'Registrations',
  summary: "Correct a student's name, address or answers",
  description: 'The seat or the place in line is kept.',
  params: byNumber,
  body: correctionSchema,
  answers: { 200: { description: 'The registration', schema: registrationViewSchema } },
  refusals: ['already-registered', 'wrong-status'],
});

export const moveRoute = route({
  id: 'moveRegistration',
  method: 'post',
  path: '/v1/registrations/{confirmationNumber}/move',
  access: ['student', ...OFFICE],
  tag: 'Registrations',
  summary: 'Move a student to another offering',
  description: 'The number and the token stay. A student can move within the course, for as long as they could cancel.',
  params: byNumber,
  body: z.strictObject({
    offering: codeSchema,
    wait: z.boolean().optional().describe('If it is full, give up the present place and join its wait list.'),
    override: overrideSchema
      .optional()
      .describe('Staff only: seats the student although it is full, closed or under way.'),
  }),
  answers: { 200: { description: 'Moved, now or earlier', schema: registrationViewSchema } },
  refusals: [
    'offering-full',
    'waitlist-full',
    'already-registered',
    'registration-closed',
    'cancellation-closed',
    'wrong-status',
    'offering-cancelled',
  ],
});

const bookedSchema = z.object({
  token: z.string().describe('Opens each of these registrations.'),
  registrations: z.array(admissionSchema).describe('In the order of `students`.'),
});

export const bookGroupRoute = route({
  id: 'bookGroup',
  method: 'post',
  path: '/v1/offerings/{code}/bookings',
  access: ['anyone', ...OFFICE, 'partner'],
  tag: 'Registrations',
  summary: 'Book for several students at once',
  params: byCode,
  headers: registerRoute.headers,
  body: groupBookingSchema.extend({
    ...orderSchema.shape,
    ...circumstancesSchema.shape,
    override: registerRoute.body.shape.override,
  }),
  answers: {
    201: { description: 'All have a seat or, with `split`, a place in line', schema: bookedSchema },
    202: {
      description: 'Pending, because the offering is busy; or unverified',
      schema: z.union([bookedSchema, unverifiedSchema]),
    },
  },
  refusals: ['not-enough-seats', ...registerRoute.refusals],
});

export const bookingRoutes = [
  registerRoute,
  bookGroupRoute,
  getRegistrationRoute,
  correctRoute,
  cancelRoute,
  acceptRoute,
  verifyRoute,
  moveRoute,
  linkRequestRoute,
];
