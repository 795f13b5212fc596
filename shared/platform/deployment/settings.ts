import * as z from 'zod';
import { emailSchema, lineSchema } from '../values/fields.ts';
import { partnersSchema } from './partner-settings.ts';
import { signInSettingsSchema } from './sign-in-settings.ts';

export const settingsSchema = z.strictObject({
  stage: z
    .string()
    .regex(/^[a-z][a-z0-9]{0,11}$/, 'Must be 1 to 12 lower-case letters or digits, starting with a letter')
    .describe('Part of every resource name, so that several deployments can share an account.'),
  organisation: lineSchema(100).describe('Your name as students see it on pages, mails and certificates.'),
  sender: z
    .strictObject({
      address: emailSchema.describe('This address, or its domain, must be verified in SES in the same region.'),
      name: lineSchema(100).optional().describe('The organisation, if absent.'),
      replyTo: emailSchema.optional(),
    })
    .describe('Whom mail comes from.'),
  publicUrl: z
    .url({ protocol: /^https$/, error: 'Must be an https address' })
    .transform((url) => url.replace(/\/+$/, ''))
    .optional()
    .describe(
      'Where students reach the service, if you put a proxy of your own in front. Links in mail start with it.',
    ),
  domain: z
    .strictObject({
      name: z.hostname(),
      certificateArn: z.string().regex(/^arn:[\w-]+:acm:/, 'Must be the ARN of an ACM certificate in the same region'),
    })
    .optional()
    .describe('A custom domain for the API and the pages.'),
  alarmEmail: emailSchema.optional().describe('Gets a mail when an alarm goes off.'),
  throttle: z
    .strictObject({ rate: z.int().positive(), burst: z.int().positive() })
    .default({ rate: 200, burst: 500 })
    .describe('Requests a second, and at once, that the API takes for all but registering.'),
  registrationThrottle: z
    .strictObject({ rate: z.int().positive(), burst: z.int().positive() })
    .optional()
    .describe('The same for each way of registering, so that readers cannot use up its share. `throttle`, if absent.'),
  clientRateLimit: z
    .int()
    .min(10)
    .optional()
    .describe('Adds a WAF rule: requests that one client may send in five minutes.'),
  dashboard: z.boolean().default(true).describe('The CloudWatch dashboard. Alarms do not need it.'),
  logRetentionDays: z.literal([7, 14, 30, 60, 90, 180, 365]).default(30),
  personalDataDays: z
    .int()
    .min(1)
    .max(36_500)
    .default(730)
    .describe('Personal data is erased this many days after an offering ends.'),
  payments: z
    .strictObject({
      cards: z.boolean().default(false).describe('Also takes cards, through Stripe Checkout.'),
      keepInvoicesYears: z.int().min(1).max(30).default(10).describe('An erasure keeps invoices this long.'),
    })
    .optional()
    .describe('Turns on prices and invoices.'),
  signIn: signInSettingsSchema.optional().describe('An OpenID Connect provider with which colleagues can sign in.'),
  restoredTable: z
    .strictObject({
      streamArn: z
        .string()
        .regex(/^arn:[\w-]+:dynamodb:[^/]+\/[\w.-]+\/stream\/.+/, 'Must be the ARN of a DynamoDB stream'),
    })
    .optional()
    .describe('A table restored from a backup, to use in place of the first one.'),
  partners: partnersSchema.default([]),
  webhookHosts: z
    .array(z.union([z.hostname(), z.ipv6()], { error: 'Must be a host name or an IP address, without a port' }))
    .max(20)
    .default([])
    .describe('Hosts that a webhook may point at although they are private or loopback.'),
});
export type Settings = z.output<typeof settingsSchema>;
export type SettingsInput = z.input<typeof settingsSchema>;

/** Reserved by RFC 2606, so nobody can verify them in SES. */
export function isSampleAddress(address: string): boolean {
  return /[@.](example\.(com|org|net)|example|test|invalid|localhost)$/i.test(address);
}
