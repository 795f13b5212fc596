import * as z from 'zod';
import { ADMINS, OFFICE, STAFF_ROLES } from '../platform/http/roles.ts';
import { listOf, route } from '../platform/http/route.ts';
import { emailSchema, lineSchema } from '../platform/values/fields.ts';
import { colleagueViewSchema } from './colleague-rows.ts';
import { sessionViewSchema } from './sessions.ts';

const common = { access: ADMINS, tag: 'Colleagues' } as const;
const one = { ...common, params: z.object({ email: emailSchema }) };

export const listColleaguesRoute = route({
  ...common,
  id: 'listColleagues',
  method: 'get',
  path: '/v1/staff',
  summary: 'List colleagues',
  answers: { 200: { description: 'By name, without those who were removed', schema: listOf(colleagueViewSchema) } },
});

export const getColleagueRoute = route({
  ...one,
  id: 'getColleague',
  method: 'get',
  path: '/v1/staff/{email}',
  summary: 'Read a colleague and their sessions',
  answers: {
    200: {
      description: 'The colleague',
      schema: z.object({ ...colleagueViewSchema.shape, sessions: z.array(sessionViewSchema) }),
    },
  },
});

const savedSchema = z.object({
  ...colleagueViewSchema.shape,
  mailProblem: z.string().optional().describe('Why the invitation could not be sent, if so.'),
});

export const putColleagueRoute = route({
  ...one,
  id: 'putColleague',
  method: 'put',
  path: '/v1/staff/{email}',
  summary: 'Invite a colleague, or change their name or role',
  description: 'A new colleague is mailed a link to sign in. A new role counts from their next request.',
  body: z.strictObject({
    name: lineSchema(100).describe('Students and partners see it on the offerings that the colleague trains.'),
    role: z.enum(STAFF_ROLES),
  }),
  answers: {
    200: { description: 'Changed', schema: savedSchema },
    201: { description: 'Invited', schema: savedSchema },
  },
  refusals: ['conflict'],
});

export const removeColleagueRoute = route({
  ...one,
  id: 'removeColleague',
  method: 'delete',
  path: '/v1/staff/{email}',
  summary: 'Remove a colleague',
  description: 'Their sessions end at once, and they are taken off their offerings. The last admin cannot be removed.',
  answers: { 204: { description: 'Removed' } },
  refusals: ['conflict'],
});

export const inviteAgainRoute = route({
  ...one,
  id: 'inviteAgain',
  method: 'post',
  path: '/v1/staff/{email}/invitation',
  summary: 'Mail a colleague a new invitation',
  answers: { 204: { description: 'Sent' } },
  refusals: ['conflict'],
});

export const endSessionsRoute = route({
  ...one,
  id: 'endSessions',
  method: 'delete',
  path: '/v1/staff/{email}/sessions',
  summary: 'Sign a colleague out everywhere',
  answers: { 204: { description: 'Signed out' } },
});

export const listTrainersRoute = route({
  ...common,
  id: 'listTrainers',
  method: 'get',
  path: '/v1/trainers',
  access: OFFICE,
  summary: "List those who can be an offering's trainers",
  answers: {
    200: {
      description: 'Every colleague, and each key with the role `trainer`',
      schema: listOf(
        z.object({
          trainer: z.string().describe("What goes into an offering's `trainers`."),
          name: z.string().optional().describe('What students see. A key has none.'),
        }),
      ),
    },
  },
});

export const colleagueRoutes = [
  listColleaguesRoute,
  getColleagueRoute,
  putColleagueRoute,
  removeColleagueRoute,
  inviteAgainRoute,
  endSessionsRoute,
  listTrainersRoute,
];
