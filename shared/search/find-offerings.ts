import { ALL_OFFERINGS, courseKey, offerings } from '../catalog/catalog-rows.ts';
import { listCourses } from '../catalog/courses.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import { getAll, type Store } from '../platform/store/table.ts';
import { chunks } from '../platform/values/chunks.ts';
import { hasWords, wantedBy, wordsOf } from './rules/words.ts';
import { idIn } from './word-rows.ts';

const COURSES_AT_ONCE = 25;

/** A catalog is small enough to need no index of words: this reads the courses, and the offerings' keys. */
export async function findOfferings(
  { table, now }: Store,
  typed: string,
  limit: number,
): Promise<{ items: Offering[]; total: number }> {
  const { words } = wantedBy(typed);
  const [courses, all] = await Promise.all([listCourses(table, {}), table.queryIndex('list', { pk: ALL_OFFERINGS })]);
  const concerned = courses.items
    .map(({ code, details }) => ({ code, own: wordsOf(code, details.title) }))
    .filter(({ own }) => words.some((word) => hasWords(own, [word])));

  const wordsOfCourse = new Map<string, string[]>();
  for (const some of chunks(concerned, COURSES_AT_ONCE)) {
    await Promise.all(
      some.map(async ({ code, own }) => {
        const { items } = await table.queryIndex('owner', { pk: courseKey(code).pk });
        for (const { key } of items) wordsOfCourse.set(key.pk, own);
      }),
    );
  }

  const found = all.items.filter(({ key }) =>
    hasWords([...wordsOf(idIn(key)), ...(wordsOfCourse.get(key.pk) ?? [])], words),
  );
  const moment = now();
  const nearestFirst = [
    ...found.filter(({ sortKey }) => sortKey >= moment),
    ...found.filter(({ sortKey }) => sortKey < moment).reverse(),
  ];
  const keys = nearestFirst.slice(0, limit).map(({ key }) => key);
  return { items: (await getAll(table, offerings, keys)).map(({ value }) => value), total: found.length };
}
