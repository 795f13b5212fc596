/** The routes of the catalog, booking and the desk over a table of their own, with one offering, `RUN`. */

import { expect } from 'vitest';
import { identifyByKey } from '../../shared/access/identify.ts';
import { serveRegistrations } from '../../shared/booking/open-handlers.ts';
import { serveRegister } from '../../shared/booking/register-handler.ts';
import { settle } from '../../shared/booking/settle.ts';
import { serveCatalog } from '../../shared/catalog/open-handlers.ts';
import { serveCatalogEdits } from '../../shared/catalog/staff-handlers.ts';
import { serveRosters } from '../../shared/desk/roster-handlers.ts';
import { serveTimelines } from '../../shared/desk/timeline-handlers.ts';
import { Api } from '../../shared/platform/http/api.ts';
import { plusSeconds } from '../../shared/platform/values/fields.ts';
import { ownMail, PROVIDER } from './own-mail.ts';
import { ownStore } from './own-table.ts';
import { SUMMER } from './stack.ts';

export async function ownApi(fields = {}, { bucket, serveMore } = {}) {
  const own = await ownStore();
  const { store, origin } = own;
  const api = new Api(store, async (secret) =>
    secret === 'staff' ? { role: 'staff', staffRole: 'admin', name: 'test' } : identifyByKey(store.table, [])(secret),
  );
  for (const serve of [serveCatalog, serveCatalogEdits, serveRegistrations, serveRosters, serveTimelines])
    serve(api, 'cards');
  serveRegister(api, PROVIDER.publicUrl);
  serveMore?.(api);

  async function call(method, path, body, key, headers) {
    const response = await api.app.request(`/v1${path}`, {
      method,
      body: body && JSON.stringify(body),
      headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }), ...headers },
    });
    const text = await response.text();
    // `status` is the registration's, so the answer's own is `http`.
    return { ...(text && JSON.parse(text)), http: response.status };
  }
  const staff = (method, path, body) => call(method, path, body, 'staff');
  const offering = (code, more) =>
    staff('PUT', `/offerings/${code}`, { course: 'SQS', ...SUMMER, capacity: 1, ...more });

  await staff('PUT', '/courses/SQS', { title: 'Queues' });
  expect(await offering('RUN', fields)).toMatchObject({ http: 201 });
  return {
    ...own,
    ...ownMail(own, { bucket }),
    call,
    staff,
    offering,
    edit: (change) => offering('RUN', { ...fields, ...change }),
    async enrol(who, code = 'RUN', more = {}) {
      const answer = await call('POST', `/offerings/${code}/registrations`, {
        name: who,
        email: `${who.toLowerCase()}@example.com`,
        ...more,
      });
      return { ...answer, path: `/registrations/${answer.confirmationNumber}` };
    },
    seats: async (code = 'RUN') => (await staff('GET', `/offerings/${code}`)).seats,
    roster: async (code = 'RUN') =>
      (await staff('GET', `/offerings/${code}/registrations`)).items.map(
        ({ name, status, position }) => `${name} ${position ?? status}`,
      ),
    async settle(code = 'RUN', hasUnread = undefined) {
      while (await settle(store, code, origin('system'), hasUnread));
    },
    pass(minutes) {
      own.clock.now = plusSeconds(own.clock.now, minutes * 60);
    },
  };
}

/** The registration that a mail links to. */
export function linkIn({ text }) {
  const [, path, token] = /(\/registrations\/[\w-]+)\?token=(\w+)/.exec(text);
  return { path, token };
}

export const topics = (mails) => mails.map(({ to, subject }) => `${to.split('@')[0]}: ${subject.split(':')[0]}`);
