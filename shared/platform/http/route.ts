/** A route is described once. The handlers, the OpenAPI document and API Gateway's resources all come from that. */
import * as z from 'zod';
import { codeSchema } from '../values/fields.ts';
import type { RefusalCode } from '../values/refusal.ts';
import type { Audience } from './caller.ts';

export const MAX_JSON_BYTES = 64 * 1024;

export type Success = 200 | 201 | 202 | 204;

export interface Answer {
  description: string;
  /** Its JSON body. */
  schema?: z.ZodType;
  /** Other media types it can have. The handler returns those as a `FileBody`. */
  files?: string[];
}

export interface Route {
  id: string;
  method: 'get' | 'put' | 'post' | 'patch' | 'delete';
  /** With parameters in braces. */
  path: string;
  /** Who may call it. There is no default, so no route is open by accident. */
  access: readonly Audience[];
  tag: string;
  summary: string;
  description?: string;
  params?: z.ZodObject;
  query?: z.ZodObject;
  /** Names in lower case. */
  headers?: z.ZodObject;
  /** Its JSON body. If the schema accepts `undefined`, the body may be left out. */
  body?: z.ZodType;
  /** A stricter `body`, for callers who are not staff. */
  bodyOfOthers?: z.ZodType;
  /** In place of `body`: the request is a file, which the handler gets as `file`. */
  upload?: { mediaTypes: string[]; maxBytes: number };
  /** Marks a POST that only computes, and so is left out of the activity log. */
  changesNothing?: boolean;
  answers: Partial<Record<Success, Answer>>;
  /** Those particular to this route. The ones that follow from its access and inputs are added for it. */
  refusals?: readonly RefusalCode[];
}

export function route<const Definition extends Route>(definition: Definition): Definition {
  return definition;
}

/** The path as Hono and the logs spell it. */
export function patternOf({ path }: Route): string {
  return path.replace(/\{(\w+)\}/g, ':$1');
}

/** Staff-only routes run in a function of their own, so the one that serves the public needs none of their rights. */
export function isStaffOnly({ access }: Route): boolean {
  return !access.some((audience) => ['anyone', 'student', 'partner'].includes(audience));
}

export const byCode = z.object({ code: codeSchema });

export const paging = z.object({
  cursor: z.string().max(1000).optional().describe('The `next` value of the page before.'),
  limit: z.coerce.number().int().min(1).max(500).default(100),
});

export function listOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; next: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), next: z.string().nullable() });
}
