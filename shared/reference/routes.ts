import * as z from 'zod';
import { route } from '../platform/http/route.ts';

export const healthRoute = route({
  id: 'health',
  method: 'get',
  path: '/health',
  access: ['anyone'],
  tag: 'Service',
  summary: 'Check that the service can reach its table',
  answers: { 200: { description: 'It can', schema: z.object({ status: z.literal('ok') }) } },
});

export const openApiRoute = route({
  id: 'openApi',
  method: 'get',
  path: '/openapi.json',
  access: ['anyone'],
  tag: 'Service',
  summary: 'Read this description of the API',
  answers: { 200: { description: 'An OpenAPI 3.1 document', schema: z.object({ openapi: z.string() }) } },
});

export const asyncApiRoute = route({
  id: 'asyncApi',
  method: 'get',
  path: '/asyncapi.json',
  access: ['anyone'],
  tag: 'Service',
  summary: 'Read the description of the queues, the topic and the webhook',
  answers: { 200: { description: 'An AsyncAPI 3.0 document', schema: z.object({ asyncapi: z.string() }) } },
});

export const serviceRoutes = [asyncApiRoute, healthRoute, openApiRoute];
