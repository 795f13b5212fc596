/** The console over a table of its own, with one course and the listeners run by hand. */
import { settle } from '../../shared/booking/settle.ts';
import { ownConsole } from '../support/own-console.ts';
import { ownMail } from '../support/own-mail.ts';
import { ok } from '../support/stack.ts';

const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();
export const between = (from, to) => ({ startsAt: inHours(from), endsAt: inHours(to) });

const unescaped = (html) =>
  html
    .replaceAll('&quot;', '"')
    .replaceAll('&#39;', "'")
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&amp;', '&');

export async function ownDesk(fields = {}) {
  const own = await ownConsole();
  await own.course('AID', { title: 'First Aid' });
  const offering = (code, more) => own.offering(code, { course: 'AID', ...more });
  await offering('MAY', fields);
  return {
    ...own,
    ...ownMail(own),
    offering,
    /** Returns the confirmation number. */
    async book(name, more = {}, code = 'MAY') {
      const student = { name, email: `${name.split(' ')[0].toLowerCase()}@example.com`, ...more };
      return (await ok(own.staff('POST', `/v1/offerings/${code}/registrations`, student))).confirmationNumber;
    },
    read: (number) => ok(own.staff('GET', `/v1/registrations/${number}`)),
    roster: async (code = 'MAY') => (await ok(own.staff('GET', `/v1/offerings/${code}/registrations`))).items,
    async settle(code = 'MAY') {
      while (await settle(own.store, code, own.origin('system')));
    },
    /** Opens a form. `send` posts it with its hidden fields, as a browser would. */
    async form(path) {
      const page = await own.get(path);
      const hidden = [...page.html.matchAll(/type="hidden" name="(.+?)" value="(.*?)"/g)];
      const fields = Object.fromEntries(hidden.map(([, name, value]) => [name, unescaped(value)]));
      return { ...page, send: (typed = {}) => own.post(path, { ...fields, ...typed }) };
    },
  };
}
