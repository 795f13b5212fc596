import * as z from 'zod';
import { messageOf } from '../shared/platform/values/refusal.ts';
import { Failure } from './failure.ts';

export interface StaffAccess {
  url: string;
  key: string;
}

export interface StaffApi {
  /** Returns the parsed answer. A body that is not a Blob is sent as JSON. */
  send(method: string, path: string, body?: unknown): Promise<unknown>;
  /** Returns the bytes of a file. */
  download(path: string): Promise<Uint8Array>;
  /** Walks a paged list. */
  list<Item>(path: string, item: z.ZodType<Item>): AsyncGenerator<Item>;
}

const problemSchema = z.object({
  title: z.string().optional(),
  detail: z.string().optional(),
  message: z.string().optional(),
  errors: z.array(z.object({ field: z.string(), message: z.string() })).default([]),
});

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function refusal(status: number, request: string, answer: unknown): Failure {
  const problem = problemSchema.safeParse(answer).data;
  const reason = problem?.detail ?? problem?.title ?? problem?.message ?? 'No reason was given.';
  if (status === 401 || status === 403) return new Failure('usage', `The staff key was refused: ${reason}`);
  const fields = (problem?.errors ?? []).filter(({ message }) => !reason.includes(message));
  const lines = [reason, ...fields.map(({ field, message }) => `  ${field}: ${message}`)];
  if (status >= 500 || status === 429) return new Failure('unavailable', `${reason} (${status} from ${request})`);
  return new Failure('failed', lines.join('\n'));
}

export function staffApi({ url, key }: StaffAccess): StaffApi {
  const request = async (method: string, path: string, body?: unknown): Promise<Response> => {
    // Without a type, the emulator's gateway would read a file as text.
    const type = body instanceof Blob ? body.type || 'application/octet-stream' : 'application/json';
    const response = await fetch(url.replace(/\/+$/, '') + path, {
      method,
      headers: { authorization: `Bearer ${key}`, ...(body !== undefined && { 'content-type': type }) },
      body: body instanceof Blob ? body : JSON.stringify(body),
    }).catch((error: unknown) => {
      const cause = error instanceof Error ? (error.cause ?? error) : error;
      throw new Failure('unavailable', `Course Manager does not answer at ${url}: ${messageOf(cause)}`);
    });
    if (!response.ok) throw refusal(response.status, `${method} ${path}`, parseJson(await response.text()));
    return response;
  };
  const send: StaffApi['send'] = async (method, path, body) => {
    const text = await (await request(method, path, body)).text();
    const answer = parseJson(text);
    if (text && answer === undefined) throw new Failure('usage', `What answers at ${url} is not Course Manager's API.`);
    return answer;
  };
  return {
    send,
    download: async (path) => new Uint8Array(await (await request('GET', path)).arrayBuffer()),
    async *list(path, item) {
      const pageSchema = z.object({ items: z.array(item), next: z.string().nullish() });
      let query = '';
      do {
        const { items, next } = pageSchema.parse(await send('GET', path + query));
        yield* items;
        query = next ? `?cursor=${encodeURIComponent(next)}` : '';
      } while (query);
    },
  };
}
