/** Lambda turns an answer of more than 6 MB into a bare 502. */
import * as z from 'zod';
import { Refusal } from '../values/refusal.ts';

/** Leaves room for the headers. */
const MAX_ANSWER_BYTES = 6_000_000;

/** A page of a list is kept to this, as the console's HTML for it can be five times as long. */
const PAGE_BYTES = 1_000_000;

/** What a JSON body weighs in Lambda's answer, where it is a string within JSON and so is escaped twice. */
export function answerBytes(body: unknown): number {
  return Buffer.byteLength(JSON.stringify(JSON.stringify(body) ?? ''));
}

const pagedSchema = z.looseObject({ limit: z.number() });
const pageSchema = z.object({ items: z.array(z.unknown()), next: z.string().nullable() });

/** Asks for a heavy page again with a lower `limit`, so that each list makes its own cursor for the rest. */
export async function withinPageSize<Call extends { query: unknown }, Reply extends { body?: unknown }>(
  call: Call,
  handler: (call: Call) => Promise<Reply>,
): Promise<Reply> {
  const reply = await handler(call);
  const query = pagedSchema.safeParse(call.query).data;
  const page = query && pageSchema.safeParse(reply.body).data;
  if (!query || !page) return reply;
  const count = Math.min(query.limit, page.items.length);
  const bytes = answerBytes(reply.body);
  if (bytes <= PAGE_BYTES || count <= 1) return reply;
  const limit = Math.max(1, Math.floor((0.9 * count * PAGE_BYTES) / bytes));
  return withinPageSize({ ...call, query: { ...query, limit } }, handler);
}

/** The last resort, for what has no pages. `result` is what the function is about to hand to Lambda. */
export function refusalIfTooLarge(result: unknown): Refusal | undefined {
  const bytes = Buffer.byteLength(JSON.stringify(result));
  if (bytes <= MAX_ANSWER_BYTES) return undefined;
  return new Refusal(
    'answer-too-large',
    `The answer has ${bytes} bytes, and the limit is ${MAX_ANSWER_BYTES}. Ask for less at a time.`,
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Cuts a document into parts of about `maxBytes`. Each has the document's shape and a share of its lists. An item that
 * is too large by itself is cut in the same way, and so appears in several parts.
 */
export function inParts(document: Record<string, unknown>, maxBytes: number): Record<string, unknown>[] {
  if (answerBytes(document) <= maxBytes) return [document];
  const lists = Object.entries(document).flatMap(([name, list]) => (Array.isArray(list) ? { name, list } : []));
  const parts: Map<string, unknown[]>[] = [];
  let room = 0;
  for (const { name, list } of lists) {
    for (const piece of list.flatMap((item) => (isRecord(item) ? inParts(item, maxBytes) : [item]))) {
      const bytes = answerBytes(piece);
      if (bytes > room) {
        parts.push(new Map(lists.map((empty) => [empty.name, []])));
        room = maxBytes;
      }
      parts.at(-1)?.get(name)?.push(piece);
      room -= bytes;
    }
  }
  return parts.length === 0 ? [document] : parts.map((part) => ({ ...document, ...Object.fromEntries(part) }));
}
