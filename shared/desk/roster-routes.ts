import * as z from 'zod';
import { registerRoute } from '../booking/register-route.ts';
import { byNumber } from '../booking/routes.ts';
import { registrationViewSchema } from '../booking/rules/registration.ts';
import { announcementSchema } from '../catalog/rules/round.ts';
import { separatorSchema } from '../imports/spreadsheets/read-options.ts';
import { byCode, listOf, paging, route } from '../platform/http/route.ts';

export const completeRoute = route({
  id: 'completeRegistration',
  method: 'post',
  path: '/v1/registrations/{confirmationNumber}/completion',
  access: ['staff'],
  tag: 'Rosters',
  summary: 'Mark a student as completed, and order the certificate',
  params: byNumber,
  answers: { 200: { description: 'Completed, now or earlier', schema: registrationViewSchema } },
  refusals: ['wrong-status', 'offering-cancelled'],
});

export const rosterRoute = route({
  id: 'listRoster',
  method: 'get',
  path: '/v1/offerings/{code}/registrations',
  access: ['staff'],
  tag: 'Rosters',
  summary: 'List those with a seat, then the wait list in its order',
  params: byCode,
  query: paging.extend({ separator: separatorSchema.optional() }),
  headers: z.object({ accept: z.string().optional().describe('`text/csv` returns the whole roster as a file.') }),
  answers: {
    200: { description: 'A page of the roster', schema: listOf(registrationViewSchema), files: ['text/csv'] },
  },
});

export const completeRosterRoute = route({
  id: 'completeRoster',
  method: 'post',
  path: '/v1/offerings/{code}/completion',
  access: ['staff'],
  tag: 'Rosters',
  summary: 'Mark every confirmed student as completed',
  params: byCode,
  answers: { 202: { description: 'Under way' } },
  refusals: ['offering-cancelled'],
});

export const announceRoute = route({
  id: 'announce',
  method: 'post',
  path: '/v1/offerings/{code}/announcements',
  access: ['staff'],
  tag: 'Rosters',
  summary: "Write to an offering's confirmed or waiting students",
  description: '`confirmed` includes those who have completed the course, and `waiting` those who hold an offer.',
  params: byCode,
  headers: registerRoute.headers,
  body: announcementSchema,
  answers: { 202: { description: 'Under way' } },
  refusals: ['offering-cancelled', 'idempotency-key-reused'],
});

export const rosterRoutes = [rosterRoute, completeRoute, completeRosterRoute, announceRoute];
