import * as z from 'zod';
import { scheduleSchema } from '../catalog/rules/offering-details.ts';

/** A notice names the registration and leaves out the person: the mailer looks them up when it sends. */
export const noticeSchema = z.object({
  /** The name of one of a feature's mails. */
  template: z.string(),
  confirmationNumber: z.string(),
  offering: z.string(),
  position: z.int().optional(),
  /** It goes to whoever booked the group, and is about all of them. */
  toContact: z.boolean().optional(),
  /** The code of an offering that the student is invited to. */
  invitation: z.string().optional(),
  change: z.object({ before: scheduleSchema, after: scheduleSchema }).optional(),
  /** Words from staff: an announcement, or the reason for calling an offering off. */
  message: z.object({ subject: z.string().optional(), body: z.string() }).optional(),
  /** The invoice, credit note or refund that it is about. `file` is a PDF's key in the bucket. */
  money: z
    .object({
      amount: z.int(),
      currency: z.string(),
      number: z.string().optional(),
      dueOn: z.string().optional(),
      file: z.string().optional(),
    })
    .optional(),
  /** `file` is the PDF's key in the bucket. */
  certificate: z.object({ file: z.string(), verificationUrl: z.string() }).optional(),
});
export type Notice = z.infer<typeof noticeSchema>;
