import { startCheckout } from '../../../shared/payments/checkout.ts';
import { originOfRequest } from '../../../shared/platform/http/api.ts';
import { describeError, log } from '../../../shared/platform/monitoring/log.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { notFound, Refusal } from '../../../shared/platform/values/refusal.ts';
import { Advice, showRefused, showStanding } from '../booking/show-standing.tsx';
import { registrationHref } from '../booking/standing.tsx';
import { fetchFile, REGISTRATION, visit } from '../booking/visit.ts';
import { type Site, show } from '../frame/site.tsx';
import { sayOf } from '../frame/visitor.ts';

export function servePaymentPages(site: Site): void {
  const { app, store, till, provider } = site;

  app.post(`${REGISTRATION}/checkout`, async (c) => {
    const visited = await visit(store, c);
    const { registration, booker } = visited.standing;
    const say = sayOf(c);
    const payer = { token: registration.token, forGroup: booker };
    const origin = originOfRequest(c, { role: 'anyone' });
    try {
      const { url } = await startCheckout(till, visited.row.value, payer, provider.publicUrl, origin);
      // The pages let forms lead only to this site, and browsers hold a form's redirect to that. A refresh is no redirect.
      c.header('Refresh', `0; url=${url}`);
      return await show(
        site,
        c,
        { title: say('pay.leaving.title'), width: 'narrow' },
        <>
          <PageHeading title={say('pay.leaving.title')} lead={say('pay.leaving.lead')} />
          <Actions>
            <LinkButton href={url}>{say('pay.leaving.action')}</LinkButton>
            <LinkButton href={registrationHref(registration)} kind="quiet">
              {say('booking.page.back')}
            </LinkButton>
          </Actions>
        </>,
      );
    } catch (error) {
      if (error instanceof Refusal && error.code !== 'too-many-requests' && error.code !== 'conflict')
        return showRefused(site, c, say('pay.failed'));
      log.error('Could not start a checkout', { cause: describeError(error) });
      const notice = <Advice site={site} tone="bad" title={say('pay.failed')} text="pay.failed-advice" />;
      return showStanding(site, c, visited, notice, 503);
    }
  });

  app.get(`${REGISTRATION}/invoices/:number`, async (c) => {
    const visited = await visit(store, c);
    const pdf = await fetchFile(site, visited, `invoices/${encodeURIComponent(c.req.param('number'))}`);
    if (pdf.ok) return pdf;
    if (pdf.status === 404 || pdf.status === 422) throw notFound('such invoice');
    const title = sayOf(c)('pay.document-not-ready');
    return showStanding(
      site,
      c,
      visited,
      <Advice site={site} tone="warning" title={title} text="booking.failed.file-advice" />,
      409,
    );
  });
}
