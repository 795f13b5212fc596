import * as z from 'zod';
import { listOf, route } from '../platform/http/route.ts';
import { codeSchema } from '../platform/values/fields.ts';
import { accessKeyViewSchema } from './keys.ts';

export const listKeysRoute = route({
  id: 'listKeys',
  method: 'get',
  path: '/v1/keys',
  access: ['staff'],
  tag: 'Keys',
  summary: 'List keys',
  answers: { 200: { description: 'All keys, without their secrets', schema: listOf(accessKeyViewSchema) } },
});

export const createKeyRoute = route({
  id: 'createKey',
  method: 'post',
  path: '/v1/keys',
  access: ['staff'],
  tag: 'Keys',
  summary: 'Create a key for a member of staff or a partner',
  body: z.strictObject({
    name: codeSchema.describe('Recorded with everything the key does.'),
    partner: z.string().max(40).optional().describe('A partner from the settings. Without it, this is a staff key.'),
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
  access: ['staff'],
  tag: 'Keys',
  summary: 'Revoke a key',
  description: 'It stops working at once. The last staff key cannot be revoked.',
  params: z.object({ name: codeSchema }),
  answers: { 204: { description: 'Revoked' } },
  refusals: ['conflict'],
});

export const currentKeyRoute = route({
  id: 'getCurrentKey',
  method: 'get',
  path: '/v1/current-key',
  access: ['staff'],
  tag: 'Keys',
  summary: 'Check a staff key, and read its name',
  answers: { 200: { description: 'The key that was sent', schema: z.object({ name: z.string() }) } },
});

export const keyRoutes = [currentKeyRoute, listKeysRoute, createKeyRoute, revokeKeyRoute];
