import { route } from '../platform/http/route.ts';
import { organisationSchema } from './organisation.ts';

const common = { path: '/v1/organisation', access: ['staff'], tag: 'Organisation' } as const;
const answers = { 200: { description: 'The organisation', schema: organisationSchema } };

export const getOrganisationRoute = route({
  ...common,
  id: 'getOrganisation',
  method: 'get',
  summary: "Read the organisation's details",
  answers,
});

export const putOrganisationRoute = route({
  ...common,
  id: 'putOrganisation',
  method: 'put',
  summary: "Change the organisation's details",
  description: 'A part that is left out stays as it is. What was read can be sent back.',
  body: organisationSchema,
  answers,
});

export const organisationRoutes = [getOrganisationRoute, putOrganisationRoute];
