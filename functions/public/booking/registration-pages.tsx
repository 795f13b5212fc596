/** The pages behind the link in every mail. Mail scanners open links, so only a POST changes anything. */

import type { Context } from 'hono';
import type { Child } from 'hono/jsx';
import { calendarEntry } from '../../../shared/booking/calendar.ts';
import { cancelOrQueue } from '../../../shared/booking/change-registration.ts';
import { makeFirmOrQueue } from '../../../shared/booking/holds.ts';
import { isLive, statusSchema } from '../../../shared/booking/rules/registration.ts';
import { type HttpEnv, originOfRequest } from '../../../shared/platform/http/api.ts';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { contactAddress, readForm, type Site, show } from '../frame/site.tsx';
import { GroupView, groupWording, isJudgedWithGroup } from './group-view.tsx';
import { hasOtherDates } from './move-pages.tsx';
import { CancellationView, RegistrationView } from './registration-view.tsx';
import { mayCancel, mayVerify, registrationHref, type Standing, waysOut, wordingOf } from './standing.tsx';
import type { Visit } from './visit.ts';
import { membersOf, REGISTRATION, visit } from './visit.ts';

/** What the page says first, by the `after` that the step before it left in the address. */
const NEWS = new Map([
  ['saving', 'The details have been saved'],
  ['moving', 'The registration has been moved to the date below'],
  ['registering-again', 'This address already had a registration for this date'],
]);

function newsFor(c: Context, standing: Standing): Child {
  if (!isLive(standing)) return undefined;
  if (c.req.query('cancelling')) {
    return (
      <Notice title="We have your cancellation">
        <p>It is waiting its turn, and we will mail you once it is done.</p>
      </Notice>
    );
  }
  const news = NEWS.get(c.req.query('after') ?? '');
  return news && <Notice tone="good" title={news} />;
}

export function serveRegistrationPages(site: Site): void {
  const { app, store, provider } = site;
  const originOf = (c: Context<HttpEnv>) => originOfRequest(c, { role: 'anyone' });

  const open = (c: Context): Promise<Visit> => visit(store, c);

  async function showGroup(c: Context, visited: Visit, notice?: Child, status?: 409): Promise<Response> {
    const members = await membersOf(store, visited);
    const view = <GroupView standing={visited.standing} members={members} />;
    return show(site, c, { title: groupWording(members).title, width: 'narrow', status }, [notice, view]);
  }

  async function showStanding(c: Context, visited: Visit, notice?: Child, status?: 409): Promise<Response> {
    const { standing } = visited;
    if (isJudgedWithGroup(standing)) return showGroup(c, visited, notice, status);
    const [members, canMove] = await Promise.all([membersOf(store, visited), hasOtherDates(store, standing)]);
    const view = <RegistrationView {...{ standing, members, canMove }} contact={contactAddress(provider)} />;
    return show(site, c, { title: wordingOf(standing).headline, width: 'narrow', status }, [notice, view]);
  }

  /** Makes a change and leads to where it says. If it is refused, the page that shows how things stand says why. */
  async function change(c: Context, failure: string, make: (visited: Visit) => Promise<string>): Promise<Response> {
    const visited = await open(c);
    try {
      return c.redirect(await make(visited), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const notice = (
        <Notice tone="bad" title={failure}>
          <p>Something has changed since you opened the page. This is how your registration stands now.</p>
        </Notice>
      );
      return showStanding(c, await open(c), notice, 409);
    }
  }

  app.get(REGISTRATION, async (c) => {
    const visited = await open(c);
    return showStanding(c, visited, newsFor(c, visited.standing));
  });

  app.get(`${REGISTRATION}/group`, async (c) => {
    const visited = await open(c);
    return visited.standing.booker
      ? showGroup(c, visited)
      : c.redirect(registrationHref(visited.standing.registration), 303);
  });

  app.get(`${REGISTRATION}/calendar.ics`, async (c) => {
    const { standing } = await open(c);
    return c.body(calendarEntry(standing, provider, standing.now, 'download').content, 200, {
      'Content-Type': 'text/calendar; charset=utf-8',
      'Content-Disposition': `attachment; filename="${standing.offering.code}.ics"`,
    });
  });

  // A link cannot carry the Authorization header that the API wants.
  app.get(`${REGISTRATION}/certificate.pdf`, async (c) => {
    const visited = await open(c);
    const { confirmationNumber, token } = visited.standing.registration;
    const headers = { authorization: `Bearer ${token}` };
    const pdf = await site.api.request(`/v1/registrations/${confirmationNumber}/certificate.pdf`, { headers });
    if (pdf.ok) return pdf;
    const notice = (
      <Notice tone="warning" title="Your certificate is not ready">
        <p>We mail it to you as soon as it is. If that takes long, write to {contactAddress(provider)}.</p>
      </Notice>
    );
    return showStanding(c, visited, notice, 409);
  });

  app.get(`${REGISTRATION}/cancellation`, async (c) => {
    const { standing } = await open(c);
    const wayOut = waysOut[standing.status];
    if (!wayOut || !mayCancel(standing)) return c.redirect(registrationHref(standing.registration), 303);
    return show(site, c, { title: wayOut.question, width: 'narrow' }, <CancellationView {...standing} />);
  });

  app.post(`${REGISTRATION}/cancellation`, async (c) => {
    const { status: seen } = await readForm(c);
    const onlyIf = statusSchema.catch('refused').parse(seen);
    return change(c, 'Nothing was cancelled', async ({ row, standing }) => {
      const outcome = await cancelOrQueue(store, row, { byStaff: false, onlyIf }, originOf(c));
      return registrationHref(standing.registration, '', { cancelling: outcome === 'queued' ? 'yes' : undefined });
    });
  });

  app.post(`${REGISTRATION}/acceptance`, (c) =>
    change(c, 'The seat could not be accepted', async ({ row, standing }) => {
      await makeFirmOrQueue(store, row, 'offered', originOf(c));
      return registrationHref(standing.registration);
    }),
  );

  app.post(`${REGISTRATION}/verification`, (c) =>
    change(c, 'The registration could not be confirmed', async ({ row, standing }) => {
      if (!mayVerify(standing)) throw new Refusal('forbidden', 'A group is confirmed by its contact.');
      await makeFirmOrQueue(store, row, 'unverified', originOf(c));
      return registrationHref(standing.registration, standing.booker ? '/group' : '');
    }),
  );
}
