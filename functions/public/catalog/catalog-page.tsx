import type { FC } from 'hono/jsx';
import * as z from 'zod';
import type { Course } from '../../../shared/catalog/rules/course.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Form, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading, Pagination } from '../../../shared/platform/pages/page.tsx';
import { EmptyState } from '../../../shared/platform/pages/status.tsx';
import type { Page } from '../../../shared/platform/store/table.ts';
import { counted } from '../../../shared/platform/values/counted.ts';
import { codeSchema, type Instant } from '../../../shared/platform/values/fields.ts';
import { parseOrRefuse } from '../../../shared/platform/values/refusal.ts';
import { paths, type Site, show } from '../frame/site.tsx';
import { SeatsBadge } from './availability.tsx';
import { datesOf, findCourses } from './browse.ts';
import { When } from './when.tsx';

const DATES_SHOWN = 3;
/** More than are shown, because dates are read in order of their end and shown in order of their start. */
const DATES_READ = 8;
const MAX_SEARCH = 200;

const querySchema = z.object({
  q: z.string().trim().max(MAX_SEARCH, `Must be at most ${MAX_SEARCH} characters`).default(''),
  after: codeSchema.optional(),
});

/** The first paragraph, cut at a word if it is long. */
export function summaryOf({ details }: Course): string {
  const [paragraph = ''] = (details.description ?? '').split(/\n\s*\n/);
  const letters = [...paragraph];
  return letters.length <= 220
    ? paragraph
    : `${letters
        .slice(0, 200)
        .join('')
        .replace(/\s+\S{0,30}$/, '')}…`;
}

const Listing: FC<{ course: Course; dates: Page<Offering>; now: Instant }> = ({ course, dates, now }) => (
  <li class="listing">
    <div class="listing-about">
      <p class="eyebrow">{course.code}</p>
      <h2>
        <a href={href(paths.course(course.code))}>{course.details.title}</a>
      </h2>
      {course.details.description && <p class="muted">{summaryOf(course)}</p>}
    </div>
    <ul class="listing-dates">
      {dates.items.slice(0, DATES_SHOWN).map((offering) => (
        <li>
          <a href={href(paths.offering(offering.code))}>
            <span>
              <When offering={offering} brief />
              <span class="hint">{offering.details.location}</span>
            </span>
            <SeatsBadge offering={offering} now={now} />
          </a>
        </li>
      ))}
      {dates.items.length > DATES_SHOWN || dates.next ? (
        <li>
          <a href={href(paths.course(course.code))}>
            All dates<span class="visually-hidden"> of {course.details.title}</span>
          </a>
        </li>
      ) : (
        dates.items.length === 0 && <li class="hint">No dates are planned yet.</li>
      )}
    </ul>
  </li>
);

const NothingFound: FC<{ search: string; more: boolean }> = ({ search, more }) => {
  if (more) return <EmptyState title="No match so far">The search goes on from the next page.</EmptyState>;
  if (!search) return <EmptyState title="No courses to show">Please look again soon.</EmptyState>;
  return (
    <EmptyState title={`No course matches “${search}”`}>
      <p>
        Try fewer words, or <a href={href('/')}>see all courses</a>.
      </p>
    </EmptyState>
  );
};

export function serveCatalogPage(site: Site): void {
  const { app, store } = site;

  app.get('/', async (c) => {
    const { q, after } = parseOrRefuse(querySchema, c.req.query());
    const { items, next } = await findCourses(store, { search: q, after });
    const listings = await Promise.all(
      items.map(async (course) => ({ course, dates: await datesOf(store, course, { limit: DATES_READ }) })),
    );
    return show(
      site,
      c,
      { title: q ? `Courses matching “${q}”` : 'Courses', indexed: !q },
      <>
        <PageHeading title="Courses" lead="Choose a date and register in one step. You need no account." />
        <search>
          <Form method="get" action={href('/')} layout="row" values={{ q }}>
            <TextField
              name="q"
              label="Search by subject or place"
              type="search"
              required={false}
              maxlength={MAX_SEARCH}
            />
            <Button>Search</Button>
          </Form>
        </search>
        {q && items.length > 0 && (
          <p class="muted">
            {counted(items.length, 'course')} {next || after ? 'on this page ' : ''}for “{q}”.{' '}
            <a href={href('/')}>See all courses</a>
          </p>
        )}
        {items.length > 0 ? (
          <ul class="listings">
            {listings.map((listing) => (
              <Listing {...listing} now={store.now()} />
            ))}
          </ul>
        ) : (
          <NothingFound search={q} more={next !== null} />
        )}
        <Pagination first={after && href('/', { q })} next={next && href('/', { q, after: next })} />
      </>,
    );
  });
}
