import * as z from 'zod';
import { templateNameSchema } from '../booking/notices.ts';
import { byNumber } from '../booking/routes.ts';
import { registrationViewSchema } from '../booking/rules/registration.ts';
import { listOf, paging, route } from '../platform/http/route.ts';
import { emailSchema, instantSchema } from '../platform/values/fields.ts';

const common = { access: ['staff'], tag: 'History' } as const;

export const findRegistrationsRoute = route({
  ...common,
  id: 'findRegistrations',
  method: 'get',
  path: '/v1/registrations',
  summary: 'Find every registration of an email address',
  query: paging.extend({ email: emailSchema }),
  answers: { 200: { description: 'Newest first, ended ones too', schema: listOf(registrationViewSchema) } },
});

const stepSchema = z
  .object({
    id: z.string(),
    type: z.string().describe("The event's type."),
    actor: z.string().describe('`student`, `staff:<key name>`, `partner:<name>`, `queue` or `system`.'),
    correlationId: z.string().describe('Finds this step in the logs.'),
    requestedAt: z.string().describe('When the request that led to it arrived.'),
    time: z.string().describe('When it was decided.'),
    tookMs: z.int().describe('From the request to the decision.'),
    position: z.int().optional(),
    code: z.string().optional(),
    mail: z
      .object({
        template: templateNameSchema,
        state: z.enum(['queued', 'failing', 'sent']),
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
      step: z.string().max(100).optional().describe("A timeline step's id. The latest mail, if absent."),
    })
    .optional(),
  answers: { 202: { description: 'On its way' } },
});

export const activitySchema = z
  .object({
    id: z.string(),
    time: z.string(),
    actor: z.string(),
    action: z.string(),
    method: z.string(),
    path: z.string(),
    correlationId: z.string(),
  })
  .meta({ id: 'Activity' });

export const activityRoute = route({
  ...common,
  id: 'listActivity',
  method: 'get',
  path: '/v1/activity',
  summary: 'List what staff have changed',
  query: paging,
  answers: { 200: { description: 'Newest first', schema: listOf(activitySchema) } },
});

const daySchema = z.object({
  day: z.iso.date().describe('In UTC.'),
  confirmed: z.int(),
  waitlisted: z.int(),
  promoted: z.int(),
  cancelled: z.int(),
  mails: z.int(),
  requestToMailMs: z.object({ median: z.number(), p95: z.number() }).optional(),
});
export type DayFigures = z.infer<typeof daySchema>;

export const overviewRoute = route({
  ...common,
  id: 'getOverview',
  method: 'get',
  path: '/v1/overview',
  summary: 'Read health, counts and daily figures',
  query: z.object({ days: z.coerce.number().int().min(1).max(31).default(14) }),
  answers: {
    200: {
      description: 'The overview',
      schema: z.object({
        health: z.object({
          deadLetters: z.int(),
          mailWaiting: z.int(),
          overdueOfferings: z
            .int()
            .describe('Offerings whose expiries, reminders or free seats are over five minutes late.'),
        }),
        counts: z.object({
          courses: z.int(),
          upcomingOfferings: z.int(),
          confirmed: z.int(),
          waiting: z.int(),
          free: z.int(),
        }),
        days: z.array(daySchema).describe('Oldest first.'),
        partial: z
          .boolean()
          .describe(
            'There was more than can be counted in one request: 1,000 upcoming offerings, or 20,000 events a day.',
          ),
      }),
    },
  },
});

export const replayRoute = route({
  ...common,
  id: 'replay',
  method: 'post',
  path: '/v1/replays',
  summary: "Send a time range's events again",
  description:
    'Safe to repeat: mail that went out is not sent again, and partners get the same event ids. Covers up to 92 days.',
  body: z.strictObject({
    from: instantSchema,
    to: instantSchema,
    cursor: z
      .string()
      .regex(/^\d{17}-\w{1,40}$/, 'Must be the "next" value of the call before')
      .optional(),
  }),
  answers: {
    200: {
      description: 'Sent. Call again with `next` as `cursor` until it is null.',
      schema: z.object({ replayed: z.int(), next: z.string().nullable() }),
    },
  },
});

export const historyRoutes = [
  findRegistrationsRoute,
  timelineRoute,
  resendRoute,
  activityRoute,
  overviewRoute,
  replayRoute,
];
