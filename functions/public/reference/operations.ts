import * as z from 'zod';
import { jsonSchema } from './schemas.ts';

const contentSchema = z.record(z.string(), z.object({ schema: jsonSchema })).default({});
export type Content = z.infer<typeof contentSchema>;

const operationSchema = z.object({
  operationId: z.string(),
  summary: z.string(),
  description: z.string().optional(),
  tags: z.tuple([z.string()]),
  security: z.array(z.record(z.string(), z.array(z.string()))),
  parameters: z
    .array(z.object({ name: z.string(), in: z.string(), required: z.boolean().default(false), schema: jsonSchema }))
    .default([]),
  requestBody: z.object({ required: z.boolean().default(false), content: contentSchema }).optional(),
  responses: z.record(z.string(), z.object({ description: z.string(), content: contentSchema })),
});
export type Operation = z.infer<typeof operationSchema> & { method: string; path: string };

const documentSchema = z.object({
  info: z.object({ description: z.string() }),
  paths: z.record(z.string(), z.record(z.string(), operationSchema)),
  components: z.object({
    schemas: z.record(z.string(), jsonSchema),
    securitySchemes: z.record(z.string(), z.object({ description: z.string() })),
  }),
});

export interface Reference extends Omit<z.infer<typeof documentSchema>, 'paths'> {
  /** By tag, in the document's order. */
  groups: [tag: string, operations: Operation[]][];
}

export function readReference(openApiDocument: unknown): Reference {
  const { paths, ...rest } = documentSchema.parse(openApiDocument);
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method: method.toUpperCase(), path })),
  );
  const tags = [...new Set(operations.map(({ tags: [tag] }) => tag))];
  return { ...rest, groups: tags.map((tag) => [tag, operations.filter(({ tags: [own] }) => own === tag)]) };
}

export function callersOf({ security }: Operation): string[] {
  return security.flatMap((requirement) => {
    const [[scheme, roles] = ['anyone', []]] = Object.entries(requirement);
    return roles.length > 0 ? roles : scheme;
  });
}

export function curlFor(operation: Operation, publicUrl: string): string {
  const { method, path, requestBody, parameters } = operation;
  const callers = callersOf(operation);
  const [mediaType] = Object.keys(requestBody?.content ?? {});
  const query = parameters
    .filter((parameter) => parameter.in === 'query' && parameter.required)
    .map(({ name }) => `${name}={${name}}`);
  return [
    `curl ${method === 'GET' ? '' : `-X ${method} `}'${publicUrl}${path}${query.length > 0 ? `?${query.join('&')}` : ''}'`,
    !callers.includes('anyone') && `-H "Authorization: Bearer $${callers.includes('student') ? 'TOKEN' : 'KEY'}"`,
    mediaType === 'application/json'
      ? "-H 'Content-Type: application/json' -d @body.json"
      : mediaType && '--data-binary @file',
  ]
    .filter(Boolean)
    .join(' \\\n  ');
}
