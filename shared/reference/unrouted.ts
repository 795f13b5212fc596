import { problem } from '../platform/http/problem.ts';
import { ROUTES } from './all-routes.ts';

function matches(pattern: string, path: string): boolean {
  const wanted = pattern.split('/');
  const given = path.split('/');
  return (
    wanted.length === given.length &&
    wanted.every((part, at) => (part.startsWith('{') ? given[at] !== '' : part === given[at]))
  );
}

/** The answer to a request that no handler took. It goes by all routes, whichever function serves them. */
export function unrouted(method: string, path: string): Response {
  const allow = ROUTES.filter((route) => matches(route.path, path))
    .map((route) => route.method.toUpperCase())
    .join(', ');
  return allow === ''
    ? problem(404, 'not-found', 'There is nothing at this address. The routes are described at /openapi.json.')
    : problem(405, 'method-not-allowed', `This address takes ${allow}, not ${method}.`, [], { allow });
}
