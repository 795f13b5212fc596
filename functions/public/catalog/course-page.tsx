import type { Context } from 'hono';
import type { FC } from 'hono/jsx';
import { getCourse } from '../../../shared/catalog/courses.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading, Pagination, Section } from '../../../shared/platform/pages/page.tsx';
import { EmptyState } from '../../../shared/platform/pages/status.tsx';
import { codeSchema, type Instant } from '../../../shared/platform/values/fields.ts';
import { notFound } from '../../../shared/platform/values/refusal.ts';
import { paths, type Site, show } from '../frame/site.tsx';
import { type Prospect, prospectOf, SeatsBadge } from './availability.tsx';
import { datesOf } from './browse.ts';
import { summaryOf } from './catalog-page.tsx';
import { CourseData } from './course-data.tsx';
import { DateButton, DateRow } from './date-row.tsx';

const DATES_PER_PAGE = 30;
const actions: Partial<Record<Prospect, string>> = { seat: 'Register', 'wait-list': 'Join the wait list' };

export function codeInPath(c: Context): string {
  const { data } = codeSchema.safeParse(c.req.param('code'));
  if (data === undefined) throw notFound('such code');
  return data;
}

const OpenDate: FC<{ offering: Offering; now: Instant }> = ({ offering, now }) => {
  const prospect = prospectOf(offering, now);
  return (
    <DateRow offering={offering}>
      <SeatsBadge offering={offering} now={now} />
      <DateButton offering={offering} href={href(paths.offering(offering.code))} primary={prospect === 'seat'}>
        {actions[prospect] ?? 'Details'}
      </DateButton>
    </DateRow>
  );
};

export function serveCoursePage(site: Site): void {
  const { app, store, provider } = site;

  app.get(paths.course(':code'), async (c) => {
    const { value: course } = await getCourse(store.table, codeInPath(c));
    const { title, description } = course.details;
    const cursor = c.req.query('cursor');
    const { items, next } = await datesOf(store, course, { limit: DATES_PER_PAGE, cursor });
    const path = paths.course(course.code);
    const now = store.now();
    const head = (
      <>
        <link rel="canonical" href={provider.publicUrl + path} />
        {description && <meta name="description" content={summaryOf(course)} />}
        <CourseData course={course} dates={items} provider={provider} now={now} />
      </>
    );
    return show(
      site,
      c,
      { title, indexed: true, head },
      <>
        <PageHeading trail={[{ label: 'All courses', href: href('/') }]} eyebrow={course.code} title={title} />
        {description && <p class="prose lead">{description}</p>}
        <Section title="Dates">
          {items.length > 0 && (
            <ul class="dates">
              {items.map((offering) => (
                <OpenDate offering={offering} now={now} />
              ))}
            </ul>
          )}
          {items.length === 0 && !next && (
            <EmptyState title={cursor ? 'No further dates' : 'No dates are planned yet'} />
          )}
          <Pagination first={cursor && href(path)} next={next && href(path, { cursor: next })} />
        </Section>
      </>,
    );
  });
}
