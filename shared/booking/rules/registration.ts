import * as z from 'zod';
import { answersSchema } from '../../catalog/rules/questions.ts';
import { emailSchema, lineSchema } from '../../platform/values/fields.ts';
import { languageSchema } from '../../platform/values/language.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import { replyAddressSchema } from '../../platform/values/reply-address.ts';
import { chargeSchema, paymentViewSchema, viewPayment } from './charge.ts';

/** No vowels, so no words; and nothing that looks like another character (0 and O, 1 and I or L). */
export const NUMBER_ALPHABET = '23456789BCDFGHJKMNPQRSTVWXZ';

/** Takes a confirmation number as people type it: in any case, with or without its hyphen. */
export const confirmationNumberSchema = z
  .string()
  .regex(/^ *[A-Za-z0-9]{4}[ -]?[A-Za-z0-9]{4} *$/, 'Must be a confirmation number, such as 7K4M-9XQ2')
  .transform((typed) => typed.replace(/[ -]/g, '').replace(/^.{4}/, '$&-').toUpperCase());

export const contactSchema = z.strictObject({ name: lineSchema(200), email: emailSchema });
export type Contact = z.infer<typeof contactSchema>;

export const studentSchema = contactSchema.extend({ answers: answersSchema.optional() });

/** A student whom staff register, or who is part of a group, may have no address. */
export const applicantSchema = studentSchema.partial({ email: true });
export type Student = z.infer<typeof applicantSchema>;

/** What a request says of how the students were addressed, and of what they agreed to. */
export const circumstancesSchema = z.object({
  language: languageSchema.optional().describe('Of its pages, mail, invoice and certificate. English if absent.'),
  terms: z
    .url({ protocol: /^https?$/ })
    .max(2000)
    .optional()
    .describe('The address of the terms that the student accepted.'),
});
export type Circumstances = z.infer<typeof circumstancesSchema>;

export const MAX_GROUP = 20;

export const overrideSchema = z.strictObject({
  reason: lineSchema(500).describe('Recorded with the registration. Only staff see it.'),
});
export type Override = z.infer<typeof overrideSchema>;

const attendanceSchema = z.array(z.object({ session: z.int(), present: z.boolean() }));
export type Attendance = z.infer<typeof attendanceSchema>;

export const statusSchema = z.enum([
  'pending',
  'unverified',
  'reserved',
  'confirmed',
  'waitlisted',
  'offered',
  'completed',
  'expired',
  'cancelled',
  'refused',
]);
export type Status = z.infer<typeof statusSchema>;

const endingSchema = z.enum([
  'waitlist-full',
  'registration-closed',
  'called-off',
  'declined',
  'erased',
  'not-enough-seats',
  'unverified',
  'unpaid',
]);
export type Ending = z.infer<typeof endingSchema>;

const REASONS = {
  'waitlist-full': 'The offering is full, and its wait list takes nobody more.',
  'not-enough-seats': 'There are not enough free seats for the whole group.',
  'registration-closed': 'Registration has closed.',
};

/** Why a request was turned away, as its caller is told. */
export function refusalFor(ending: Ending | undefined): Refusal {
  const code = ending === 'waitlist-full' || ending === 'not-enough-seats' ? ending : 'registration-closed';
  return new Refusal(code, REASONS[code]);
}

const mailProblemSchema = z.object({ kind: z.enum(['bounce', 'complaint']), detail: z.string(), at: z.iso.datetime() });
export type MailProblem = z.infer<typeof mailProblemSchema>;

export const registrationSchema = z.object({
  confirmationNumber: z.string(),
  /** Kept as it is, because every mail links to the registration with it. It is never in an event, queue or log. */
  token: z.string(),
  offering: z.string(),
  name: z.string(),
  /** Where its mail goes. */
  email: z.string().optional(),
  /** A key holder gave the address, or its owner has shown that it is theirs. */
  proven: z.boolean().optional(),
  /** Who booked it for the student. */
  contact: z.object({ name: z.string(), email: z.string() }).optional(),
  /** The address is the contact's, so the student is known by their name under it. */
  sharesAddress: z.boolean().optional(),
  /** The student is the contact, so they are known by the address after all. */
  claimsAddress: z.boolean().optional(),
  /** Those booked in one request, in its order. The token opens each of them. */
  group: z.object({ token: z.string(), numbers: z.array(z.string()), split: z.boolean().optional() }).optional(),
  answers: z.record(z.string(), z.union([z.string(), z.boolean()])).optional(),
  /** Answers to the questions of an offering that the student has moved from. */
  formerAnswers: z.array(z.object({ label: z.string(), answer: z.union([z.string(), z.boolean()]) })).optional(),
  language: languageSchema.optional(),
  terms: z.object({ url: z.string(), acceptedAt: z.iso.datetime() }).optional(),
  charge: chargeSchema.optional(),
  note: z.string().optional(),
  /** The last time that staff set the capacity, the line or the closing aside for this student. */
  override: z.object({ reason: z.string(), by: z.string(), at: z.iso.datetime() }).optional(),
  attendance: attendanceSchema.optional(),
  status: statusSchema,
  code: endingSchema.optional(),
  version: z.int(),
  requestedAt: z.iso.datetime(),
  /** Orders requests by arrival while they are pending. */
  arrival: z.string(),
  /** The lane of the backlog in which it is, or was, pending. The first, if absent. */
  lane: z.int().optional(),
  correlationId: z.string(),
  ticket: z.int().optional(),
  confirmedAt: z.iso.datetime().optional(),
  /** The seat came by way of the line. */
  movedUp: z.boolean().optional(),
  /** When the hold ends. Until its mail is out, that is the earliest that it can. */
  offerExpiresAt: z.iso.datetime().optional(),
  hold: z
    .object({
      keeps: z.enum(['seat', 'place']),
      since: z.iso.datetime().optional(),
      /** How long it is to last, for as long as its mail is not out. */
      unmailedMinutes: z.int().optional(),
      /** It was answered in time, while the offering was too busy to record more than that. */
      answeredAt: z.iso.datetime().optional(),
    })
    .optional(),
  /** While pending: its decision is not to be mailed. */
  quiet: z.boolean().optional(),
  /** The last move to another offering, and what calendars were told before it. */
  moved: z.object({ at: z.iso.datetime(), scheduleVersion: z.int(), sessions: z.int() }).optional(),
  completedAt: z.iso.datetime().optional(),
  reply: replyAddressSchema.optional(),
  mailProblem: mailProblemSchema.optional(),
});
export type Registration = z.infer<typeof registrationSchema>;

/** A live registration is the one place that its email address may hold on the offering. */
export function isLive({ status }: { status: Status }): boolean {
  return status !== 'cancelled' && status !== 'expired' && status !== 'refused';
}

export function hasSeat({ status }: { status: Status }): boolean {
  return status === 'confirmed' || status === 'completed';
}

/** What events and partners carry. */
export const registrationNewsSchema = registrationSchema
  .pick({
    confirmationNumber: true,
    offering: true,
    name: true,
    email: true,
    answers: true,
    formerAnswers: true,
    language: true,
    attendance: true,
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
    reservedUntil: z.iso.datetime().optional().describe('While `reserved`: until when the seat is kept for paying.'),
    payment: paymentViewSchema.optional().describe('Present if the offering had a price.'),
  });

export const registrationViewSchema = registrationNewsSchema
  .extend({
    contact: registrationSchema.shape.contact.describe('Who booked it for the student.'),
    sharesAddress: z
      .boolean()
      .optional()
      .describe("The student has no address of their own, so `email` is the contact's."),
    group: z.array(z.string()).optional().describe('The numbers of all who were booked together.'),
    billing: chargeSchema.shape.billing,
    terms: registrationSchema.shape.terms.describe('The terms that were accepted.'),
    joining: z.string().optional().describe("The offering's joining details, while the student has a seat."),
    note: z.string().optional().describe('Shown to staff only.'),
    override: registrationSchema.shape.override.describe('Shown to staff only.'),
  })
  .meta({ id: 'Registration' });
export type RegistrationView = z.infer<typeof registrationViewSchema>;

export function viewRegistration(registration: Registration, position?: number): RegistrationView {
  // Parsing drops every field that the view does not name, the token among them.
  const { status, offerExpiresAt, reply } = registration;
  const deadline = status === 'reserved' && { offerExpiresAt: undefined, reservedUntil: offerExpiresAt };
  return registrationNewsSchema.parse({
    ...registration,
    ...deadline,
    position,
    partner: reply?.partner,
    payment: viewPayment(registration),
  });
}

export type Identity = Pick<Registration, 'name' | 'email' | 'sharesAddress' | 'claimsAddress'>;

/** Two registrations with the same result, on one offering, are one student. Nothing tells apart those without an address. */
export function studentOf({
  name,
  email,
  sharesAddress,
  claimsAddress,
}: Identity): { email: string; name?: string } | undefined {
  if (email === undefined) return undefined;
  return {
    email,
    name: sharesAddress && !claimsAddress ? name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ') : undefined,
  };
}

export function alreadyRegistered({ sharesAddress, name }: Pick<Registration, 'sharesAddress' | 'name'>): Refusal {
  const who = sharesAddress
    ? `${name} is already registered under this address`
    : 'This email address is already registered';
  return new Refusal('already-registered', `${who} for this offering.`);
}
