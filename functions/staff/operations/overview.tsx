import { listOfferingsRoute } from '../../../shared/catalog/routes.ts';
import { listUndrawableRoute } from '../../../shared/certificates/routes.ts';
import { overviewRoute } from '../../../shared/operations/routes.ts';
import { Stats } from '../../../shared/platform/pages/content.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { OfferingTable } from '../catalog/offering-table.tsx';
import { titlesOf } from '../catalog/titles.ts';
import type { Pages } from '../frame/desk.tsx';
import { at } from '../frame/paths.ts';
import { elapsed, figure } from '../frame/wording.ts';
import { DayChart } from './day-chart.tsx';
import { Health } from './health.tsx';

export function serveOverviewPage(pages: Pages): void {
  pages.get('/', async (visit) => {
    const { api } = visit;
    const [{ health, counts, days, partial }, upcoming, undrawable] = await Promise.all([
      api.call(overviewRoute),
      api.call(listOfferingsRoute, { query: { from: new Date().toISOString(), limit: 5 } }),
      api.call(listUndrawableRoute, { query: { limit: 1 } }),
    ]);
    return visit.show(
      'Overview',
      <>
        <PageHeading title="Overview" />
        <Health {...health} hasUndrawable={undrawable.items.length > 0} />
        <Stats
          items={[
            { label: 'Courses', value: figure(counts.courses) },
            { label: 'Upcoming offerings', value: figure(counts.upcomingOfferings) },
            { label: 'Confirmed seats', value: figure(counts.confirmed) },
            { label: 'Free seats', value: figure(counts.free) },
            { label: 'Waiting students', value: figure(counts.waiting) },
          ]}
        />
        {partial && <p class="hint">There was more than can be counted at once, so the true figures are higher.</p>}
        <div class="columns">
          <DayChart
            title="Registrations"
            series={['Confirmed', 'Wait-listed']}
            days={days.map(({ day, confirmed, waitlisted }) => ({ day, values: [confirmed, waitlisted] }))}
            format={figure}
          />
          <DayChart
            title="Time from request to mail"
            series={['Half within', '95% within']}
            days={days.map(({ day, requestToMailMs: ms }) => ({ day, values: [ms?.median, ms?.p95] }))}
            format={elapsed}
          />
        </div>
        <Section title="Starting next" actions={<a href={at('/offerings')}>All offerings</a>}>
          <OfferingTable
            offerings={upcoming.items}
            titles={await titlesOf(api, upcoming.items)}
            empty="No offering is planned"
          />
        </Section>
      </>,
    );
  });
}
