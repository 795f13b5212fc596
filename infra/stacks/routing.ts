/** API Gateway creates ten things a second at most, so it gets prefixes, and only those paths that differ from theirs. */
import { formPath, offeringPath } from '../../shared/booking/form-paths.ts';
import { isStaffOnly, type Route } from '../../shared/platform/http/route.ts';

export type HttpFunction = 'register' | 'public' | 'staff';

/** By path, then by method in capitals. Every path has `ANY`. */
export type Routing = Map<string, Record<string, HttpFunction>>;

const REST = '{proxy+}';
/** Most routes are for staff, so theirs is the function that gets a path under /v1 which nothing else names. */
const API = '/v1';

function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/'));
}

function byPrefix(path: string): HttpFunction {
  return path.startsWith(`${API}/`) ? 'staff' : 'public';
}

/** No route relies on API Gateway turning back from a branch, and none but staff's reaches the staff function. */
export function routingFor(routes: Route[], registerRoute: Route): Routing {
  const functionOf = (route: Route): HttpFunction => {
    if (route.id === registerRoute.id) return 'register';
    return isStaffOnly(route) ? 'staff' : 'public';
  };
  const routing = new Map<string, Record<string, HttpFunction>>([
    ['/', { ANY: 'public' }],
    [`/${REST}`, { ANY: 'public' }],
    [API, { ANY: 'public' }],
    [`${API}/${REST}`, { ANY: 'staff' }],
    ['/offerings', { ANY: 'public' }],
    [offeringPath('{code}'), { ANY: 'public' }],
    [`${offeringPath('{code}')}/${REST}`, { ANY: 'public' }],
    [formPath('{code}'), { ANY: 'public', POST: 'register' }],
    ['/console', { ANY: 'staff' }],
    [`/console/${REST}`, { ANY: 'staff' }],
  ]);

  function add(path: string): void {
    if (path === '' || routing.has(path)) return;
    add(parentOf(path));
    const here = routes.filter((route) => route.path === path);
    const ANY = here.some((route) => functionOf(route) === 'public') ? 'public' : byPrefix(path);
    const others = here.filter((route) => functionOf(route) !== ANY);
    routing.set(path, {
      ANY,
      ...Object.fromEntries(others.map((route) => [route.method.toUpperCase(), functionOf(route)])),
    });
  }

  for (const route of routes) if (functionOf(route) !== byPrefix(route.path)) add(route.path);

  // Below a path that now exists, the prefix above it no longer applies. The loop also visits what it adds.
  for (const path of routing.keys()) {
    const below = routes.filter((route) => route.path.startsWith(`${path}/`));
    const children = below.map((route) => `${path}/${route.path.slice(path.length + 1).split('/')[0]}`);
    if (children.every((child) => routing.has(child))) continue;
    // A resource can have only one variable child, and the rest of a path counts as one.
    if (children.some((child) => child.endsWith('}'))) children.forEach(add);
    else routing.set(`${path}/${REST}`, { ANY: byPrefix(`${path}/`) });
  }
  return routing;
}
