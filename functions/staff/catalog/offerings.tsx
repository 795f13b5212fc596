import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { PageHeading, Tabs } from '../../../shared/platform/pages/page.tsx';
import { DAY, plusSeconds } from '../../../shared/platform/values/fields.ts';
import type { Pages } from '../frame/desk.tsx';
import { Pager } from '../frame/parts.tsx';
import { at } from '../frame/paths.ts';
import { offeringsSince, startOfToday } from './calendar.ts';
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
    const { cursor } = visit.query;
    const from =
      span.daysBack === undefined ? undefined : plusSeconds(await startOfToday(visit.api), -span.daysBack * DAY);
    const { items, next } = await offeringsSince(visit.api, from, { cursor, limit: 50 });
    const titles = await titlesOf(visit.api, items);
    // What was called off and then lost its course, as the sample catalog does, is of interest only as history.
    const shown = items.filter(({ status, course }) => !from || status === 'scheduled' || titles.has(course));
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
        <OfferingTable offerings={shown} titles={titles} empty="No offering runs in this time" />
        <Pager visit={visit} next={next} />
      </>,
    );
  });
}
