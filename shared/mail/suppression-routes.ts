import * as z from 'zod';
import { OFFICE } from '../platform/http/roles.ts';
import { listOf, paging, route } from '../platform/http/route.ts';
import { emailSchema } from '../platform/values/fields.ts';
import { suppressionSchema } from './suppression-rows.ts';

const common = { access: OFFICE, tag: 'Mail' } as const;
/** In the body, because addresses of requests end up in logs and browser histories. */
const byEmail = z.strictObject({ email: emailSchema });

export const listSuppressionsRoute = route({
  ...common,
  id: 'listSuppressions',
  method: 'get',
  path: '/v1/mail/suppressions',
  summary: 'List the addresses that get no mail after a bounce or complaint',
  query: paging,
  answers: { 200: { description: 'Newest first', schema: listOf(suppressionSchema) } },
});

export const findSuppressionRoute = route({
  ...common,
  id: 'findSuppression',
  method: 'post',
  path: '/v1/mail/suppressions/lookup',
  summary: 'See why an address gets no mail',
  changesNothing: true,
  body: byEmail,
  answers: { 200: { description: 'Mail to it is stopped', schema: suppressionSchema } },
  refusals: ['not-found'],
});

export const clearSuppressionRoute = route({
  ...common,
  id: 'clearSuppression',
  method: 'post',
  path: '/v1/mail/suppressions/clearance',
  summary: 'Allow mail to an address again',
  description: 'Mail that was withheld meanwhile is not sent.',
  body: byEmail,
  answers: { 204: { description: 'Cleared, or it was not stopped' } },
});

export const suppressionRoutes = [listSuppressionsRoute, findSuppressionRoute, clearSuppressionRoute];
