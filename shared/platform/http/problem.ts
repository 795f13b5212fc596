import { STATUS_CODES } from 'node:http';
import * as z from 'zod';
import { describeError, log } from '../monitoring/log.ts';
import { fieldErrorSchema, REFUSALS, Refusal } from '../values/refusal.ts';

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: z.string().describe('Stable: programs can rely on it.'),
    detail: z.string(),
    errors: z.array(fieldErrorSchema).optional().describe('Each bad field.'),
  })
  .meta({ id: 'Problem', description: 'An RFC 9457 problem document.' });
export type Problem = z.infer<typeof problemSchema>;

export interface TextAnswer {
  status: number;
  headers: Record<string, string>;
  text: string;
}

function problemAnswer(
  status: number,
  code: string,
  detail: string,
  errors: Problem['errors'] = [],
  headers: Record<string, string> = {},
): TextAnswer {
  const body: Problem = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    code,
    detail,
    ...(errors.length > 0 && { errors }),
  };
  return { status, headers: { 'content-type': 'application/problem+json', ...headers }, text: JSON.stringify(body) };
}

function isPassing(error: unknown): boolean {
  return error instanceof Error && (error.name === 'Contention' || '$metadata' in error);
}

export function answerToFailure(error: unknown, correlationId: string): TextAnswer {
  if (error instanceof Refusal) {
    const status = REFUSALS[error.code];
    return problemAnswer(
      status,
      error.code,
      error.message,
      error.errors,
      status === 401 ? { 'www-authenticate': 'Bearer' } : {},
    );
  }
  const trace = error instanceof Error ? error.stack?.split('\n').filter((line) => /^\s+at /.test(line)) : undefined;
  log.error('A request failed', { correlationId, cause: describeError(error), trace });
  return isPassing(error)
    ? problemAnswer(503, 'unavailable', `AWS is busy or out of reach. Try again. Reference: ${correlationId}`, [], {
        'retry-after': '2',
      })
    : problemAnswer(500, 'internal-error', `Something went wrong on our side. Reference: ${correlationId}`);
}

function toResponse({ text, ...head }: TextAnswer): Response {
  return new Response(text, head);
}

export function problem(...parts: Parameters<typeof problemAnswer>): Response {
  return toResponse(problemAnswer(...parts));
}

export function problemFor(error: unknown, correlationId: string): Response {
  return toResponse(answerToFailure(error, correlationId));
}
