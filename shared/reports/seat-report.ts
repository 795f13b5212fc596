import { ALL_OFFERINGS, offerings } from '../catalog/catalog-rows.ts';
import { listCourses } from '../catalog/courses.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import { listByIndex, type Row, type Store, type Table } from '../platform/store/table.ts';
import { daysOf } from '../platform/time/in-words.ts';
import { chunks } from '../platform/values/chunks.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { invalidFields } from '../platform/values/refusal.ts';
import type { SeatReport } from './routes.ts';
import { demandFor, sumOf } from './rules/figures.ts';
import { currentFigures, tallies, tallyKey } from './tally.ts';

const MOST_MONTHS = 36;
const COUNTED_AT_ONCE = 10;
/** Whoever was left waiting longer ago than this has probably gone elsewhere. */
const STILL_KEEN_DAYS = 90;

type Months = Pick<SeatReport, 'from' | 'to'>;

function monthsAfter(month: string, months: number): string {
  const date = new Date(month);
  date.setUTCMonth(date.getUTCMonth() + months);
  return date.toISOString().slice(0, 7);
}

function monthsFor(asked: Partial<Months>, thisMonth: string): Months {
  const { from = asked.to ? monthsAfter(asked.to, -11) : monthsAfter(thisMonth, -5), to = monthsAfter(from, 11) } =
    asked;
  if (to < from) throw invalidFields([{ field: 'to', message: 'Must not be before the first month' }]);
  if (to >= monthsAfter(from, MOST_MONTHS))
    throw invalidFields([{ field: 'to', message: `A report covers at most ${MOST_MONTHS} months` }]);
  return { from, to };
}

function monthOf({ details }: Offering): string {
  return daysOf(details).first.slice(0, 7);
}

async function starting(table: Table, between: [string, string]): Promise<Row<Offering>[]> {
  const { items } = await listByIndex(table, offerings, 'list', { pk: ALL_OFFERINGS, between });
  return items.filter(({ value }) => !value.details.draft);
}

function grouped<Item>(items: Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

/** What there is no time to count is marked, and the next report goes on from there. */
export async function seatReport(store: Store, asked: Partial<Months>, hasTime: () => boolean): Promise<SeatReport> {
  const { table } = store;
  const now = store.now();
  const { from, to } = monthsFor(asked, now.slice(0, 7));
  const [courses, around, recent] = await Promise.all([
    listCourses(table, {}),
    // A day more at each end, since the index goes by UTC.
    starting(table, [plusSeconds(from, -DAY), plusSeconds(monthsAfter(to, 1), DAY)]),
    starting(table, [plusSeconds(now, -STILL_KEEN_DAYS * DAY), '9']),
  ]);
  const titles = new Map(courses.items.map(({ code, details }) => [code, details.title]));

  const within = around
    .map((row) => ({ row, course: row.value.details.course, month: monthOf(row.value) }))
    .filter(({ month }) => month >= from && month <= to);
  const stored = await table.getMany(within.map(({ row }) => tallyKey(row.value.code)));
  const each: SeatReport['items'] = [];
  for (const some of chunks(within, COUNTED_AT_ONCE)) {
    await Promise.all(
      some.map(async ({ row, course, month }) => {
        const figures = await currentFigures(table, row, stored.find(tallies, tallyKey(row.value.code)), now, hasTime);
        each.push({ course, title: titles.get(course) ?? course, month, ...figures });
      }),
    );
  }

  const items = grouped(each, ({ course, month }) => `${course} ${month}`)
    .map((group) => ({ ...group[0], ...sumOf(group), counted: group.every(({ counted }) => counted) }))
    .sort(
      (a, b) => a.title.localeCompare(b.title) || a.course.localeCompare(b.course) || a.month.localeCompare(b.month),
    );

  const needAnotherDate = grouped(
    recent.map(({ value }) => value),
    ({ details }) => details.course,
  )
    .flatMap((group) => {
      const { course } = group[0].details;
      const title = titles.get(course);
      return title === undefined ? [] : { course, title, ...demandFor(group, now) };
    })
    .filter(({ waiting, free }) => waiting > free)
    .sort((a, b) => b.waiting - b.free - (a.waiting - a.free));
  return { from, to, items, needAnotherDate };
}
