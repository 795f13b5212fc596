import { unescape as percentDecoded } from 'node:querystring';
import type { APIGatewayProxyEvent, APIGatewayProxyResult } from 'aws-lambda';
import type { Store } from '../store/table.ts';
import type { Reply } from './api.ts';
import { type Call, checkCall, type Incoming } from './call.ts';
import type { Identify } from './caller.ts';
import { Exchange } from './exchange.ts';
import { answerToFailure, type TextAnswer } from './problem.ts';
import { patternOf, type Route } from './route.ts';

type Handler = (event: APIGatewayProxyEvent) => Promise<APIGatewayProxyResult>;

export function partsOf(event: APIGatewayProxyEvent): Pick<Incoming, 'params' | 'query' | 'headers' | 'body'> {
  const params = Object.entries(event.pathParameters ?? {}).map(([name, value = '']) => [name, percentDecoded(value)]);
  const headers = new Map(Object.entries(event.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]));
  const bytes = new Uint8Array(Buffer.from(event.body ?? '', event.isBase64Encoded ? 'base64' : 'utf8'));
  return {
    params: Object.fromEntries(params),
    query: event.queryStringParameters ?? {},
    headers: Object.fromEntries(headers),
    body: { headers: { get: (name) => headers.get(name) ?? null }, arrayBuffer: async () => bytes.buffer },
  };
}

function asJson({ status, headers, body }: { status: number; headers?: object; body?: unknown }): TextAnswer {
  return { status, headers: { 'content-type': 'application/json', ...headers }, text: JSON.stringify(body) };
}

/**
 * In place of `Api`, for a function to which API Gateway sends one route that answers in JSON. It makes the same
 * checks, but loads neither a router nor Node's Fetch API, which together take a fifth of a cold start.
 */
export class LoneRoute {
  readonly store: Store;
  readonly #identify: Identify;
  #handler: Handler | undefined;

  constructor(store: Store, identify: Identify) {
    this.store = store;
    this.#identify = identify;
  }

  serve<Definition extends Route>(
    route: Definition,
    handler: (call: Call<Definition>) => Promise<Reply<Definition>>,
  ): void {
    if (this.#handler) throw new Error(`${route.id} would be a second route`);
    this.#handler = async (event) => {
      const exchange = new Exchange();
      const { correlationId } = exchange;
      const incoming = { ...partsOf(event), correlationId, requestedAt: this.store.now() };
      const { status, headers, text } = await checkCall({ identify: this.#identify }, route, incoming)
        .then(handler)
        .then(asJson)
        .catch((error: unknown) => answerToFailure(error, correlationId));
      const usual = exchange.end({ method: event.httpMethod, route: patternOf(route), status });
      return { statusCode: status, headers: { ...usual, ...headers }, body: text };
    };
  }

  /** The Lambda handler. */
  handler(): Handler {
    if (!this.#handler) throw new Error('No route is served');
    return this.#handler;
  }
}
