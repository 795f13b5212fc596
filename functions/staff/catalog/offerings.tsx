import { listOfferingsRoute } from '../../../shared/catalog/routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { PageHeading, Tabs } from '../../../shared/platform/pages/page.tsx';
import { DAY, plusSeconds } from '../../../shared/platform/values/fields.ts';
import type { Pages } from '../frame/desk.tsx';
import { Pager } from '../frame/parts.tsx';
import { at } from '../frame/paths.ts';
import { OfferingTable } from './offering-table.tsx';
import { titlesOf } from './titles.ts';

const SPANS = [
  { label: 'From today', since: undefined, daysBack: 0 },
  { label: 'From 30 days ago', since: 'last-month', daysBack: 30 },
  { label: 'From a year ago', since: 'last-year', daysBack: 365 },
  { label: 'All', since: 'ever', daysBack: undefined },
] as const;

export function serveOfferingList(pages: Pages): void {
  pages.get('/offerings', async (visit) => {
    const span = SPANS.find(({ since }) => since === visit.query.since) ?? SPANS[0];
    const midnight = `${new Date().toISOString().slice(0, 10)}T00:00:00Z`;
    const from = span.daysBack === undefined ? undefined : plusSeconds(midnight, -span.daysBack * DAY);
    const { items, next } = await visit.api.call(listOfferingsRoute, {
      query: { from, cursor: visit.query.cursor, limit: 50 },
    });
    return visit.show(
      'Offerings',
      <>
        <PageHeading
          title="Offerings"
          lead="Your courses’ dates, in the order they start. Open one for its roster and wait list."
          actions={<LinkButton href={at('/new-offering')}>New offering</LinkButton>}
        />
        <Tabs
          label="Time span"
          links={SPANS.map(({ label, since }) => ({
            label,
            href: at('/offerings', { since }),
            current: since === span.since,
          }))}
        />
        <OfferingTable
          offerings={items}
          titles={await titlesOf(visit.api, items)}
          empty="No offering starts in this time"
        />
        <Pager visit={visit} next={next} />
      </>,
    );
  });
}
