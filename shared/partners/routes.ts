import * as z from 'zod';
import { catalogFilterSchema } from '../platform/deployment/partner-settings.ts';
import { ADMINS } from '../platform/http/roles.ts';
import { listOf, route } from '../platform/http/route.ts';

const byPartner = z.object({ name: z.string().regex(/^[a-z][a-z0-9-]{0,23}$/) });

const endpointSchema = z.object({
  url: z.string(),
  secretCreatedAt: z.iso.datetime(),
  oldSecretsSignUntil: z.iso.datetime().optional().describe('Present during a rotation.'),
});
export type EndpointView = z.infer<typeof endpointSchema>;

const secretSchema = z.string().describe('For the partner to verify signatures with. It is shown this once.');

const webhookSchema = z.object({
  state: z
    .enum(['unset', 'untried', 'delivering', 'failing'])
    .describe('`unset` has no address, so its messages wait. The last two go by the latest attempt.'),
  ...endpointSchema.partial().shape,
  lastDeliveredAt: z.iso.datetime().optional(),
  lastFailure: z.object({ at: z.iso.datetime(), reason: z.string() }).optional(),
});
export type WebhookView = z.infer<typeof webhookSchema>;

const partnerSchema = z
  .object({
    name: z.string(),
    account: z.string().optional().describe('The AWS account that may use its queues.'),
    catalog: catalogFilterSchema,
    booking: z.boolean(),
    certificates: z.boolean(),
    queues: z.array(
      z.object({ name: z.string(), url: z.string(), waiting: z.int(), inFlight: z.int(), deadLetters: z.int() }),
    ),
    webhook: webhookSchema.optional().describe('Present if the settings give it one.'),
  })
  .meta({ id: 'Partner' });
export type PartnerView = z.infer<typeof partnerSchema>;

const forStaff = { access: ADMINS, tag: 'Partners' } as const;

export const listPartnersRoute = route({
  ...forStaff,
  id: 'listPartners',
  method: 'get',
  path: '/v1/partners',
  summary: 'List partners with their delivery state',
  answers: { 200: { description: 'Every partner in the settings', schema: listOf(partnerSchema) } },
});

export const setWebhookRoute = route({
  ...forStaff,
  id: 'setWebhook',
  method: 'put',
  path: '/v1/partners/{name}/webhook',
  summary: "Set a partner's webhook address",
  description: 'The partner needs `"webhook": true` in the settings. A change of address keeps the secret.',
  params: byPartner,
  body: z.strictObject({
    url: z
      .url({ protocol: /^https?$/, error: 'Must be an https address' })
      .max(2000)
      .describe('HTTPS. The local stack also takes HTTP.'),
  }),
  answers: {
    200: { description: 'Changed', schema: endpointSchema },
    201: { description: 'Set, with a new secret', schema: endpointSchema.extend({ secret: secretSchema }) },
  },
  refusals: ['not-found', 'conflict'],
});

export const removeWebhookRoute = route({
  ...forStaff,
  id: 'removeWebhook',
  method: 'delete',
  path: '/v1/partners/{name}/webhook',
  summary: "Remove a partner's webhook address and secrets",
  description: 'Its messages wait on its queue until an address is set again.',
  params: byPartner,
  answers: { 204: { description: 'Removed, now or earlier' } },
  refusals: ['conflict'],
});

export const rotateSecretRoute = route({
  ...forStaff,
  id: 'rotateWebhookSecret',
  method: 'post',
  path: '/v1/partners/{name}/webhook/rotation',
  summary: "Give a partner's webhook a new secret",
  params: byPartner,
  body: z
    .strictObject({
      overlapHours: z
        .int()
        .min(0)
        .max(720)
        .optional()
        .describe('The old secret signs too for this long: 24 if absent. After a leak, use 0.'),
    })
    .optional(),
  answers: { 201: { description: 'Rotated', schema: endpointSchema.extend({ secret: secretSchema }) } },
  refusals: ['conflict'],
});

export const snapshotRoute = route({
  id: 'requestSnapshot',
  method: 'post',
  path: '/v1/partners/{name}/snapshots',
  access: ['partner', ...ADMINS],
  tag: 'Partners',
  summary: "Send the whole catalog to a partner's queue or webhook",
  description: 'A partner can ask only for itself. Its filter applies.',
  params: byPartner,
  answers: {
    202: {
      description: 'Under way',
      schema: z.object({ id: z.string().describe('The `correlationid` of each of its events.') }),
    },
  },
  refusals: ['forbidden'],
});

export const partnerRoutes = [listPartnersRoute, setWebhookRoute, removeWebhookRoute, rotateSecretRoute, snapshotRoute];
