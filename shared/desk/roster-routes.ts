import * as z from 'zod';
import { registerRoute } from '../booking/register-route.ts';
import { byNumber } from '../booking/routes.ts';
import { contactSchema, overrideSchema, registrationViewSchema } from '../booking/rules/registration.ts';
import { offeringViewSchema } from '../catalog/rules/offering.ts';
import { MAX_SESSIONS } from '../catalog/rules/offering-details.ts';
import { announcementSchema } from '../catalog/rules/round.ts';
import { exportOptionsSchema, XLSX } from '../imports/spreadsheets/read-options.ts';
import { OFFICE, ROSTER_KEEPERS, ROSTER_READERS, STAFF_ROLES } from '../platform/http/roles.ts';
import { byCode, listOf, paging, route } from '../platform/http/route.ts';
import { codeSchema, instantSchema } from '../platform/values/fields.ts';

export const completeRoute = route({
  id: 'completeRegistration',
  method: 'post',
  path: '/v1/registrations/{confirmationNumber}/completion',
  access: OFFICE,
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
  access: ROSTER_READERS,
  tag: 'Rosters',
  summary: 'List those with a seat, then the wait list in its order',
  params: byCode,
  query: paging.extend({
    ...exportOptionsSchema.shape,
    part: z.coerce
      .number()
      .int()
      .min(1)
      .optional()
      .describe('Of a file. One that would be over 4 MB is refused with the number of its parts.'),
  }),
  headers: z.object({
    accept: z.string().optional().describe('`text/csv`, or the type of XLSX, returns the whole roster as a file.'),
  }),
  answers: {
    200: { description: 'A page of the roster', schema: listOf(registrationViewSchema), files: ['text/csv', XLSX] },
  },
  refusals: ['conflict'],
});

export const completeRosterRoute = route({
  id: 'completeRoster',
  method: 'post',
  path: '/v1/offerings/{code}/completion',
  access: OFFICE,
  tag: 'Rosters',
  summary: 'Mark every confirmed student as completed, or those who attended',
  params: byCode,
  body: z
    .strictObject({
      attended: z
        .int()
        .min(1)
        .max(MAX_SESSIONS)
        .optional()
        .describe('Only those who were present at this many sessions or more.'),
    })
    .optional(),
  answers: { 202: { description: 'Under way' } },
  refusals: ['offering-cancelled'],
});

export const announceRoute = route({
  id: 'announce',
  method: 'post',
  path: '/v1/offerings/{code}/announcements',
  access: ROSTER_KEEPERS,
  tag: 'Rosters',
  summary: "Write to an offering's confirmed or waiting students",
  description:
    '`confirmed` includes those who have completed the course, and `waiting` those who hold an offer. For an offering that was called off, it goes by who was on it then.',
  params: byCode,
  headers: registerRoute.headers,
  body: announcementSchema.extend({
    invitation: codeSchema.optional().describe('Another offering. The mail invites them to register for it.'),
  }),
  answers: { 202: { description: 'Under way' } },
  refusals: ['idempotency-key-reused'],
});

export const reopenRoute = route({
  id: 'undoCompletion',
  method: 'delete',
  path: '/v1/registrations/{confirmationNumber}/completion',
  access: OFFICE,
  tag: 'Rosters',
  summary: 'Undo a completion, and withdraw the certificate',
  params: byNumber,
  answers: { 204: { description: 'Confirmed again, now or earlier' } },
  refusals: ['wrong-status', 'offering-cancelled'],
});

export const admitRoute = route({
  id: 'admitRegistration',
  method: 'post',
  path: '/v1/registrations/{confirmationNumber}/admission',
  access: OFFICE,
  tag: 'Rosters',
  summary: 'Give a seat to someone who waits, out of turn',
  description: 'Also over the capacity. Nobody else in line loses their place.',
  params: byNumber,
  body: overrideSchema,
  answers: { 200: { description: 'Seated, now or earlier', schema: registrationViewSchema } },
  refusals: ['wrong-status', 'offering-cancelled'],
});

export const attendanceRoute = route({
  id: 'markAttendance',
  method: 'put',
  path: '/v1/registrations/{confirmationNumber}/attendance',
  access: ROSTER_KEEPERS,
  tag: 'Rosters',
  summary: 'Record whether a student came',
  params: byNumber,
  body: z.strictObject({
    session: z.int().min(1).optional().describe('Counts from 1, which is the default.'),
    present: z.boolean(),
  }),
  answers: { 200: { description: 'Recorded', schema: registrationViewSchema } },
  refusals: ['wrong-status', 'offering-cancelled'],
});

export const signInSheetRoute = route({
  id: 'getSignInSheet',
  method: 'get',
  path: '/v1/offerings/{code}/sign-in-sheet',
  access: ROSTER_READERS,
  tag: 'Rosters',
  summary: 'Fetch a sheet for students to sign',
  description: 'It lists those with a seat by name, with a column for each session and spare rows for walk-ins.',
  params: byCode,
  query: z.object({
    session: z.coerce.number().int().min(1).optional().describe('Only this session, counted from 1.'),
  }),
  answers: { 200: { description: 'A4 pages', files: ['application/pdf'] } },
  refusals: ['offering-cancelled', 'answer-too-large'],
});

export const correctContactRoute = route({
  id: 'correctContact',
  method: 'put',
  path: '/v1/registrations/{confirmationNumber}/contact',
  access: OFFICE,
  tag: 'Rosters',
  summary: 'Correct whoever booked a group',
  description: 'It changes for the whole group. A new address gets a new token by mail, and the old one dies.',
  params: byNumber,
  body: contactSchema,
  answers: { 204: { description: 'Corrected' } },
  refusals: ['wrong-status', 'already-registered'],
});

export const calledOffRoute = route({
  id: 'listCalledOff',
  method: 'get',
  path: '/v1/offerings/{code}/cancellation/registrations',
  access: ROSTER_READERS,
  tag: 'Rosters',
  summary: 'List who was on an offering when it was called off',
  params: byCode,
  query: paging,
  answers: {
    200: {
      description: 'In the order of their arrival',
      schema: listOf(z.object({ ...registrationViewSchema.shape, hadSeat: z.boolean() })),
    },
  },
});

export const ownOfferingsRoute = route({
  id: 'listOwnOfferings',
  method: 'get',
  path: '/v1/own-offerings',
  access: STAFF_ROLES,
  tag: 'Rosters',
  summary: 'List the offerings that name the caller among their trainers',
  query: z.object({
    from: instantSchema.optional().describe('Only those that end after this. The present, if absent.'),
  }),
  answers: { 200: { description: 'In the order of their start', schema: listOf(offeringViewSchema) } },
});

export const rosterRoutes = [
  ownOfferingsRoute,
  rosterRoute,
  admitRoute,
  correctContactRoute,
  attendanceRoute,
  signInSheetRoute,
  completeRoute,
  reopenRoute,
  completeRosterRoute,
  announceRoute,
  calledOffRoute,
];
