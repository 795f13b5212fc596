import * as z from 'zod';
import { OFFICE } from '../platform/http/roles.ts';
import { byCode, route } from '../platform/http/route.ts';
import { emailSchema, requestIdSchema } from '../platform/values/fields.ts';
import { admissionSchema } from './receipts.ts';
import { orderSchema } from './rules/charge.ts';
import { applicantSchema, circumstancesSchema, overrideSchema } from './rules/registration.ts';

const answerSchema = admissionSchema.extend({ token: z.string().describe('Opens this registration, and no other.') });

export const unverifiedSchema = z
  .object({ status: z.literal('unverified') })
  .describe('The address must be verified by the link that was mailed to it.');

const bodySchema = applicantSchema.extend({
  ...orderSchema.shape,
  ...circumstancesSchema.shape,
  email: emailSchema.optional().describe('Only staff can leave it out. The student then gets no mail.'),
  override: overrideSchema
    .optional()
    .describe('Staff only: seats the student although it is full, closed or under way.'),
});

export const registerRoute = route({
  id: 'register',
  method: 'post',
  path: '/v1/offerings/{code}/registrations',
  access: ['anyone', ...OFFICE, 'partner'],
  tag: 'Registrations',
  summary: 'Register a student',
  params: byCode,
  headers: z.object({
    'idempotency-key': requestIdSchema
      .optional()
      .describe(
        'A random value, such as a UUID. For 30 days, a repeat with it gets the first answer. Without credentials, a key that could be guessed does so for one hour.',
      ),
  }),
  body: bodySchema,
  bodyOfOthers: bodySchema.extend({ email: emailSchema }),
  answers: {
    201: { description: 'Confirmed, reserved until it is paid, or put on the wait list', schema: answerSchema },
    202: {
      description: 'Pending, because the offering is busy and the request is decided in its turn; or unverified',
      schema: z.union([answerSchema, unverifiedSchema]),
    },
  },
  refusals: [
    'already-registered',
    'waitlist-full',
    'registration-closed',
    'price-changed',
    'idempotency-key-reused',
    'forbidden',
  ],
});
