import * as z from 'zod';

/** Where a partner hears about its booking. */
export const replyAddressSchema = z.object({
  partner: z.string(),
  requestId: z.string(),
  /** One of the partner's declared reply queues, when it is not the usual one. */
  replyTo: z.string().optional(),
});

export type ReplyAddress = z.infer<typeof replyAddressSchema>;
