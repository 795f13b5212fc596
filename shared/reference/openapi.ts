import {
  OpenAPIRegistry,
  OpenApiGeneratorV31,
  type ResponseConfig,
  type RouteConfig,
} from '@asteasolutions/zod-to-openapi';
import { problemSchema } from '../platform/http/problem.ts';
import { isStaffRole } from '../platform/http/roles.ts';
import { MAX_JSON_BYTES, type Route } from '../platform/http/route.ts';
import { REFUSALS, type RefusalCode } from '../platform/values/refusal.ts';
import { ROUTES } from './all-routes.ts';

export type OpenApiDocument = ReturnType<OpenApiGeneratorV31['generateDocument']>;

const CREDENTIALS = {
  staff: 'A staff key with one of the roles listed. `its-trainer` is a trainer of the offering concerned.',
  partner: "A partner's key. It opens that partner's own bookings.",
  student: 'The token of one registration. It opens that registration alone.',
};

function refusalsOf({ access, method, params, query, headers, body, upload, refusals = [] }: Route): Set<RefusalCode> {
  const implied: [unknown, RefusalCode[]][] = [
    [true, ['unauthenticated']],
    [!access.includes('anyone') || method !== 'get', ['forbidden']],
    [params, ['not-found']],
    [query?.shape.cursor, ['invalid-cursor']],
    [query ?? headers ?? body, ['invalid-request']],
    [body, ['malformed-json']],
    [body ?? upload, ['body-too-large', 'unsupported-media-type']],
  ];
  return new Set([...implied.flatMap(([applies, codes]) => (applies ? codes : [])), ...refusals]);
}

function securityOf({ access }: Route): RouteConfig['security'] {
  const staff = access.filter((audience) => isStaffRole(audience) || audience === 'its-trainer');
  const others = access.filter((audience) => !staff.some((role) => role === audience));
  return [...others.map((one) => (one === 'anyone' ? {} : { [one]: [] })), ...(staff.length > 0 ? [{ staff }] : [])];
}

function files(mediaTypes: string[] = []): ResponseConfig['content'] {
  return Object.fromEntries(mediaTypes.map((type) => [type, { schema: { type: 'string', format: 'binary' } }]));
}

function responsesOf(route: Route): RouteConfig['responses'] {
  const responses: Record<string, ResponseConfig> = {};
  const failures = new Map([
    [429, ['too-many-requests']],
    [503, ['unavailable']],
  ]);
  for (const code of refusalsOf(route)) {
    failures.set(REFUSALS[code], [...new Set([...(failures.get(REFUSALS[code]) ?? []), code])]);
  }
  for (const [status, codes] of failures) {
    const description = codes.map((code) => `\`${code}\``).join(', ');
    responses[status] = { description, content: { 'application/problem+json': { schema: problemSchema } } };
  }
  if (route.params ?? route.query) responses[414] = { description: 'The URL is too long for API Gateway' };
  for (const [status, { description, schema, files: mediaTypes }] of Object.entries(route.answers)) {
    const content = { ...(schema && { 'application/json': { schema } }), ...files(mediaTypes) };
    responses[status] = { description, ...(Object.keys(content).length > 0 && { content }) };
  }
  return responses;
}

function bodyOf({ body, upload }: Route): NonNullable<RouteConfig['request']>['body'] {
  if (upload) return { required: true, content: files(upload.mediaTypes) ?? {} };
  return body && { required: !body.safeParse(undefined).success, content: { 'application/json': { schema: body } } };
}

export function openApiDocument(publicUrl: string): OpenApiDocument {
  const registry = new OpenAPIRegistry();
  for (const [name, description] of Object.entries(CREDENTIALS)) {
    registry.registerComponent('securitySchemes', name, { type: 'http', scheme: 'bearer', description });
  }
  for (const route of ROUTES) {
    const { id, method, path, tag, summary, description, params, query, headers } = route;
    registry.registerPath({
      operationId: id,
      method,
      path,
      tags: [tag],
      summary,
      description,
      security: securityOf(route),
      request: { params, query, headers, body: bodyOf(route) },
      responses: responsesOf(route),
    });
  }
  return new OpenApiGeneratorV31(registry.definitions).generateDocument({
    openapi: '3.1.0',
    info: {
      title: 'Course Manager',
      version: '1',
      description: `Course registration with a fair wait list. A JSON body may have up to ${MAX_JSON_BYTES / 1024} KiB. Codes are compared without regard to letter case.`,
    },
    servers: [{ url: publicUrl }],
  });
}
