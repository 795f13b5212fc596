import * as z from 'zod';
import { answersSchema } from '../../catalog/rules/questions.ts';
import { emailSchema, lineSchema } from '../../platform/values/fields.ts';
import { replyAddressSchema } from '../../platform/values/reply-address.ts';

/** No vowels, so no words; and nothing that looks like another character (0 and O, 1 and I or L). */
export const NUMBER_ALPHABET = '23456789BCDFGHJKMNPQRSTVWXZ';

/** Takes a confirmation number as people type it: in any case, with or without its hyphen. */
export const confirmationNumberSchema = z
  .string()
  .regex(/^ *[A-Za-z0-9]{4}[ -]?[A-Za-z0-9]{4} *$/, 'Must be a confirmation number, such as 7K4M-9XQ2')
  .transform((typed) => typed.replace(/[ -]/g, '').replace(/^.{4}/, '$&-').toUpperCase());

export const studentSchema = z.strictObject({
  name: lineSchema(200),
  email: emailSchema,
  answers: answersSchema.optional(),
});
export type Student = z.infer<typeof studentSchema>;

const statusSchema = z.enum([
  'pending',
  'confirmed',
  'waitlisted',
  'offered',
  'completed',
  'expired',
  'cancelled',
  'refused',
]);
export type Status = z.infer<typeof statusSchema>;

const endingSchema = z.enum(['waitlist-full', 'registration-closed', 'called-off', 'declined', 'erased']);
export type Ending = z.infer<typeof endingSchema>;

const mailProblemSchema = z.object({ kind: z.enum(['bounce', 'complaint']), detail: z.string(), at: z.iso.datetime() });
export type MailProblem = z.infer<typeof mailProblemSchema>;

export const registrationSchema = z.object({
  confirmationNumber: z.string(),
  /** Kept as it is, because every mail links to the registration with it. It is never in an event, queue or log. */
  token: z.string(),
  offering: z.string(),
  name: z.string(),
  email: z.string(),
  answers: z.record(z.string(), z.union([z.string(), z.boolean()])).optional(),
  status: statusSchema,
  code: endingSchema.optional(),
  version: z.int(),
  requestedAt: z.iso.datetime(),
  /** Orders requests by arrival while they are pending. */
  arrival: z.string(),
  correlationId: z.string(),
  ticket: z.int().optional(),
  confirmedAt: z.iso.datetime().optional(),
  offerExpiresAt: z.iso.datetime().optional(),
  completedAt: z.iso.datetime().optional(),
  reply: replyAddressSchema.optional(),
  mailProblem: mailProblemSchema.optional(),
});
export type Registration = z.infer<typeof registrationSchema>;

/** A live registration is the one place that its email address may hold on the offering. */
export function isLive({ status }: { status: Status }): boolean {
  return status !== 'cancelled' && status !== 'expired' && status !== 'refused';
}

export const registrationViewSchema = registrationSchema
  .pick({
    confirmationNumber: true,
    offering: true,
    name: true,
    email: true,
    answers: true,
    status: true,
    requestedAt: true,
    offerExpiresAt: true,
    completedAt: true,
    mailProblem: true,
    version: true,
  })
  .extend({
    code: endingSchema.optional().describe('Why it was refused or cancelled, unless someone simply cancelled it.'),
    position: z.int().optional().describe('The place in line, from 1, while wait-listed.'),
    partner: z.string().optional().describe('The partner that booked it.'),
  })
  .meta({ id: 'Registration' });
export type RegistrationView = z.infer<typeof registrationViewSchema>;

export function viewRegistration(registration: Registration, position?: number): RegistrationView {
  // Parsing drops every field that the view does not name, the token among them.
  return registrationViewSchema.parse({ ...registration, position, partner: registration.reply?.partner });
}
