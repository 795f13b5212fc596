import * as z from 'zod';
import { byCode, route } from '../platform/http/route.ts';
import { requestIdSchema } from '../platform/values/fields.ts';
import { admissionSchema } from './receipts.ts';
import { studentSchema } from './rules/registration.ts';

const answerSchema = admissionSchema.extend({ token: z.string().describe('Opens this registration, and no other.') });

export const registerRoute = route({
  id: 'register',
  method: 'post',
  path: '/v1/offerings/{code}/registrations',
  access: ['anyone', 'staff', 'partner'],
  tag: 'Registrations',
  summary: 'Register a student',
  params: byCode,
  headers: z.object({
    'idempotency-key': requestIdSchema
      .optional()
      .describe('A random value, such as a UUID. For 30 days, a repeat with it gets the first answer.'),
  }),
  body: studentSchema,
  answers: {
    201: { description: 'Confirmed, or put on the wait list', schema: answerSchema },
    202: { description: 'Pending: the offering is busy, and the request is decided in its turn', schema: answerSchema },
  },
  refusals: ['already-registered', 'waitlist-full', 'registration-closed', 'idempotency-key-reused', 'forbidden'],
});
