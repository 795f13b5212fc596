import * as z from 'zod';

/** What SES will let the sender do. */
export const standingSchema = z.object({
  verified: z.boolean().describe('Whether SES has verified the address or its domain.'),
  sandbox: z.boolean().describe('In the sandbox, SES delivers to verified recipients only.'),
  dailyQuota: z.number(),
  sentLast24Hours: z.number(),
  perSecond: z.number(),
});
export type Standing = z.infer<typeof standingSchema>;
