import * as z from 'zod';
import { ADMINS, OFFICE, READERS } from '../platform/http/roles.ts';
import { listOf, paging, route } from '../platform/http/route.ts';
import { instantSchema } from '../platform/values/fields.ts';
import { queueRoutes } from './queue-routes.ts';

const common = { tag: 'History' } as const;

export const activitySchema = z
  .object({
    id: z.string(),
    time: z.string(),
    actor: z.string(),
    who: z.string().describe("The colleague's name, or the key's."),
    action: z.string().describe("The route's summary."),
    deed: z.string().describe("What was done, in the office's words."),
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
  access: OFFICE,
  summary: 'List what staff have changed',
  description: 'Only admins see what concerns keys, colleagues, partners and queues, so a page can be short.',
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
  access: READERS,
  summary: 'Read health, counts and daily figures',
  query: z.object({ days: z.coerce.number().int().min(1).max(31).default(14) }),
  answers: {
    200: {
      description: 'The overview',
      schema: z.object({
        health: z.object({
          deadLetters: z.int(),
          mailWaiting: z.int(),
          mailStalled: z
            .boolean()
            .optional()
            .describe('Mail is waiting, and none has reached a student in ten minutes.'),
          postponed: z.int().optional().describe('Messages whose queue or topic is not taking them.'),
          overdueOfferings: z
            .int()
            .describe('Offerings whose expiries, reminders or free seats are over five minutes late.'),
        }),
        counts: z.object({
          courses: z.int(),
          runningOfferings: z.int().default(0),
          upcomingOfferings: z.int(),
          confirmed: z.int().describe('Like the next three: on running and upcoming offerings, without drafts.'),
          offered: z.int().default(0).describe('Seats on hold.'),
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
  access: ADMINS,
  summary: "Send a time range's events again",
  description:
    'Safe to repeat: mail that went out is not sent again, and partners get the same event ids. Covers up to 92 days.',
  body: z.strictObject({
    from: instantSchema,
    to: instantSchema.optional().describe('The present, if absent.'),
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

export const operationsRoutes = [activityRoute, overviewRoute, replayRoute, ...queueRoutes];
