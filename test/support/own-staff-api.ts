/** Staff routes and the console over a table of their own. */

import { serveConsole } from '../../functions/staff/console.ts';
import { csrfTokenOf, encodePass, newPass } from '../../functions/staff/frame/pass.ts';
import { installFirstKey } from '../../shared/access/key-ring.ts';
import { signInWithKey } from '../../shared/access/sessions.ts';
import { Api } from '../../shared/platform/http/api.ts';

/** Every caller is an admin. `serve` adds the routes that the test needs. */
export function ownStaffApi(store, serve) {
  const api = new Api(store, async () => ({ role: 'staff', staffRole: 'admin', name: 'ann' }));
  serve(api);
  serveConsole(api, { ORGANISATION: 'Northlight', PUBLIC_URL: 'http://localhost', PAYMENTS: 'off' }, {});
  return {
    api,
    async call(method, path, body) {
      const headers = { 'content-type': 'application/json' };
      const response = await api.app.request(path, { method, headers, body: body && JSON.stringify(body) });
      return { status: response.status, body: await response.json().catch(() => undefined) };
    },
    /** Opens a page of the console, or posts `form` to it. */
    async visit(path, form) {
      await installFirstKey(store, 'key');
      const pass = newPass(await signInWithKey(store, 'key'));
      return api.app.request(`/console${path}`, {
        headers: { cookie: `session=${encodePass(pass)}` },
        ...(form && { method: 'POST', body: new URLSearchParams({ ...form, csrf: csrfTokenOf(pass) }) }),
      });
    },
  };
}
