/** Reading the catalog as the public sees it. Each page reads a bounded part, however large the catalog is. */

import {
  ALL_COURSES,
  courses,
  offeringKey,
  offerings,
  runs,
  runsEndingAfter,
} from '../../../shared/catalog/catalog-rows.ts';
import { listOfferings } from '../../../shared/catalog/offerings.ts';
import type { Course } from '../../../shared/catalog/rules/course.ts';
import { closingTime, hasStarted, type Offering } from '../../../shared/catalog/rules/offering.ts';
import { sessionsOf } from '../../../shared/catalog/rules/offering-details.ts';
import { getAll, listByIndex, type Page, type Store } from '../../../shared/platform/store/table.ts';
import { foldCode } from '../../../shared/platform/values/fields.ts';

const COURSES_PER_PAGE = 12;
const COURSES_PER_SEARCH = 500;
const PLACES_PER_SEARCH = 500;
const RUNS_PER_PAGE = 200;

function isListed(offering: Offering, now: string): boolean {
  const { status, details } = offering;
  const joinable = !hasStarted(offering, now) || now < closingTime(offering);
  return status === 'scheduled' && !details.draft && details.audience !== 'partners' && joinable;
}

/**
 * A course's public offerings that have not started, or that take latecomers, in order of their start. It reads on past
 * those that are not listed, so that neither a short page nor its cursor gives a draft away.
 */
export async function datesOf(
  { table, now }: Store,
  course: Course,
  { limit, cursor }: { limit: number; cursor?: string },
): Promise<Page<Offering>> {
  const range = { ...runsEndingAfter(course.code, now()), cursor };
  const read = await table.query(runs, { ...range, limit: RUNS_PER_PAGE });
  const codes = read.items.map(({ value }) => value.offering);
  const listed: Offering[] = [];
  for (let at = 0, batch = limit + 1; at < codes.length && listed.length <= limit; at += batch, batch *= 2) {
    const rows = await getAll(table, offerings, codes.slice(at, at + batch).map(offeringKey));
    listed.push(...rows.map(({ value }) => value).filter((offering) => isListed(offering, now())));
  }
  const items = listed.sort((a, b) => codes.indexOf(a.code) - codes.indexOf(b.code)).slice(0, limit);
  const shown = codes.indexOf(items.at(-1)?.code ?? '') + 1;
  const { next } = listed.length > limit ? await table.query(runs, { ...range, limit: shown }) : read;
  return { items: items.sort((a, b) => a.details.startsAt.localeCompare(b.details.startsAt)), next };
}

/** So that "resume" finds "Résumé". */
function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

async function placesByCourse({ table, now }: Store): Promise<Map<string, string>> {
  const { items } = await listOfferings(table, { from: now(), limit: PLACES_PER_SEARCH });
  const places = new Map<string, string>();
  for (const { details } of items.filter((offering) => isListed(offering, now()))) {
    places.set(
      details.course,
      `${places.get(details.course) ?? ''} ${[details, ...sessionsOf(details)].map(({ location }) => location).join(' ')}`,
    );
  }
  return places;
}

/**
 * Courses in order of their code, from the one after `after`, that have every word of `search` in their code, title,
 * description or places. `next` is the `after` of the following page.
 */
export async function findCourses(
  store: Store,
  { search = '', after }: { search?: string; after?: string },
): Promise<Page<Course>> {
  const words = foldText(search).split(/\s+/).filter(Boolean);
  const [read, places] = await Promise.all([
    listByIndex(store.table, courses, 'list', {
      pk: ALL_COURSES,
      // A space sorts before every character that a code can have, and a tilde after.
      between: after === undefined ? undefined : [`${foldCode(after)} `, '~'],
      limit: words.length > 0 ? COURSES_PER_SEARCH : COURSES_PER_PAGE + 1,
    }),
    words.length > 0 ? placesByCourse(store) : undefined,
  ]);
  const seen = read.items.map(({ value }) => value);
  const found = seen.filter(({ code, details, removed }) => {
    const text = foldText([code, details.title, details.description, places?.get(code)].join(' '));
    return !removed && words.every((word) => text.includes(word));
  });
  const items = found.slice(0, COURSES_PER_PAGE);
  if (found.length > items.length) return { items, next: items.at(-1)?.code ?? null };
  return { items, next: read.next && (seen.at(-1)?.code ?? null) };
}
