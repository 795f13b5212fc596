import * as z from 'zod';

/** Every reason for which a request is refused, with its HTTP status. The codes are part of the public contract. */
export const REFUSALS = {
  'malformed-json': 400,
  'invalid-cursor': 400,
  'bad-signature': 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  'certificate-withdrawn': 404,
  'method-not-allowed': 405,
  'already-registered': 409,
  'waitlist-full': 409,
  'offering-full': 409,
  'not-enough-seats': 409,
  'registration-closed': 409,
  'cancellation-closed': 409,
  'offering-cancelled': 409,
  'offer-expired': 409,
  'wrong-status': 409,
  'course-in-use': 409,
  'price-changed': 409,
  conflict: 409,
  'edit-conflict': 412,
  'body-too-large': 413,
  'unsupported-media-type': 415,
  'invalid-request': 422,
  'answer-too-large': 422,
  'idempotency-key-reused': 422,
  'too-many-requests': 429,
} as const;

export type RefusalCode = keyof typeof REFUSALS;

function isRefusalCode(code: string): code is RefusalCode {
  return Object.hasOwn(REFUSALS, code);
}

export const refusalCodeSchema = z.enum(Object.keys(REFUSALS).filter(isRefusalCode));

export const fieldErrorSchema = z.object({
  field: z.string(),
  message: z.string(),
  code: z.string().optional().describe('Tells apart the reasons for which a well-formed value is refused.'),
});
export type FieldError = z.infer<typeof fieldErrorSchema>;

/** The request is wrong or not allowed. Trying again does not help, and nothing has changed. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly code: RefusalCode;
  readonly errors: FieldError[];

  constructor(code: RefusalCode, detail: string, errors: FieldError[] = []) {
    super(detail);
    this.code = code;
    this.errors = errors;
  }
}

export function invalidFields(errors: FieldError[]): Refusal {
  const detail = errors.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join('; ');
  return new Refusal('invalid-request', detail, errors);
}

export function notFound(what: string): Refusal {
  return new Refusal('not-found', `There is no ${what}.`);
}

const MAX_REPORTED_FIELDS = 50;

/** Parses outside input, or refuses it and names each bad field. */
export function parseOrRefuse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input, { error: (issue) => (issue.input === undefined ? 'Is required' : undefined) });
  if (result.success) return result.data;
  const errors = result.error.issues.flatMap((issue): FieldError[] =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({
          field: [...issue.path, key.slice(0, 80)].join('.'),
          message: 'Is not a known field',
        }))
      : [{ field: issue.path.join('.'), message: issue.message }],
  );
  throw invalidFields(errors.slice(0, MAX_REPORTED_FIELDS));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refusal('malformed-json', `The body is not JSON: ${messageOf(error)}`);
  }
}

export function invalidCursor(): Refusal {
  return new Refusal('invalid-cursor', 'The cursor is not one that this list gave out.', [
    { field: 'cursor', message: 'Must be the "next" value of the page before' },
  ]);
}
