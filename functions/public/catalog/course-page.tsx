import type { Context } from 'hono';
import type { FC } from 'hono/jsx';
import { trainerNames } from '../../../shared/access/trainers.ts';
import { getCourse } from '../../../shared/catalog/courses.ts';
import { Description, summaryOf } from '../../../shared/catalog/description.tsx';
import { CALENDAR_FEED } from '../../../shared/catalog/feed-paths.ts';
import { inLanguage } from '../../../shared/catalog/rules/course.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { isBookable } from '../../../shared/interest/bookable.ts';
import { picturePath } from '../../../shared/organisation/pictures.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading, Pagination, Section } from '../../../shared/platform/pages/page.tsx';
import { EmptyState } from '../../../shared/platform/pages/status.tsx';
import type { Table } from '../../../shared/platform/store/table.ts';
import { codeSchema, type Instant } from '../../../shared/platform/values/fields.ts';
import { notFound } from '../../../shared/platform/values/refusal.ts';
import { paths, type Site, show } from '../frame/site.tsx';
import { sayOf, useSay } from '../frame/visitor.ts';
import { InterestForm } from '../interest/interest-form.tsx';
import { prospectOf, SeatsBadge } from './availability.tsx';
import { datesOf } from './browse.ts';
import { CourseData, type CourseDate } from './course-data.tsx';
import { DateButton, DateRow } from './date-row.tsx';
import { PriceTag } from './price-tag.tsx';
import { languageQuery } from './public-dates.ts';

const DATES_PER_PAGE = 30;
/** Beyond this many characters, the dates are out of sight on a phone. */
const LONG_DESCRIPTION = 300;

export function codeInPath(c: Context): string {
  const { data } = codeSchema.safeParse(c.req.param('code'));
  if (data === undefined) throw notFound('such code');
  return data;
}

const OpenDate: FC<CourseDate & { now: Instant }> = ({ offering, trainers, now }) => {
  const say = useSay();
  const prospect = prospectOf(offering, now);
  const names = new Intl.ListFormat(say.locale).format(trainers);
  return (
    <DateRow offering={offering} note={names && say('catalog.with', { names })}>
      <SeatsBadge offering={offering} now={now} />
      <PriceTag offering={offering} now={now} />
      <DateButton offering={offering} href={href(paths.offering(offering.code))} primary={prospect === 'seat'}>
        {say(`catalog.action.${prospect === 'seat' || prospect === 'wait-list' ? prospect : 'details'}`)}
      </DateButton>
    </DateRow>
  );
};

async function withTrainers(table: Table, offerings: Offering[]): Promise<CourseDate[]> {
  const namesOf = offerings.some(({ details }) => details.trainers) ? await trainerNames(table) : undefined;
  return offerings.map((offering) => ({ offering, trainers: namesOf?.(offering.details.trainers) ?? [] }));
}

export function serveCoursePage(site: Site): void {
  const { app, store, provider } = site;

  app.get(paths.course(':code'), async (c) => {
    const say = sayOf(c);
    const course = inLanguage((await getCourse(store.table, codeInPath(c))).value, say.language);
    const { title, description, category, picture } = course.details;
    const cursor = c.req.query('cursor');
    const { items, next } = await datesOf(store, course, { limit: DATES_PER_PAGE, cursor });
    const dates = await withTrainers(store.table, items);
    const path = paths.course(course.code);
    const now = store.now();
    const head = <CourseData course={course} dates={dates} provider={provider} now={now} />;
    const hasNoSeat = !cursor && !next && !items.some((offering) => isBookable(offering, now));
    const isLong = (description ?? '').length > LONG_DESCRIPTION;
    return show(
      site,
      c,
      { title, indexed: true, head, preview: { title, description: summaryOf(description), picture, path } },
      <>
        <div class="course-heading">
          <PageHeading
            trail={[{ label: say('catalog.allCourses'), href: href('/') }]}
            eyebrow={category ? `${category} · ${course.code}` : course.code}
            title={<bdi>{title}</bdi>}
            actions={isLong && dates.length > 0 && <LinkButton href="#dates">{say('catalog.seeDates')}</LinkButton>}
          />
          {picture && <img src={href(picturePath(picture))} alt="" />}
        </div>
        {description && <Description text={description} />}
        <Section title={say('catalog.dates')} id="dates">
          {dates.length > 0 && (
            <ul class="dates">
              {dates.map((date) => (
                <OpenDate {...date} now={now} />
              ))}
            </ul>
          )}
          {dates.length === 0 && !next && (
            <EmptyState title={say(cursor ? 'catalog.noMoreDates' : 'catalog.noDates')} />
          )}
          <Pagination first={cursor && href(path)} next={next && href(path, { cursor: next })} />
          {dates.length > 0 && (
            <p>
              <a href={href(CALENDAR_FEED, { course: course.code, ...languageQuery(c) })}>{say('feeds.calendar')}</a>
            </p>
          )}
          {hasNoSeat && <InterestForm course={course.code} />}
        </Section>
      </>,
    );
  });
}
