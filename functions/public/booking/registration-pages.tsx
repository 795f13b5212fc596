/** The pages behind the link in every mail. Mail scanners open links, so only a POST changes anything. */

import type { Context } from 'hono';
import type { Child } from 'hono/jsx';
import { calendarEntry } from '../../../shared/booking/calendar.ts';
import { cancelOrQueue } from '../../../shared/booking/change-registration.ts';
import { makeFirmOrQueue } from '../../../shared/booking/holds.ts';
import { openRegistration } from '../../../shared/booking/open-registration.ts';
import { describeRegistration } from '../../../shared/booking/roster.ts';
import {
  confirmationNumberSchema,
  isLive,
  type Registration,
  statusSchema,
} from '../../../shared/booking/rules/registration.ts';
import { readRun } from '../../../shared/booking/situation.ts';
import { type HttpEnv, originOfRequest } from '../../../shared/platform/http/api.ts';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import type { Row } from '../../../shared/platform/store/table.ts';
import { notFound, Refusal } from '../../../shared/platform/values/refusal.ts';
import { contactAddress, readForm, type Site, show } from '../frame/site.tsx';
import { CancellationView, mayCancel, RegistrationView } from './registration-view.tsx';
import { registrationHref, type Standing, standingOf, waysOut, wordingOf } from './standing.tsx';

const PATH = '/registrations/:confirmationNumber';

export function serveRegistrationPages(site: Site): void {
  const { app, store, provider } = site;
  const originOf = (c: Context<HttpEnv>) => originOfRequest(c, { role: 'anyone' });

  function open(c: Context): Promise<Row<Registration>> {
    const { data: number } = confirmationNumberSchema.safeParse(c.req.param('confirmationNumber'));
    if (number === undefined) throw notFound('such registration');
    return openRegistration(store.table, number, { role: 'student', token: c.req.query('token') ?? '' });
  }

  async function readStanding(c: Context): Promise<Standing> {
    const { value: registration } = await open(c);
    const [run, { position }] = await Promise.all([
      readRun(store.table, registration.offering),
      describeRegistration(store.table, registration),
    ]);
    return standingOf({ ...run, registration }, position, store.now());
  }

  function showStanding(c: Context, standing: Standing, notice?: Child, status?: 409) {
    const view = <RegistrationView standing={standing} contact={contactAddress(provider)} notice={notice} />;
    return show(site, c, { title: wordingOf(standing).headline, width: 'narrow', status }, view);
  }

  /** Makes a change and leads to its result. If it is refused, the page that shows how things stand says why. */
  async function change(
    c: Context,
    failure: string,
    make: (row: Row<Registration>) => Promise<unknown>,
  ): Promise<Response> {
    const row = await open(c);
    try {
      const queued = (await make(row)) === 'queued';
      return c.redirect(registrationHref(row.value, '', { cancelling: queued ? 'yes' : undefined }), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const notice = (
        <Notice tone="bad" title={failure}>
          <p>Something has changed since you opened the page. This is how your registration stands now.</p>
        </Notice>
      );
      return showStanding(c, await readStanding(c), notice, 409);
    }
  }

  app.get(PATH, async (c) => {
    const standing = await readStanding(c);
    const notice = c.req.query('cancelling') && isLive(standing) && (
      <Notice title="We have your cancellation">
        <p>It is waiting its turn, and we will mail you once it is done.</p>
      </Notice>
    );
    return showStanding(c, standing, notice);
  });

  app.get(`${PATH}/calendar.ics`, async (c) => {
    const standing = await readStanding(c);
    return c.body(calendarEntry(standing, provider, standing.now, 'download').content, 200, {
      'Content-Type': 'text/calendar; charset=utf-8',
      'Content-Disposition': `attachment; filename="${standing.offering.code}.ics"`,
    });
  });

  // A link cannot carry the Authorization header that the API wants.
  app.get(`${PATH}/certificate.pdf`, async (c) => {
    const { confirmationNumber, token } = (await open(c)).value;
    const headers = { authorization: `Bearer ${token}` };
    const pdf = await site.api.request(`/v1/registrations/${confirmationNumber}/certificate.pdf`, { headers });
    if (pdf.ok) return pdf;
    const notice = (
      <Notice tone="warning" title="Your certificate is not ready">
        <p>We mail it to you as soon as it is. If that takes long, write to {contactAddress(provider)}.</p>
      </Notice>
    );
    return showStanding(c, await readStanding(c), notice, 409);
  });

  app.get(`${PATH}/cancellation`, async (c) => {
    const standing = await readStanding(c);
    const wayOut = waysOut[standing.status];
    if (!wayOut || !mayCancel(standing)) return c.redirect(registrationHref(standing.registration), 303);
    return show(site, c, { title: wayOut.question, width: 'narrow' }, <CancellationView {...standing} />);
  });

  app.post(`${PATH}/cancellation`, async (c) => {
    const { status: seen } = await readForm(c);
    const onlyIf = statusSchema.catch('refused').parse(seen);
    return change(c, 'Nothing was cancelled', (row) =>
      cancelOrQueue(store, row, { byStaff: false, onlyIf }, originOf(c)),
    );
  });

  app.post(`${PATH}/acceptance`, (c) =>
    change(c, 'The seat could not be accepted', (row) => makeFirmOrQueue(store, row, 'offered', originOf(c))),
  );
}
