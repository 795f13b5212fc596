import * as z from 'zod';
import { route } from '../platform/http/route.ts';
import { emailSchema } from '../platform/values/fields.ts';

export const linkRequestRoute = route({
  id: 'requestLinks',
  method: 'post',
  path: '/v1/link-requests',
  access: ['anyone'],
  tag: 'Registrations',
  summary: 'Mail an address the links to its registrations',
  description: 'Each link is sent at most once an hour, and a mailbox gets at most ten a day.',
  body: z.strictObject({ email: emailSchema }),
  answers: { 202: { description: 'The same whether or not the address is registered' } },
});

export const studentRoutes = [linkRequestRoute];
