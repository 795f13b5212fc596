import type * as z from 'zod';
import { parseJson, Refusal } from '../values/refusal.ts';
import { MAX_JSON_BYTES } from './route.ts';

/** As much of a Fetch API request as reading its body takes. */
export interface SentBody extends Pick<Request, 'arrayBuffer'> {
  headers: Pick<Headers, 'get'>;
}

function mediaTypeOf(request: SentBody): string {
  return (request.headers.get('content-type') ?? '').replace(/;.*/, '').trim().toLowerCase();
}

function wrongMediaType(request: SentBody, wanted: string[]): Refusal {
  const given = mediaTypeOf(request) || 'missing';
  return new Refusal('unsupported-media-type', `Content-Type is ${given}, but must be ${wanted.join(' or ')}.`);
}

async function readBytes(request: SentBody, maxBytes: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(await request.arrayBuffer());
  if (bytes.length > maxBytes) {
    throw new Refusal('body-too-large', `The body has ${bytes.length} bytes, and the limit is ${maxBytes}.`);
  }
  return bytes;
}

/** A wildcard among the media types admits any. */
export function readUpload(
  request: SentBody,
  { mediaTypes, maxBytes }: { mediaTypes: string[]; maxBytes: number },
): Promise<Uint8Array> {
  if (!mediaTypes.includes('*/*') && !mediaTypes.includes(mediaTypeOf(request)))
    throw wrongMediaType(request, mediaTypes);
  return readBytes(request, maxBytes);
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal('malformed-json', 'The body is not JSON: it must be encoded in UTF-8.');
  }
}

export async function readJson(request: SentBody, schema: z.ZodType): Promise<unknown> {
  const bytes = await readBytes(request, MAX_JSON_BYTES);
  if (bytes.length === 0 && schema.safeParse(undefined).success) return undefined;
  if (bytes.length === 0) throw new Refusal('malformed-json', 'The body is empty, but must be a JSON object.');
  if (mediaTypeOf(request) !== 'application/json') throw wrongMediaType(request, ['application/json']);
  return parseJson(decode(bytes));
}
