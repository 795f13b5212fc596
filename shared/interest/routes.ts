import * as z from 'zod';
import { OFFICE, READERS } from '../platform/http/roles.ts';
import { byCode, listOf, route } from '../platform/http/route.ts';
import { emailSchema } from '../platform/values/fields.ts';
import { languageSchema } from '../platform/values/language.ts';

export const askForNextDateRoute = route({
  id: 'askForNextDate',
  method: 'post',
  path: '/v1/courses/{code}/interest',
  access: ['anyone', ...OFFICE],
  tag: 'Catalog',
  summary: "Ask to be told of a course's next date",
  description:
    'The address gets a link. Once its owner has confirmed there, they get one mail as soon as a public date has a free seat.',
  params: byCode,
  body: z.strictObject({ email: emailSchema, language: languageSchema.optional() }),
  answers: { 202: { description: 'The same for every address, whether it is known, stopped or over its limit' } },
  refusals: ['not-found'],
});

const demandSchema = z.object({
  course: z.string(),
  title: z.string(),
  waiting: z.int().describe('People who have confirmed, and have not been told of a date yet.'),
});
export type Demand = z.infer<typeof demandSchema>;

export const listInterestRoute = route({
  id: 'listInterest',
  method: 'get',
  path: '/v1/interest',
  access: READERS,
  tag: 'Catalog',
  summary: 'Count the people who wait for a date of each course',
  answers: {
    200: { description: 'Every course that someone waits for, most wanted first', schema: listOf(demandSchema) },
  },
});

export const interestRoutes = [askForNextDateRoute, listInterestRoute];
