import type { Context } from 'hono';
import { type Course, inLanguage } from '../../../shared/catalog/rules/course.ts';
import { matchesOf } from '../../../shared/catalog/rules/filter.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { languagesOf } from '../../../shared/organisation/organisation.ts';
import { foldCode } from '../../../shared/platform/values/fields.ts';
import { notFound } from '../../../shared/platform/values/refusal.ts';
import type { Site } from '../frame/site.tsx';
import { organisationOf, sayOf } from '../frame/visitor.ts';

export interface PublicDate {
  course: Course;
  offering: Offering;
}

export interface Selection {
  /** The one course that was asked for. */
  course: Course | undefined;
  dates: PublicDate[];
}

/** The next public dates of the request's `course` or `category`, with their courses in the visitor's language. */
export async function selectDates({ catalog, store }: Site, c: Context, limit: number): Promise<Selection> {
  const { language } = sayOf(c);
  const { course: code = '', category } = c.req.query();
  const { view, offerings } = await catalog.read((contents) => {
    const matches = matchesOf(contents, { category }, store.now());
    const courses = new Map(matches.map(({ course }) => [foldCode(course.code), course]));
    const dates = contents.dates.filter(({ course }) => courses.has(course) && (!code || course === foldCode(code)));
    return { courses, dates: dates.slice(0, limit) };
  });
  const only = view.courses.get(foldCode(code));
  if (code && !only) throw notFound('such course');
  return {
    course: only && inLanguage(only, language),
    dates: view.dates.flatMap((date) => {
      const [course, offering] = [view.courses.get(date.course), offerings.get(date.code)];
      return course && offering ? { course: inLanguage(course, language), offering } : [];
    }),
  };
}

/** For a link that is followed from elsewhere, where the site's cookie does not say which language was shown. */
export function languageQuery(c: Context): { lang?: string } {
  return languagesOf(organisationOf(c)).length > 1 ? { lang: sayOf(c).language } : {};
}

export function sharedFor(seconds: number): Record<string, string> {
  return { 'Cache-Control': `public, max-age=${seconds}`, Vary: 'Accept-Language, Cookie' };
}
