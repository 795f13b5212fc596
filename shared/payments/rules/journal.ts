import * as z from 'zod';
import type { Account } from './account.ts';
import { figuresOf } from './account.ts';

const movementSchema = z.object({
  number: z.string(),
  offering: z.string(),
  charged: z.int(),
  taken: z.int(),
  refunded: z.int(),
});
export type Movement = z.infer<typeof movementSchema>;

export const entrySchema = z.object({
  id: z.string(),
  time: z.iso.datetime(),
  account: z.string(),
  currency: z.string(),
  partner: z.string().optional(),
  /** What changed, for each registration and offering. */
  moves: z.array(movementSchema),
});
export type Entry = z.infer<typeof entrySchema>;

function standing(account: Account, sign: number): Movement[] {
  return account.lines.map((line) => {
    const { paid, refunded, waived } = figuresOf(account, line.number);
    const cost = Math.max(0, line.cost - waived);
    return {
      number: line.number,
      offering: line.offering,
      // Walking away from a checkout leaves nothing in the books.
      charged: sign * (line.held ? Math.min(cost, paid - refunded) : cost),
      taken: sign * paid,
      refunded: sign * refunded,
    };
  });
}

/** One movement for each registration and offering, without those that cancel out. */
export function netMovements(movements: Movement[]): Movement[] {
  const sums = new Map<string, Movement>();
  for (const each of movements) {
    const key = `${each.number} ${each.offering}`;
    const { charged = 0, taken = 0, refunded = 0 } = sums.get(key) ?? {};
    sums.set(key, {
      ...each,
      charged: charged + each.charged,
      taken: taken + each.taken,
      refunded: refunded + each.refunded,
    });
  }
  return [...sums.values()].filter(({ charged, taken, refunded }) => charged !== 0 || taken !== 0 || refunded !== 0);
}

/** What a change to an account means for the books. A move takes a registration's money from one offering to the other. */
export function movementsBetween(before: Account | undefined, after: Account): Movement[] {
  return netMovements([...(before ? standing(before, -1) : []), ...standing(after, 1)]);
}
