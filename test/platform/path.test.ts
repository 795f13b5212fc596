import { expect, test } from 'vitest';
import * as z from 'zod';
import { Api } from '../../shared/platform/http/api.ts';
import { route } from '../../shared/platform/http/route.ts';

const api = new Api({ now: () => '' }, async () => ({ role: 'anyone' }));
for (const path of ['/things/{name}', '/things/{name}/part']) {
  const params = z.object({ name: z.string() });
  api.serve(route({ id: path, method: 'get', path, access: ['anyone'], params, answers: {} }), async (call) => ({
    status: 200,
    body: { path, ...call.params },
  }));
}

test.each(['a?b', 'a#b', 'a\\b', 'a\tb'])('%j in a name chooses no other route, decoded or not', async (name) => {
  for (const sent of [name, encodeURIComponent(name)]) {
    const event = {
      httpMethod: 'GET',
      path: `/things/${sent}/part`,
      headers: { host: 'localhost' },
      requestContext: {},
    };
    expect(JSON.parse((await api.handler()(event)).body)).toEqual({ path: '/things/{name}/part', name });
  }
});
