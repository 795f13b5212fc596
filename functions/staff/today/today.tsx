import type { Child, FC } from 'hono/jsx';
import { listCoursesRoute, listOfferingsRoute } from '../../../shared/catalog/routes.ts';
import { SAMPLE_OFFERINGS } from '../../../shared/catalog/sample.ts';
import { overviewRoute } from '../../../shared/operations/routes.ts';
import type { Payments } from '../../../shared/platform/deployment/payments.ts';
import { OFFICE, READERS } from '../../../shared/platform/http/roles.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Stats } from '../../../shared/platform/pages/content.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { DAY, plusSeconds } from '../../../shared/platform/values/fields.ts';
import { offeringsSince } from '../catalog/calendar.ts';
import { studentsOn } from '../catalog/offering-heading.tsx';
import { OfferingTable } from '../catalog/offering-table.tsx';
import { findSample, isFromSample } from '../catalog/sample.tsx';
import { titlesOf } from '../catalog/titles.ts';
import type { ApiClient } from '../frame/api-client.ts';
import { OVERVIEW } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { at } from '../frame/paths.ts';
import { figure } from '../frame/wording.ts';
import { type Concern, concernsOf } from './concerns.ts';
import { FirstSteps, SampleNote } from './first-steps.tsx';
import { showTrainersDay } from './trainers-day.tsx';

const SOON = { days: 7, fewest: 5, most: 20 };

const NeedsAPerson: FC<{ concerns: Concern[] }> = ({ concerns }) => (
  <Card title="Needs a person">
    {concerns.length === 0 ? (
      <p class="muted">Nothing at the moment.</p>
    ) : (
      <ul class="to-do">
        {concerns.map(({ text, action, href }) => (
          <li>
            <span>{text}</span> {href && <a href={href}>{action}</a>}
          </li>
        ))}
      </ul>
    )}
  </Card>
);

/** An installation is new until one of its own offerings has a student, or it has more of them than a beginner would. */
async function guidance(api: ApiClient): Promise<Child> {
  const limit = SAMPLE_OFFERINGS.length + 20;
  const [sample, courses, offerings] = await Promise.all([
    findSample(api),
    api.call(listCoursesRoute, { query: { limit } }),
    api.call(listOfferingsRoute, { query: { limit } }),
  ]);
  const own = offerings.items.filter((offering) => !isFromSample(offering));
  if (offerings.next !== null || own.some((offering) => studentsOn(offering) > 0))
    return sample.length > 0 && <SampleNote />;
  const offering = own.find(({ status }) => status === 'scheduled');
  const hasCourse = courses.items.some(({ code }) => !sample.some(({ course }) => course.code === code));
  return (
    <FirstSteps hasCourse={hasCourse || offering !== undefined} offering={offering} hasSample={sample.length > 0} />
  );
}

export function serveToday(pages: Pages, payments: Payments): void {
  pages.get('/', async (visit) => {
    if (!visit.may(READERS)) return showTrainersDay(visit);
    const { api } = visit;
    const isOffice = visit.may(OFFICE);
    const now = new Date().toISOString();
    const [{ health, counts, partial }, ahead, guide] = await Promise.all([
      api.call(overviewRoute, { query: { days: 1 } }),
      offeringsSince(api, now, { limit: 200 }),
      isOffice && guidance(api),
    ]);
    const scheduled = ahead.items.filter(({ status }) => status === 'scheduled');
    const running = scheduled.filter(({ startsAt, draft }) => startsAt < now && !draft);
    const upcoming = scheduled.filter(({ startsAt }) => startsAt >= now);
    const soon = upcoming
      .filter(({ draft }) => !draft)
      .filter(({ startsAt }, index) => index < SOON.fewest || startsAt < plusSeconds(now, SOON.days * DAY))
      .slice(0, SOON.most);
    const [titles, concerns] = await Promise.all([
      titlesOf(api, [...running, ...soon]),
      isOffice && concernsOf(visit, health, upcoming, now, payments),
    ]);
    return visit.show(
      OVERVIEW.label,
      <>
        <PageHeading
          title={OVERVIEW.label}
          actions={<LinkButton href={at('/new-offering')}>New offering</LinkButton>}
        />
        {guide}
        {concerns && <NeedsAPerson concerns={concerns} />}
        <Section title="Running now">
          {running.length === 0 ? (
            <p class="muted">No course is under way.</p>
          ) : (
            <OfferingTable caption="Running now" offerings={running} titles={titles} />
          )}
        </Section>
        <Section title="Starting soon" actions={<a href={at('/offerings')}>All offerings</a>}>
          <OfferingTable caption="Starting soon" offerings={soon} titles={titles} empty="No offering is planned" />
        </Section>
        <Section title="Everything running or planned">
          <Stats
            items={[
              { label: 'Offerings', value: figure(counts.runningOfferings + counts.upcomingOfferings) },
              { label: 'Confirmed', value: figure(counts.confirmed) },
              { label: 'On hold', value: figure(counts.offered) },
              { label: 'Free', value: figure(counts.free) },
              { label: 'Waiting', value: figure(counts.waiting) },
            ]}
          />
          {partial && <p class="hint">There was more than can be counted at once, so the true figures are higher.</p>}
        </Section>
      </>,
    );
  });
}
