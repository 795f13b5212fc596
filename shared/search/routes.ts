import * as z from 'zod';
import { registrationViewSchema } from '../booking/rules/registration.ts';
import { offeringViewSchema } from '../catalog/rules/offering.ts';
import { READERS } from '../platform/http/roles.ts';
import { listOf, paging, route } from '../platform/http/route.ts';
import { emailSchema } from '../platform/values/fields.ts';

export const LONGEST_SEARCH = 254;

const common = { method: 'get', access: READERS, tag: 'Search' } as const;
const typedSchema = z
  .string()
  .trim()
  .min(1, 'Must not be empty')
  .max(LONGEST_SEARCH, `Must be at most ${LONGEST_SEARCH} characters`);

export const findRegistrationsRoute = route({
  ...common,
  id: 'findRegistrations',
  path: '/v1/registrations',
  summary: 'Find registrations by name, address or number',
  description: 'Give either `q` or `email`. Ended registrations are found too.',
  query: paging.extend({
    q: typedSchema
      .optional()
      .describe("The start of words of the student's or the booker's name, the address or the number."),
    email: emailSchema.optional().describe('Every registration of this address, newest first.'),
  }),
  answers: {
    200: {
      description: 'A page of registrations. It can be short and still have a next one.',
      schema: listOf(registrationViewSchema).extend({
        incomplete: z.boolean().optional().describe('Older registrations are still being added to the index.'),
      }),
    },
  },
});

export const findOfferingsRoute = route({
  ...common,
  id: 'findOfferings',
  path: '/v1/search/offerings',
  summary: "Find offerings by their code, or their course's code or title",
  query: paging.pick({ limit: true }).extend({ q: typedSchema }),
  answers: {
    200: {
      description: 'Those to come, then the past ones from the latest. Drafts too.',
      schema: z.object({ items: z.array(offeringViewSchema), total: z.int().describe('How many match in all.') }),
    },
  },
});

export const searchRoutes = [findRegistrationsRoute, findOfferingsRoute];
