/** Checks a request against its route, whichever way it reached the function. */

import type * as z from 'zod';
import type { Origin } from '../events/events.ts';
import { parseOrRefuse, Refusal } from '../values/refusal.ts';
import { authorize, type Teaches } from './authorize.ts';
import type { Identify } from './caller.ts';
import { actorOf, type Caller } from './caller.ts';
import { readJson, readUpload, type SentBody } from './request-body.ts';
import type { Route } from './route.ts';

type Fields = Record<string, string | undefined>;

export interface Incoming extends Omit<Origin, 'actor'> {
  params: Fields;
  query: Fields;
  /** Names in lower case. */
  headers: Fields;
  body: SentBody;
}

type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : undefined;

/** A request that has passed its route's checks. */
export interface Call<Definition extends Route> {
  params: Parsed<Definition['params']>;
  query: Parsed<Definition['query']>;
  headers: Parsed<Definition['headers']>;
  body: Parsed<Definition['body']>;
  /** Empty unless the route takes an upload. */
  file: Uint8Array;
  caller: Caller;
  origin: Origin;
}

function bearerOf(header: string | undefined): string | undefined {
  if (header === undefined) return undefined;
  const secret = /^Bearer +(\S+) *$/i.exec(header)?.[1];
  if (secret === undefined)
    throw new Refusal('unauthenticated', 'The Authorization header must be "Bearer" and a key or token.');
  return secret;
}

function parsePart<Schema extends z.ZodType | undefined>(schema: Schema, input: unknown): Parsed<Schema>;
function parsePart(schema: z.ZodType | undefined, input: unknown): unknown {
  return schema && parseOrRefuse(schema, input);
}

function parseParams<Definition extends Route>(route: Definition, params: Fields): Parsed<Definition['params']> {
  try {
    return parsePart<Definition['params']>(route.params, params);
  } catch (error) {
    // Only a PUT chooses a name. For any other method, a name that cannot exist is simply not there.
    if (route.method === 'put' || !(error instanceof Refusal)) throw error;
    throw new Refusal('not-found', `There is nothing at this address. ${error.message}`, error.errors);
  }
}

async function parseBody<Definition extends Route>(
  route: Definition,
  { role }: Caller,
  sent: SentBody,
): Promise<Parsed<Definition['body']>> {
  const json = route.body && (await readJson(sent, route.body));
  if (route.bodyOfOthers && role !== 'staff') parseOrRefuse(route.bodyOfOthers, json);
  return parsePart<Definition['body']>(route.body, json);
}

export async function checkCall<Definition extends Route>(
  { identify, teaches }: { identify: Identify; teaches?: Teaches },
  route: Definition,
  { params, query, headers, body, ...trace }: Incoming,
): Promise<Call<Definition>> {
  const caller = await identify(bearerOf(headers.authorization));
  await authorize(route, caller, params, teaches);
  return {
    params: parseParams(route, params),
    query: parsePart<Definition['query']>(route.query, query),
    headers: parsePart<Definition['headers']>(route.headers, headers),
    body: await parseBody(route, caller, body),
    file: route.upload ? await readUpload(body, route.upload) : new Uint8Array(),
    caller,
    origin: { actor: actorOf(caller), ...trace },
  };
}
