import * as z from 'zod';
import { byNumber } from '../booking/routes.ts';
import { registrationViewSchema } from '../booking/rules/registration.ts';
import { withheldSchema } from '../mail/mail-rows.ts';
import { templateNameSchema } from '../mail/mails.ts';
import { OFFICE } from '../platform/http/roles.ts';
import { listOf, paging, route } from '../platform/http/route.ts';

const common = { access: OFFICE, tag: 'History' } as const;

export const CORRECTABLE = ['name', 'email', 'answers', 'attendance'] as const;

const stepSchema = z
  .object({
    id: z.string(),
    type: z.string().describe("The event's type."),
    actor: z
      .string()
      .describe('`student`, `staff:<key name>`, `staff:colleague:<id>`, `partner:<name>`, `queue` or `system`.'),
    correlationId: z.string().describe('Finds this step in the logs.'),
    requestedAt: z.string().describe('When the request that led to it arrived.'),
    time: z.string().describe('When it was decided.'),
    tookMs: z.int().describe('From the request to the decision.'),
    position: z.int().optional(),
    code: z.string().optional(),
    offering: z.string().optional().describe('The offering that the registration was on after this step.'),
    from: z.string().optional().describe('The offering that it moved from.'),
    reason: z.string().optional().describe('Why staff set the capacity, the line or the closing aside.'),
    changed: z.array(z.enum(CORRECTABLE)).optional().describe('What a correction or a note changed of these.'),
    mail: z
      .object({
        template: templateNameSchema,
        state: z.enum(['queued', 'failing', 'sent', 'withheld']),
        withheld: withheldSchema.optional(),
        canResend: z.boolean().describe('What it says is still true, and there is an address to send it to.'),
        sentAt: z.string().optional(),
        tookMs: z.int().optional().describe('From the decision to SES taking the mail.'),
        failure: z.string().optional().describe('Why the last try did not send it.'),
        problem: registrationViewSchema.shape.mailProblem,
      })
      .optional(),
  })
  .meta({ id: 'TimelineStep' });
export type TimelineStep = z.infer<typeof stepSchema>;

export const timelineRoute = route({
  ...common,
  id: 'getTimeline',
  method: 'get',
  path: '/v1/registrations/{confirmationNumber}/timeline',
  summary: 'Read what was asked, decided and mailed for a registration',
  params: byNumber,
  query: paging.extend({ limit: paging.shape.limit.unwrap().default(500) }),
  answers: { 200: { description: 'Oldest first', schema: listOf(stepSchema) } },
});

export const resendRoute = route({
  ...common,
  id: 'resendMail',
  method: 'post',
  path: '/v1/registrations/{confirmationNumber}/mails',
  summary: 'Send a mail again',
  params: byNumber,
  body: z
    .strictObject({
      step: z
        .string()
        .max(100)
        .optional()
        .describe("A timeline step's id. The latest mail that is still true, if absent."),
    })
    .optional(),
  answers: { 202: { description: 'On its way' } },
  refusals: ['wrong-status'],
});

export const timelineRoutes = [timelineRoute, resendRoute];
