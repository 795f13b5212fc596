/**
 * The catalog as a warm function keeps it: every course, and a listing of every coming date. A request then takes two
 * calls, however large the catalog is. One asks what has changed. The other reads that, with the offerings that will
 * be shown, so their seats are counted as of now.
 */
import { ALL_COURSES, ALL_OFFERINGS, courses, offeringKey, offerings } from '../../../shared/catalog/catalog-rows.ts';
import { changesSince } from '../../../shared/catalog/changes.ts';
import type { Course } from '../../../shared/catalog/rules/course.ts';
import {
  type Contents,
  type Filter,
  type ListedCourse,
  type ListedDate,
  listCourse,
  listDate,
  matchesOf,
} from '../../../shared/catalog/rules/filter.ts';
import { isComing, type Listing, listingOf, unpackListing } from '../../../shared/catalog/rules/listing.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { offeringsRunningAt } from '../../../shared/catalog/running.ts';
import { ORGANISATION_KEY, type Organisation, organisationRow } from '../../../shared/organisation/organisation.ts';
import { getAll, type Key, listByIndex, type Store } from '../../../shared/platform/store/table.ts';
import { foldCode, type Instant, plusSeconds } from '../../../shared/platform/values/fields.ts';

/** A change has its time before it commits, and reaches the index after that. Each look goes back this far. */
const OVERLAP_SECONDS = 30;

/** After more, as from an import, it is cheaper to load the index, and read only the latest, which it may still lack. */
const MAX_CHANGES = 200;

const OFFERING = offeringKey('').pk;

interface Read<View> {
  view: View;
  /** The offerings of the view's `dates`, by the dates' codes. */
  offerings: Map<string, Offering>;
  /** Read along, which saves the page a call. */
  organisation: Organisation;
}

const byText = (one: string, other: string): number => Number(one > other) - Number(one < other);

export class WarmCatalog {
  readonly #store: Store;
  readonly #courses = new Map<string, ListedCourse>();
  readonly #dates = new Map<string, ListedDate>();
  #sorted: Contents | undefined;
  #lookedAt: Instant | undefined;
  /** The changes of the last look, which the next one will partly find again. */
  #seen = new Set<string>();

  constructor(store: Store) {
    this.#store = store;
  }

  /** `pick` chooses what to show. It is asked again once the changes are in. */
  async read<View extends { dates: ListedDate[] }>(pick: (contents: Contents) => View): Promise<Read<View>> {
    const { table } = this.#store;
    const now = this.#store.now();
    const changes = await changesSince(table, plusSeconds(this.#lookedAt ?? now, -OVERLAP_SECONDS));
    const changed = changes.filter(({ sortKey }) => !this.#seen.has(sortKey));
    if (!this.#lookedAt || changed.length > MAX_CHANGES) await this.#load(now);

    const read = new Map<string, Offering>();
    let keys: Key[] = changed.slice(-MAX_CHANGES).map(({ key }) => ({ pk: key.pk, sk: 'STATE' }));
    let organisation: Organisation | undefined;
    for (;;) {
      const view = pick(this.#contents(now));
      keys.push(...view.dates.filter(({ code }) => !read.has(code)).map(({ code }) => offeringKey(code)));
      if (organisation && keys.length === 0) {
        this.#seen = new Set(changes.map(({ sortKey }) => sortKey));
        this.#lookedAt = now;
        return { view, offerings: read, organisation };
      }
      const rows = await table.getMany([ORGANISATION_KEY, ...keys]);
      organisation = rows.find(organisationRow, ORGANISATION_KEY)?.value ?? {};
      for (const key of keys) {
        if (!key.pk.startsWith(OFFERING)) {
          const course = rows.find(courses, key)?.value;
          if (course) this.#keepCourse(course);
          continue;
        }
        const code = key.pk.slice(OFFERING.length);
        const offering = rows.find(offerings, key)?.value;
        if (offering) read.set(code, offering);
        this.#keepDate(code, offering ? listingOf(offering) : null);
      }
      keys = [];
    }
  }

  /** The next `limit` public dates that fit, in order of their start. */
  async comingDates(filter: Filter, limit: number): Promise<{ course: Course; offering: Offering }[]> {
    const { view, offerings } = await this.read((contents) => {
      const matches = matchesOf(contents, filter, this.#store.now());
      const fitting = new Set(matches.flatMap(({ dates }) => dates));
      return { dates: contents.dates.filter((date) => fitting.has(date)).slice(0, limit) };
    });
    return view.dates.flatMap((date) => {
      const [course, offering] = [this.#courses.get(date.course)?.course, offerings.get(date.code)];
      return course && offering ? { course, offering } : [];
    });
  }

  async #load(now: Instant): Promise<void> {
    const { table } = this.#store;
    const [all, coming, running] = await Promise.all([
      listByIndex(table, courses, 'list', { pk: ALL_COURSES }),
      table.queryIndex('list', { pk: ALL_OFFERINGS, between: [now, '9'] }),
      offeringsRunningAt(table, now),
    ]);
    // Rows that release 0.1.0 wrote have no listing in the index.
    const bare = coming.items.flatMap(({ key, summary }) => (typeof summary === 'string' ? [] : key));
    const others = (await getAll(table, offerings, bare)).map(({ value }) => value);
    this.#courses.clear();
    this.#dates.clear();
    this.#sorted = undefined;
    for (const { value } of all.items) this.#keepCourse(value);
    for (const { key, summary } of coming.items)
      if (typeof summary === 'string') this.#keepDate(key.pk.slice(OFFERING.length), unpackListing(summary));
    for (const offering of [...running, ...others]) this.#keepDate(foldCode(offering.code), listingOf(offering));
  }

  #keepCourse(course: Course): void {
    if (course.removed) this.#courses.delete(foldCode(course.code));
    else this.#courses.set(foldCode(course.code), listCourse(course));
    this.#sorted = undefined;
  }

  #keepDate(code: string, listing: Listing | null): void {
    const date = listing ? listDate(code, listing) : undefined;
    if (JSON.stringify(date) === JSON.stringify(this.#dates.get(code))) return;
    if (date) this.#dates.set(code, date);
    else this.#dates.delete(code);
    this.#sorted = undefined;
  }

  #contents(now: Instant): Contents {
    this.#sorted ??= {
      courses: [...this.#courses].sort(([one], [other]) => byText(one, other)).map(([, course]) => course),
      dates: [...this.#dates.values()].sort((a, b) => byText(a.startsAt, b.startsAt) || byText(a.code, b.code)),
    };
    return { ...this.#sorted, dates: this.#sorted.dates.filter((date) => isComing(date, now)) };
  }
}
