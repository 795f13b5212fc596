import type { FC } from 'hono/jsx';
import { summaryOf } from '../../../shared/catalog/description.tsx';
import { type Course, inLanguage } from '../../../shared/catalog/rules/course.ts';
import { type Filter, matchesOf } from '../../../shared/catalog/rules/filter.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { picturePath } from '../../../shared/organisation/pictures.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading, Pagination } from '../../../shared/platform/pages/page.tsx';
import { EmptyState } from '../../../shared/platform/pages/status.tsx';
import { codeSchema, foldCode, type Instant } from '../../../shared/platform/values/fields.ts';
import { parseOrRefuse } from '../../../shared/platform/values/refusal.ts';
import { paths, type Site, show } from '../frame/site.tsx';
import { sayOf, useSay, welcome } from '../frame/visitor.ts';
import { SeatsBadge } from './availability.tsx';
import { Filters, filterSchema, queryOf } from './filters.tsx';
import { PriceTag } from './price-tag.tsx';
import { When } from './when.tsx';

const COURSES_PER_PAGE = 12;
const DATES_SHOWN = 3;
/** Pictures further down wait until the visitor scrolls. */
const PICTURES_AT_ONCE = 2;

const querySchema = filterSchema.extend({ after: codeSchema.optional() });

interface CardProps {
  course: Course;
  dates: Offering[];
  hasMore: boolean;
  lazy: boolean;
  now: Instant;
}

const CourseCard: FC<CardProps> = ({ course, dates, hasMore, lazy, now }) => {
  const say = useSay();
  const { title, description, category, picture } = inLanguage(course, say.language).details;
  const link = href(paths.course(course.code));
  return (
    <li class="listing">
      <div class="listing-about">
        {picture && <img src={href(picturePath(picture))} alt="" loading={lazy ? 'lazy' : undefined} />}
        <div class="listing-text">
          <p class="eyebrow">{category ?? course.code}</p>
          <h2>
            <a href={link}>
              <bdi>{title}</bdi>
            </a>
          </h2>
          {description && (
            <p class="muted" dir="auto">
              {summaryOf(description)}
            </p>
          )}
        </div>
      </div>
      <ul class="listing-dates">
        {dates.map((offering) => (
          <li>
            <a href={href(paths.offering(offering.code))}>
              <span class="listing-when">
                <When offering={offering} brief />
              </span>{' '}
              <span class="hint">
                <bdi>{offering.details.location}</bdi>
              </span>{' '}
              <span class="listing-terms">
                <SeatsBadge offering={offering} now={now} /> <PriceTag offering={offering} now={now} brief />
              </span>
            </a>
          </li>
        ))}
        {hasMore && (
          <li>
            <a href={link}>
              {say('catalog.allDates')}
              <span class="visually-hidden"> {say('catalog.ofCourse', { title })}</span>
            </a>
          </li>
        )}
        {dates.length === 0 && <li class="hint">{say('catalog.noDates')}.</li>}
      </ul>
    </li>
  );
};

const Outcome: FC<{ filter: Filter; count: number }> = ({ filter: { q, ...rest }, count }) => {
  const say = useSay();
  const isFiltered = Object.values(rest).some(Boolean);
  const all = <a href={href('/')}>{say('site.allCourses')}</a>;
  if (!q && !isFiltered)
    return count > 0 ? null : <EmptyState title={say('catalog.empty')}>{say('catalog.lookAgain')}</EmptyState>;
  if (count > 0) {
    return (
      <p class="muted" role="status">
        {q ? say('catalog.foundFor', { count, q }) : say('catalog.found', { count })} {all}
      </p>
    );
  }
  return (
    <EmptyState title={q && !isFiltered ? say('catalog.noMatchFor', { q }) : say('catalog.noMatch')}>
      <p>
        {say('catalog.tryLess')} {all}
      </p>
    </EmptyState>
  );
};

/** Reads the organisation along with the catalog, so it goes before the middleware that reads it for other pages. */
export function serveCatalogPage(site: Site): void {
  const { app, store, catalog } = site;

  app.get('/', async (c) => {
    const { after, ...filter } = parseOrRefuse(querySchema, c.req.query());
    const now = store.now();
    const { view, offerings, organisation } = await catalog.read((contents) => {
      const matches = matchesOf(contents, filter, now);
      const from = matches.findIndex(({ course }) => foldCode(course.code) === foldCode(after ?? '')) + 1;
      const page = matches.slice(from, from + COURSES_PER_PAGE);
      const next = from + page.length < matches.length ? page.at(-1)?.course.code : undefined;
      const dates = page.flatMap((match) => match.dates.slice(0, DATES_SHOWN));
      return { contents, count: matches.length, page, next, dates };
    });
    welcome(c, organisation);
    const say = sayOf(c);
    const query = queryOf(filter);
    const title = filter.q ? say('catalog.matching', { q: filter.q }) : say('site.courses');
    const picture = view.page.find(({ course }) => course.details.picture)?.course.details.picture;
    const preview = { title: site.provider.organisation, description: say('catalog.lead'), picture, path: '/' };
    return show(
      site,
      c,
      { title, indexed: !Object.values(query).some(Boolean), preview: after ? undefined : preview },
      <>
        <PageHeading title={say('site.courses')} lead={say('catalog.lead')} />
        <Filters contents={view.contents} filter={filter} />
        <Outcome filter={filter} count={view.count} />
        {view.page.length > 0 && (
          <ul class="listings">
            {view.page.map(({ course, dates }, at) => (
              <CourseCard
                course={course}
                dates={dates.slice(0, DATES_SHOWN).flatMap(({ code }) => offerings.get(code) ?? [])}
                hasMore={dates.length > DATES_SHOWN}
                lazy={at >= PICTURES_AT_ONCE}
                now={now}
              />
            ))}
          </ul>
        )}
        <Pagination first={after && href('/', query)} next={view.next && href('/', { ...query, after: view.next })} />
      </>,
    );
  });
}
