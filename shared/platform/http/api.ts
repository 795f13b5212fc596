import { type Context, Hono } from 'hono';
import { handle, type LambdaEvent } from 'hono/aws-lambda';
import { routePath } from 'hono/route';
import type * as z from 'zod';
import type { Origin } from '../events/events.ts';
import type { Store } from '../store/table.ts';
import { refusalIfTooLarge, withinPageSize } from './answer-size.ts';
import type { Teaches } from './authorize.ts';
import { type Call, checkCall } from './call.ts';
import type { Caller, Identify, Staff } from './caller.ts';
import { actorOf } from './caller.ts';
import { Exchange } from './exchange.ts';
import { answerToFailure, problemFor } from './problem.ts';
import { patternOf, type Route, type Success } from './route.ts';

export interface HttpEnv {
  Variables: { correlationId: string; receivedAt: string };
}

/** The body of an answer that is not JSON. */
export class FileBody {
  readonly contentType: string;
  readonly content: string | Uint8Array;

  constructor(contentType: string, content: string | Uint8Array) {
    this.contentType = contentType;
    this.content = content;
  }
}

type BodyOf<Answer> =
  | (Answer extends { schema: infer Schema extends z.ZodType } ? { body: z.output<Schema> } : never)
  | (Answer extends { files: readonly string[] } ? { body: FileBody } : never)
  | (Answer extends { schema: unknown } | { files: unknown } ? never : { body?: undefined });

/** One of the answers that the route declares. */
export type Reply<Definition extends Route> = {
  status: Success;
  headers?: Record<string, string>;
  /** For the activity log, where the path says too little or has personal data. */
  recordAs?: Partial<Pick<Served, 'deed' | 'path'>>;
} & {
  [Status in keyof Definition['answers']]: { status: Status } & BodyOf<Definition['answers'][Status]>;
}[keyof Definition['answers']];

function toResponse({
  status,
  headers,
  body,
}: {
  status: number;
  headers?: Record<string, string>;
  body?: unknown;
}): Response {
  if (body instanceof FileBody)
    return new Response(body.content, { status, headers: { 'content-type': body.contentType, ...headers } });
  return body === undefined ? new Response(null, { status, headers }) : Response.json(body, { status, headers });
}

export interface Served {
  route: Route;
  origin: Origin;
  /** What was done, in words, if the handler has said. */
  deed?: string;
  /** The path as it was asked for, with its parameters filled in. */
  path: string;
  /** As the route's schema parsed it. */
  query: unknown;
}

export function originOfRequest(c: Context<HttpEnv>, caller: Caller): Origin {
  return { actor: actorOf(caller), correlationId: c.get('correlationId'), requestedAt: c.get('receivedAt') };
}

/** Where a gateway passes a path on decoded, a `?` in a name would end it, and so choose another route. */
function withPathEscaped(event: LambdaEvent): LambdaEvent {
  return 'httpMethod' in event ? { ...event, path: event.path.replace(/[?#\\\s]/g, encodeURIComponent) } : event;
}

/** An HTTP function: checks each request against its route, and turns every failure into a problem document. */
export class Api {
  readonly app = new Hono<HttpEnv>();
  readonly store: Store;
  readonly #identify: Identify;
  readonly #signedIn = new WeakMap<Request, Staff>();
  readonly served: Route[] = [];
  /** Until this is set, no trainer has an offering. */
  teaches: Teaches | undefined;
  /** Called after each request that succeeded. */
  onServed: (served: Served) => Promise<void> = async () => {};

  constructor(store: Store, identify: Identify) {
    this.store = store;
    this.#identify = identify;
    this.app.use(async (c, next) => {
      const exchange = new Exchange();
      c.set('correlationId', exchange.correlationId);
      c.set('receivedAt', store.now());
      await next();
      const headers = exchange.end({ method: c.req.method, route: routePath(c), status: c.res.status });
      for (const [name, value] of Object.entries(headers)) if (!c.res.headers.has(name)) c.res.headers.set(name, value);
    });
    this.app.onError((error, c) => problemFor(error, c.get('correlationId')));
  }

  serve<Definition extends Route>(
    route: Definition,
    handler: (call: Call<Definition>) => Promise<Reply<Definition>>,
  ): void {
    this.served.push(route);
    this.app.on(route.method, patternOf(route), async (c) => {
      const staff = this.#signedIn.get(c.req.raw);
      const identify = staff ? async () => staff : this.#identify;
      const call = await checkCall({ identify, teaches: this.teaches }, route, {
        params: c.req.param(),
        query: c.req.query(),
        headers: c.req.header(),
        body: c.req.raw,
        correlationId: c.get('correlationId'),
        requestedAt: c.get('receivedAt'),
      });
      const reply = await (route.method === 'get' ? withinPageSize(call, handler) : handler(call));
      const { origin, query } = call;
      await this.onServed({ route, origin, path: c.req.path, query, ...reply.recordAs });
      return toResponse(reply);
    });
  }

  /** A request from within this function, for someone whose session it has checked. No bearer secret stands for one. */
  async requestAs(staff: Staff, path: string, init: RequestInit): Promise<Response> {
    const request = new Request(new URL(path, 'http://localhost'), init);
    this.#signedIn.set(request, staff);
    return this.app.fetch(request);
  }

  /** The Lambda handler. */
  handler(): (event: LambdaEvent) => Promise<unknown> {
    const answer = handle(this.app);
    return async (event) => {
      // API Gateway passes on the body of a GET, which the Fetch API refuses to carry.
      const isRead = 'httpMethod' in event && ['GET', 'HEAD'].includes(event.httpMethod);
      const result = await answer(withPathEscaped(isRead ? { ...event, body: null } : event));
      const refusal = refusalIfTooLarge(result);
      if (!refusal) return result;
      const { status, headers, text } = answerToFailure(refusal, '');
      return { statusCode: status, headers, body: text };
    };
  }
}
