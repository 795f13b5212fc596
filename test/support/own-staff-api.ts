/** Staff routes and the console over a table of their own. */

import { serveConsole } from '../../functions/staff/console.ts';
import { csrfTokenOf, encodeSession, newSession } from '../../functions/staff/frame/session.ts';
import { currentKeyRoute } from '../../shared/access/routes.ts';
import { Api } from '../../shared/platform/http/api.ts';

/** Every caller is staff. `serve` adds the routes that the test needs. */
export function ownStaffApi(store, serve) {
  const api = new Api(store, async () => ({ role: 'staff', name: 'ann' }));
  serve(api);
  api.app.get(currentKeyRoute.path, (c) => c.json({ name: 'ann', createdAt: store.now(), createdBy: 'test' }));
  serveConsole(api, { ORGANISATION: 'Northlight', PUBLIC_URL: 'http://localhost' });
  const session = newSession('key');
  return {
    api,
    async call(method, path, body) {
      const headers = { 'content-type': 'application/json' };
      const response = await api.app.request(path, { method, headers, body: body && JSON.stringify(body) });
      return { status: response.status, body: await response.json().catch(() => undefined) };
    },
    /** Opens a page of the console, or posts `form` to it. */
    visit: (path, form) =>
      api.app.request(`/console${path}`, {
        headers: { cookie: `session=${encodeSession(session)}` },
        ...(form && { method: 'POST', body: new URLSearchParams({ ...form, csrf: csrfTokenOf(session) }) }),
      }),
  };
}
