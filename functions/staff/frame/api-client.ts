/** The console's only way to the data: the HTTP API, called as whoever is signed in. */
import type * as z from 'zod';
import { problemSchema } from '../../../shared/platform/http/problem.ts';
import type { Route, Success } from '../../../shared/platform/http/route.ts';
import type { Query } from '../../../shared/platform/pages/links.ts';
import { notFound, parseOrRefuse, Refusal, refusalCodeSchema } from '../../../shared/platform/values/refusal.ts';

/** The API failed for a reason that is not the caller's. The message is safe to show. */
export class ApiFailure extends Error {
  override readonly name = 'ApiFailure';
}

export type Transport = (path: string, init: RequestInit) => Response | Promise<Response>;

interface Input<Definition extends Route> {
  params?: Definition['params'] extends z.ZodType ? Record<keyof z.input<Definition['params']>, string> : never;
  query?: Definition['query'] extends z.ZodType ? Query : never;
  headers?: Record<string, string>;
  /** As it was typed. The API checks it, and names each bad field. */
  body?: Definition['body'] extends z.ZodType ? object : never;
  file?: Definition['upload'] extends object ? Blob : never;
}

type BodyOf<Answer> = Answer extends { schema: infer Schema extends z.ZodType } ? z.output<Schema> : undefined;
export type AnswerOf<Definition extends Route> = BodyOf<Definition['answers'][keyof Definition['answers']]>;

const SUCCESSES: Success[] = [200, 201, 202, 204];

/** Checked here as well as in the API, because a value such as ".." would lead to another route. */
function pathOf(route: Route, params: Record<string, string> = {}): string {
  if (route.params && route.method === 'put') parseOrRefuse(route.params, params);
  else if (route.params?.safeParse(params).success === false) throw notFound('page at this address');
  return route.path.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(params[name] ?? ''));
}

function searchOf(query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value || value === 0);
  return `?${new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)]))}`;
}

async function failureIn(response: Response): Promise<Error> {
  const { code, detail, errors } = problemSchema.parse(await response.json());
  const { data: refusal } = refusalCodeSchema.safeParse(code);
  return refusal ? new Refusal(refusal, detail, errors) : new ApiFailure(detail);
}

export class ApiClient {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** The answer as it came, for a file. Throws the API's refusal. */
  async fetch<Definition extends Route>(route: Definition, input: Input<Definition> = {}): Promise<Response> {
    const response = await this.#transport(pathOf(route, input.params) + searchOf(input.query), {
      method: route.method.toUpperCase(),
      headers: {
        'content-type': input.file ? 'application/octet-stream' : 'application/json',
        ...input.headers,
      },
      body: input.file ?? (input.body && JSON.stringify(input.body)),
    });
    if (!response.ok) throw await failureIn(response);
    return response;
  }

  /** The answer, parsed by the route's own schema. Throws the API's refusal. */
  call<Definition extends Route>(route: Definition, input?: Input<Definition>): Promise<AnswerOf<Definition>>;
  async call(route: Route, input?: Input<Route>): Promise<unknown> {
    const response = await this.fetch(route, input);
    const status = SUCCESSES.find((success) => success === response.status);
    const schema = status && route.answers[status]?.schema;
    return schema?.parse(await response.json());
  }

  /** Undefined if there is no such thing. */
  async find<Definition extends Route>(
    route: Definition,
    input: Input<Definition>,
  ): Promise<AnswerOf<Definition> | undefined> {
    try {
      return await this.call(route, input);
    } catch (error) {
      if (error instanceof Refusal && error.code === 'not-found') return undefined;
      throw error;
    }
  }
}
