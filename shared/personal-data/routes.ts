import * as z from 'zod';
import { registrationViewSchema } from '../booking/rules/registration.ts';
import { certificateViewSchema } from '../certificates/certificate.ts';
import { interestSchema } from '../interest/rules/interest.ts';
import { suppressionSchema } from '../mail/suppression-rows.ts';
import { OFFICE } from '../platform/http/roles.ts';
import { route } from '../platform/http/route.ts';
import { deadLetterSchema } from '../platform/queues/dead-letters.ts';
import { emailSchema } from '../platform/values/fields.ts';
import { erasureViewSchema } from './erasure.ts';

const tag = 'Personal data';
/** In the body, because addresses of requests end up in logs and browser histories. */
const byEmail = z.strictObject({ email: emailSchema });
const asStored = z.array(z.record(z.string(), z.unknown()));

export const personalDataSchema = z
  .object({
    email: z.string(),
    exportedAt: z.iso.datetime(),
    part: z.int(),
    parts: z.int().describe('More than 1 if it is too much for one answer. Ask for each `part`.'),
    registrations: z.array(
      z.object({
        ...registrationViewSchema.shape,
        events: asStored,
        mails: asStored,
        certificate: certificateViewSchema.optional(),
        payments: asStored.optional(),
        refunds: asStored.optional(),
        invoices: asStored.optional(),
      }),
    ),
    contactFor: z
      .array(registrationViewSchema.pick({ confirmationNumber: true, offering: true, contact: true }))
      .describe('What it booked for students with an address of their own.'),
    formerAddressOf: z.array(z.string()).describe('Registrations whose history has it, from before a correction.'),
    interests: z.array(interestSchema.omit({ secret: true })).describe("Its requests to hear of a course's next date."),
    suppression: suppressionSchema.optional().describe('Why the address gets no mail, if so.'),
    colleague: z
      .record(z.string(), z.unknown())
      .optional()
      .describe('For admins: what is held about them as a colleague.'),
    deadLetters: z.array(deadLetterSchema),
    imports: z.array(
      z.object({
        id: z.string(),
        offering: z.string().optional(),
        fileName: z.string().optional(),
        startedAt: z.string(),
        rows: z.array(z.string()).describe('The rows with the address, while the file is still kept.'),
      }),
    ),
  })
  .meta({ id: 'PersonalData' });
export const exportPersonalDataRoute = route({
  id: 'exportPersonalData',
  method: 'post',
  path: '/v1/personal-data-exports',
  access: OFFICE,
  tag,
  summary: 'Export everything held about an email address',
  body: byEmail.extend({ part: z.int().min(1).optional().describe('1 if absent.') }),
  answers: { 200: { description: 'What is held, which may be nothing', schema: personalDataSchema } },
  refusals: ['conflict'],
});

export const eraseRoute = route({
  id: 'erasePersonalData',
  method: 'post',
  path: '/v1/erasures',
  access: OFFICE,
  tag,
  summary: 'Erase everything held about an email address',
  description: 'Live seats go to the next in line. The student gets no mail. This cannot be undone.',
  body: byEmail,
  answers: { 202: { description: 'Under way', schema: erasureViewSchema } },
});

export const getErasureRoute = route({
  id: 'getErasure',
  method: 'get',
  path: '/v1/erasures/{id}',
  access: OFFICE,
  tag,
  summary: 'See whether an erasure is done',
  params: z.object({ id: z.string().regex(/^[\w-]{1,60}$/) }),
  answers: { 200: { description: 'The erasure, without the address', schema: erasureViewSchema } },
});

export const personalDataRoutes = [exportPersonalDataRoute, eraseRoute, getErasureRoute];
