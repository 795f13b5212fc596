/** What the public catalog shows for a search and its filters. */
import { zonedFormat } from '../../platform/time/zoned-format.ts';
import { foldCode, type Instant } from '../../platform/values/fields.ts';
import type { Course } from './course.ts';
import { hasFreeSeat, type Listing } from './listing.ts';

export interface Filter {
  /** Words that must all be in a course's code, its texts in any language, or its places. */
  q?: string;
  /** As 2041-05, on the offering's own clock. */
  month?: string;
  category?: string;
  place?: string;
  online?: boolean;
  free?: boolean;
}

/** So that "resume" finds "Résumé", and an Arabic word is found with or without its vowel signs. */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u064b-\u065f]/g, '')
    .toLowerCase()
    .trim();
}

const ONLINE =
  /\b(online|webinar|virtual|virtuel+e?|zoom|teams|remote|en ligne|en linea|a distance)\b|https?:|عن بعد|الانترنت|اونلاين/;

export function isOnline(location: string): boolean {
  return ONLINE.test(foldText(location));
}

/** A listing with what filtering needs worked out once, because a request may go through ten thousand. */
export interface ListedDate extends Listing {
  /** Folded. */
  code: string;
  month: string;
  online: boolean;
  /** What comes before the first comma of each location that is not online: "Berlin" of "Berlin, room 2". */
  places: string[];
  /** The locations, folded and cut at their commas. */
  words: string[];
}

const monthAndYear = zonedFormat({ year: 'numeric', month: '2-digit' });

export function listDate(code: string, listing: Listing): ListedDate {
  const { locations, startsAt, timeZone } = listing;
  return {
    ...listing,
    code: foldCode(code),
    course: foldCode(listing.course),
    month: monthAndYear(timeZone).format(new Date(startsAt)).split('/').reverse().join('-'),
    online: locations.some(isOnline),
    places: locations.flatMap((location) => (isOnline(location) ? [] : location.split(/[,،]/)[0]?.trim() || [])),
    words: locations.flatMap((location) => location.split(/[,،]/)).map(foldText),
  };
}

export interface ListedCourse {
  course: Course;
  /** Folded. */
  text: string;
}

export function listCourse(course: Course): ListedCourse {
  const everyLanguage = [course.details, ...Object.values(course.details.translations ?? {})];
  const texts = everyLanguage.flatMap(({ title, description, category }) => [title, description, category]);
  return { course, text: foldText([course.code, ...texts].join(' ')) };
}

/** Courses in order of their code, and their coming dates in order of their start. */
export interface Contents {
  courses: ListedCourse[];
  dates: ListedDate[];
}

export interface Match {
  course: Course;
  dates: ListedDate[];
}

/** In order of each course's next date that fits. Courses without a date come last, unless a date is asked for. */
export function matchesOf({ courses, dates }: Contents, filter: Filter, now: Instant): Match[] {
  const [place, category] = [filter.place, filter.category].map((text) => text && foldText(text));
  const words = foldText(filter.q ?? '')
    .split(/\s+/)
    .filter(Boolean);
  const fits = (date: ListedDate): boolean =>
    (!filter.month || date.month === filter.month) &&
    (!place || date.words.includes(place)) &&
    (!filter.online || date.online) &&
    (!filter.free || hasFreeSeat(date, now));

  const matches = new Map(
    courses.map((one): [string, Match & ListedCourse] => [foldCode(one.course.code), { ...one, dates: [] }]),
  );
  for (const date of dates) if (fits(date)) matches.get(date.course)?.dates.push(date);

  const needsDate = filter.month || place || filter.online || filter.free;
  const next = ({ dates }: Match): Instant => dates[0]?.startsAt ?? '9';
  return [...matches.values()]
    .filter(({ course }) => !category || foldText(course.details.category ?? '') === category)
    .filter(({ dates }) => dates.length > 0 || !needsDate)
    .filter(({ text, dates }) =>
      words.every((word) => text.includes(word) || dates.some((date) => date.words.join(' ').includes(word))),
    )
    .sort((one, other) => Number(next(one) > next(other)) - Number(next(one) < next(other)));
}
