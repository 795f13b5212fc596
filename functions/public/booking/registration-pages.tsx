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
import { readForm, type Site, show } from '../frame/site.tsx';
import { sayOf } from '../frame/visitor.ts';
import { chargeOf } from '../payments/bill.ts';
import { feeNow } from '../payments/consequences.tsx';
import { servePaymentPages } from '../payments/payment-pages.tsx';
import { CancellationView } from './cancellation-view.tsx';
import { Advice, showRefused, showStanding } from './show-standing.tsx';
import { mayVerify, registrationHref, type Standing, wayOutOf } from './standing.tsx';
import { fetchFile, REGISTRATION, type Visit, visit } from './visit.ts';

/** What the step before can leave in the address as `after`, for the page to say first. */
const NEWS = ['saving', 'moving', 'registering-again'] as const;

function newsFor(c: Context, standing: Standing): Child {
  if (!isLive(standing)) return undefined;
  const say = sayOf(c);
  if (c.req.query('cancelling')) {
    return (
      <Notice title={say('booking.news.cancelling')}>
        <p>{say('booking.news.cancelling-detail')}</p>
      </Notice>
    );
  }
  const news = NEWS.find((each) => each === c.req.query('after'));
  return news && <Notice tone="good" title={say(`booking.news.${news}`)} />;
}

export function serveRegistrationPages(site: Site): void {
  const { app, store, provider } = site;
  const originOf = (c: Context<HttpEnv>) => originOfRequest(c, { role: 'anyone' });

  const open = (c: Context): Promise<Visit> => visit(store, c);

  /** Makes a change and leads to where it says. */
  async function change(
    c: Context<HttpEnv>,
    what: 'cancellation' | 'acceptance' | 'verification',
    make: (visited: Visit) => Promise<string>,
  ): Promise<Response> {
    const visited = await open(c);
    try {
      return c.redirect(await make(visited), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return showRefused(site, c, sayOf(c)(`booking.failed.${what}`));
    }
  }

  app.get(REGISTRATION, async (c) => {
    const visited = await open(c);
    return showStanding(site, c, visited, newsFor(c, visited.standing));
  });

  app.get(`${REGISTRATION}/group`, async (c) => {
    const visited = await open(c);
    return visited.standing.booker
      ? showStanding(site, c, visited)
      : c.redirect(registrationHref(visited.standing.registration), 303);
  });

  app.get(`${REGISTRATION}/calendar.ics`, async (c) => {
    const { standing, language } = await open(c);
    const spoken = { ...standing, registration: { ...standing.registration, language } };
    return c.body(calendarEntry(spoken, provider, standing.now, 'download').content, 200, {
      'Content-Type': 'text/calendar; charset=utf-8',
      'Content-Disposition': `attachment; filename="${standing.offering.code}.ics"`,
    });
  });

  app.get(`${REGISTRATION}/certificate.pdf`, async (c) => {
    const visited = await open(c);
    const pdf = await fetchFile(site, visited, 'certificate.pdf');
    if (pdf.ok) return pdf;
    const title = sayOf(c)('booking.failed.certificate');
    return showStanding(
      site,
      c,
      visited,
      <Advice site={site} tone="warning" title={title} text="booking.failed.file-advice" />,
      409,
    );
  });

  app.get(`${REGISTRATION}/cancellation`, async (c) => {
    const { standing } = await open(c);
    const from = wayOutOf(standing);
    if (!from) return c.redirect(registrationHref(standing.registration), 303);
    const title = sayOf(c)(`booking.leave.${from}.question`);
    return show(site, c, { title, width: 'narrow' }, <CancellationView standing={standing} from={from} />);
  });

  app.post(`${REGISTRATION}/cancellation`, async (c) => {
    const { status: seen, fee } = await readForm(c);
    const onlyIf = statusSchema.catch('refused').parse(seen);
    return change(c, 'cancellation', async ({ row, standing }) => {
      if (chargeOf(standing) && feeNow(standing) > (Number(fee) || 0))
        throw new Refusal('price-changed', 'Cancelling costs more than the page said.');
      const outcome = await cancelOrQueue(store, row, { byStaff: false, onlyIf }, originOf(c));
      return registrationHref(standing.registration, '', { cancelling: outcome === 'queued' ? 'yes' : undefined });
    });
  });

  app.post(`${REGISTRATION}/acceptance`, (c) =>
    change(c, 'acceptance', async ({ row, standing }) => {
      await makeFirmOrQueue(store, row, 'offered', originOf(c));
      return registrationHref(standing.registration);
    }),
  );

  app.post(`${REGISTRATION}/verification`, (c) =>
    change(c, 'verification', async ({ row, standing }) => {
      if (!mayVerify(standing)) throw new Refusal('forbidden', 'A group is confirmed by its contact.');
      await makeFirmOrQueue(store, row, 'unverified', originOf(c));
      return registrationHref(standing.registration, standing.booker ? '/group' : '');
    }),
  );

  servePaymentPages(site);
}
