import { expect, test } from 'vitest';
import { routingFor } from '../../../infra/stacks/routing.ts';
import { registerRoute } from '../../../shared/booking/register-route.ts';
import { ROUTES } from '../../../shared/reference/all-routes.ts';

const route = (method, path, ...access) => ({ id: `${method} ${path}`, method, path, access });
const MIXED = [
  route('get', '/v1/rooms/{room}/plan', 'anyone'),
  route('put', '/v1/rooms/{room}/plan', 'admin'),
  route('get', '/v1/rooms/{room}/plan/{version}/notes', 'admin'),
  route('post', '/v1/rooms/{room}/keys/lost', 'admin'),
  route('get', '/v1/rooms/free', 'admin'),
  route('get', '/v1/desks/free', 'student'),
  route('get', '/v1/desks/{desk}', 'admin'),
  route('get', '/metrics', 'admin'),
];
const ROUTE_LISTS = [
  ['our routes', ROUTES],
  ['staff and open routes side by side', [...ROUTES, ...MIXED]],
];

/** The most specific child at each step, and no turning back: what every reading of API Gateway's rules agrees on. */
function reached(routing, method, path) {
  let at = '';
  for (const part of path.split('/').slice(1)) {
    const variable = [...routing.keys()].find(
      (known) => known.startsWith(at) && /^\/\{[^/]+$/.test(known.slice(at.length)),
    );
    at = routing.has(`${at}/${part}`) ? `${at}/${part}` : variable;
    if (at === undefined) return undefined;
    if (at.endsWith('+}')) break;
  }
  return routing.get(at)[method.toUpperCase()] ?? routing.get(at).ANY;
}

test.each(ROUTE_LISTS)('with %s, each reaches its own function', (_, routes) => {
  const routing = routingFor(routes, registerRoute);
  for (const { id, method, path, access } of routes) {
    const own = access.some((role) => ['anyone', 'student', 'partner'].includes(role)) ? 'public' : 'staff';
    expect(reached(routing, method, path.replace(/\{\w+\}/g, 'X1')), id).toBe(
      id === registerRoute.id ? 'register' : own,
    );
  }
  expect(['/courses/SQS', '/console', '/console/keys/x'].map((path) => reached(routing, 'get', path))).toEqual([
    'public',
    'staff',
    'staff',
  ]);
});

test('the form goes to the small function, and the pages around it do not', () => {
  const routing = routingFor(ROUTES, registerRoute);
  const asked = ['post /offerings/A/registration', 'post /offerings/A', 'get /offerings/A', 'post /offerings/A/group'];
  expect(asked.map((line) => reached(routing, ...line.split(' ')))).toEqual(['register', 'public', 'public', 'public']);
});

// An update creates resources before it deletes any, so the variables of all routes count, and not only those in use.
test.each(ROUTE_LISTS)('with %s, no resource gets a second variable child', (_, routes) => {
  const variables = new Map();
  for (const path of [...routingFor(routes, registerRoute).keys(), ...routes.map(({ path }) => path)]) {
    for (const { 0: variable, index } of path.matchAll(/\{.+?\}/g)) {
      const parent = path.slice(0, index);
      expect(variables.get(parent) ?? variable, parent).toBe(variable);
      variables.set(parent, variable);
    }
  }
});

test('there are fewer methods than routes, and more routes for staff add none', () => {
  const methodsFor = (routes) => [...routingFor(routes, registerRoute).values()].flatMap(Object.keys).length;
  const more = ['/v1/invoices', '/v1/invoices/{id}/pdf', '/v1/offerings/{code}/notes'].map((path) =>
    route('get', path, 'admin'),
  );
  expect(methodsFor(ROUTES)).toBeLessThan(ROUTES.length * 0.6);
  expect(methodsFor([...ROUTES, ...more])).toBe(methodsFor(ROUTES));
});
