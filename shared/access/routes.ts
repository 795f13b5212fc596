import * as z from 'zod';
import { ADMINS, STAFF_ROLES } from '../platform/http/roles.ts';
import { listOf, route } from '../platform/http/route.ts';
import { codeSchema } from '../platform/values/fields.ts';
import { colleagueRoutes } from './colleague-routes.ts';
import { accessKeyViewSchema } from './keys.ts';

export const listKeysRoute = route({
  id: 'listKeys',
  method: 'get',
  path: '/v1/keys',
  access: ADMINS,
  tag: 'Keys',
  summary: 'List keys',
  answers: { 200: { description: 'All keys, without their secrets', schema: listOf(accessKeyViewSchema) } },
});

export const createKeyRoute = route({
  id: 'createKey',
  method: 'post',
  path: '/v1/keys',
  access: ADMINS,
  tag: 'Keys',
  summary: 'Create a key for a member of staff or a partner',
  body: z.strictObject({
    name: codeSchema.describe('Recorded with everything the key does.'),
    partner: z.string().max(40).optional().describe('A partner from the settings. Without it, this is a staff key.'),
    role: z.enum(STAFF_ROLES).optional().describe('What a staff key may do. `admin`, if absent.'),
  }),
  answers: {
    201: {
      description: 'Created',
      schema: z.object({
        ...accessKeyViewSchema.shape,
        key: z.string().describe('Shown this once: only its hash is stored.'),
      }),
    },
  },
  refusals: ['conflict'],
});

export const revokeKeyRoute = route({
  id: 'revokeKey',
  method: 'delete',
  path: '/v1/keys/{name}',
  access: ADMINS,
  tag: 'Keys',
  summary: 'Revoke a key',
  description: 'It stops working at once. The last admin cannot be revoked.',
  params: z.object({ name: codeSchema }),
  answers: { 204: { description: 'Revoked' } },
  refusals: ['conflict'],
});

export const currentKeyRoute = route({
  id: 'getCurrentKey',
  method: 'get',
  path: '/v1/current-key',
  access: STAFF_ROLES,
  tag: 'Keys',
  summary: 'Check a staff key, and read its name and role',
  answers: {
    200: { description: 'The key that was sent', schema: z.object({ name: z.string(), role: z.enum(STAFF_ROLES) }) },
  },
});

export const keyRoutes = [currentKeyRoute, listKeysRoute, createKeyRoute, revokeKeyRoute, ...colleagueRoutes];
