import { getRegistrations } from '../booking/registration-rows.ts';
import { courseKey, courses, offeringKey, offerings } from '../catalog/catalog-rows.ts';
import type { Store, Table } from '../platform/store/table.ts';
import { getAll } from '../platform/store/table.ts';
import { wallClockOf } from '../platform/time/wall-clock.ts';
import { entriesOf, OWING } from './account-rows.ts';
import type { Books, PartnerMonth } from './book-routes.ts';
import { booksOf, debtSchema, monthsAsked } from './rules/books.ts';
import type { Entry } from './rules/journal.ts';
import { entrySchema, netMovements } from './rules/journal.ts';

async function summariesIn(table: Table, pk: string): Promise<unknown[]> {
  const { items } = await table.queryIndex('list', { pk });
  return items.map(({ summary }) => JSON.parse(String(summary)));
}

async function journalOf(table: Table, month: string): Promise<Entry[]> {
  return entrySchema.array().parse(await summariesIn(table, entriesOf(month)));
}

/** Adds the title and the first day. The books outlast a course, which then goes by its code. */
async function named<Line extends { offering: string }>(
  table: Table,
  lines: Line[],
): Promise<(Line & { title: string; starts: string })[]> {
  const runs = await getAll(table, offerings, [...new Set(lines.map(({ offering }) => offering))].map(offeringKey));
  const subjects = await table.getMany([...new Set(runs.map(({ value }) => value.details.course))].map(courseKey));
  const names = new Map(
    runs.map(({ value: { code, details } }) => {
      const title = subjects.find(courses, courseKey(details.course))?.value.details.title ?? details.course;
      return [code, { title, starts: wallClockOf(details.startsAt, details.timeZone).slice(0, 10) }];
    }),
  );
  return lines.map((line) => ({ ...line, title: line.offering, starts: '', ...names.get(line.offering) }));
}

export async function readBooks({ table, now }: Store, asked: { from?: string; to?: string }): Promise<Books> {
  const { from, to, months } = monthsAsked(asked, now());
  const [owing, journals] = await Promise.all([
    summariesIn(table, OWING),
    Promise.all(months.map((month) => journalOf(table, month))),
  ]);
  const debts = debtSchema
    .array()
    .parse(owing.flat())
    .filter(({ month }) => months.includes(month));
  return { from, to, items: await named(table, booksOf(journals.flat(), debts)) };
}

export async function readPartnerMonth(table: Table, month: string, only: string | undefined): Promise<PartnerMonth> {
  const accounts = new Map<string, Entry & { partner: string }>();
  for (const { partner, ...entry } of await journalOf(table, month)) {
    if (partner === undefined || partner !== (only ?? partner)) continue;
    const moves = [...(accounts.get(entry.account)?.moves ?? []), ...entry.moves];
    accounts.set(entry.account, { ...entry, partner, moves });
  }
  const lines = [...accounts.values()].flatMap(({ partner, currency, moves }) =>
    netMovements(moves).map(({ number, ...move }) => ({ partner, confirmationNumber: number, currency, ...move })),
  );
  const students = await getRegistrations(table, [...new Set(lines.map((line) => line.confirmationNumber))]);
  const names = new Map(students.map(({ value }) => [value.confirmationNumber, value.name]));
  const items = await named(table, lines);
  return { month, items: items.map((item) => ({ ...item, name: names.get(item.confirmationNumber) })) };
}
