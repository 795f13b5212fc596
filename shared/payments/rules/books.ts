/** The books: the journal and the open debts, added up by month, offering and currency. */

import * as z from 'zod';
import { total } from '../../platform/values/money.ts';
import { invalidFields } from '../../platform/values/refusal.ts';
import type { Entry } from './journal.ts';

const MOST_MONTHS = 24;
const USUAL_MONTHS = 12;

export const debtSchema = z.object({ month: z.string(), offering: z.string(), currency: z.string(), due: z.int() });
export type Debt = z.infer<typeof debtSchema>;

export const sumsSchema = z.object({
  charged: z.int().describe('What was booked, less what was cancelled or let off.'),
  taken: z.int(),
  refunded: z.int(),
  due: z.int().describe('The part of what was charged that is still unpaid today.'),
});
export type Sums = z.infer<typeof sumsSchema>;

export type BookLine = Debt & Sums;

export function sumsOf(lines: Sums[]): Sums {
  const sum = (figure: keyof Sums): number => total(lines.map((line) => line[figure]));
  return { charged: sum('charged'), taken: sum('taken'), refunded: sum('refunded'), due: sum('due') };
}

/** Adds up the lines that have the same key. Currencies are never mixed. The rest of each line is from the first. */
export function addUp<Line extends Sums & { currency: string }>(lines: Line[], keyOf: (line: Line) => string): Line[] {
  const sums = new Map<string, Line>();
  for (const line of lines) {
    const key = `${keyOf(line)} ${line.currency}`;
    const earlier = sums.get(key);
    sums.set(key, earlier ? { ...earlier, ...sumsOf([earlier, line]) } : line);
  }
  return [...sums].sort(([one], [other]) => (one < other ? -1 : 1)).map(([, line]) => line);
}

export function booksOf(entries: Entry[], debts: Debt[]): BookLine[] {
  const moved = entries.flatMap(({ time, currency, moves }) =>
    moves.map(({ number: _, ...move }) => ({ ...move, month: time.slice(0, 7), currency, due: 0 })),
  );
  const open = debts.map((debt) => ({ ...debt, charged: 0, taken: 0, refunded: 0 }));
  return addUp([...moved, ...open], ({ month, offering }) => `${month} ${offering}`);
}

const countOf = (month: string): number => Number(month.slice(0, 4)) * 12 + Number(month.slice(5, 7)) - 1;

export function monthAfter(month: string, months: number): string {
  const count = countOf(month) + months;
  return `${Math.floor(count / 12)}-${String((count % 12) + 1).padStart(2, '0')}`;
}

/** Without `to`, up to this month. Without `from`, a year. */
export function monthsAsked(
  asked: { from?: string; to?: string },
  now: string,
): { from: string; to: string; months: string[] } {
  const { to = now.slice(0, 7), from = monthAfter(to, 1 - USUAL_MONTHS) } = asked;
  const length = countOf(to) - countOf(from) + 1;
  if (length < 1) throw invalidFields([{ field: 'from', message: 'Must not be after the last month' }]);
  if (length > MOST_MONTHS)
    throw invalidFields([{ field: 'from', message: `Ask for at most ${MOST_MONTHS} months at once` }]);
  return { from, to, months: Array.from({ length }, (_, at) => monthAfter(from, at)) };
}
