/** Which offering a row is for, in a roster that spans several. */
import type { Course } from '../../catalog/rules/course.ts';
import type { Offering } from '../../catalog/rules/offering.ts';
import { wallClockOf } from '../../platform/time/wall-clock.ts';
import { foldCode } from '../../platform/values/fields.ts';
import { titleKey } from './catalog-file.ts';
import { splitSpan } from './date-spellings.ts';
import { dateRules, readTime } from './local-times.ts';
import type { ReadOptions } from './read-options.ts';
import { quoted, UnreadableRow } from './sheet.ts';
import { readRows, type Table, type TableRow } from './table.ts';

export interface Directory {
  courses: Pick<Course, 'code' | 'details'>[];
  offerings: Offering[];
}

export interface OfferingFinder {
  /** Every offering that a row names. */
  named: Offering[];
  find(row: TableRow): Offering | undefined;
}

/** With `hasDefault`, a column "Offering" that holds none of our codes is taken to mean something else. */
export function offeringFinder(
  { courses, offerings }: Directory,
  table: Table,
  options: ReadOptions,
  hasDefault: boolean,
): OfferingFinder | undefined {
  const byCode = new Map(offerings.map((offering) => [foldCode(offering.code), offering]));
  const startOf = ({ values }: TableRow): string => splitSpan(values.get('starts') ?? '')[0];
  const rules = dateRules(
    readRows(table, (row) => ({ text: startOf(row) })).flatMap((row) => ('text' in row ? row.text : [])),
    options,
  );

  function byCourseAndStart(course: string, starts: string): Offering {
    const byItsCode = courses.filter(({ code }) => foldCode(code) === foldCode(course));
    const meant =
      byItsCode.length > 0 ? byItsCode : courses.filter(({ details }) => titleKey(details.title) === titleKey(course));
    if (meant.length === 0)
      throw new UnreadableRow(`course: there is no course ${quoted(course)}. Import the catalog first.`);
    let found = offerings.filter(
      ({ status, details }) => status === 'scheduled' && meant.some(({ code }) => code === details.course),
    );
    if (starts !== '') {
      const { day, clock, wholeDay } = readTime('starts', starts, rules);
      const wanted = new Date(Date.UTC(day.year, day.month - 1, day.day, clock.hour, clock.minute)).toISOString();
      const startingAt = (length: number) =>
        found.filter(({ details }) =>
          wallClockOf(details.startsAt, details.timeZone).startsWith(wanted.slice(0, length)),
        );
      found = startingAt(wholeDay || startingAt(10).length === 1 ? 10 : 16);
    }
    const [only, another] = found;
    const when = starts === '' ? '' : ` that starts on ${quoted(starts)}`;
    if (!only) throw new UnreadableRow(`starts: ${quoted(course)} has no offering${when}.`);
    if (another)
      throw new UnreadableRow(
        `offering: ${quoted(course)} has several${when}, such as ${only.code} and ${another.code}. Give its code or its start.`,
      );
    return only;
  }

  const seen = new Map<string, Offering | UnreadableRow>();
  function find(row: TableRow): Offering | undefined {
    const code = row.values.get('offering');
    if (code !== undefined) {
      const offering = byCode.get(foldCode(code));
      if (!offering) throw new UnreadableRow(`offering: there is no offering ${quoted(code)}.`);
      return offering;
    }
    const course = row.values.get('course') ?? options.course;
    if (hasDefault || course === undefined) return undefined;
    const key = `${course}\n${startOf(row)}`;
    try {
      if (!seen.has(key)) seen.set(key, byCourseAndStart(course, startOf(row)));
    } catch (error) {
      if (!(error instanceof UnreadableRow)) throw error;
      seen.set(key, error);
    }
    const found = seen.get(key);
    if (found instanceof UnreadableRow) throw found;
    return found;
  }

  const found = readRows(table, (row) => ({ offering: find(row) }));
  const named = [...new Set(found.flatMap((row) => ('offering' in row && row.offering) || []))];
  return hasDefault && named.length === 0 ? undefined : { named, find };
}
