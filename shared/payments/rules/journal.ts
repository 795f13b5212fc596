import type { Account } from './account.ts';
import { figuresOf } from './account.ts';

export interface Movement {
  number: string;
  offering: string;
  charged: number;
  taken: number;
  refunded: number;
}

function standing(account: Account | undefined, sign: number): Movement[] {
  return (account?.lines ?? []).flatMap((line) => {
    if (!account) return [];
    const { paid, refunded, waived } = figuresOf(account, line.number);
    return {
      number: line.number,
      offering: line.offering,
      charged: sign * Math.max(0, line.cost - waived),
      taken: sign * paid,
      refunded: sign * refunded,
    };
  });
}

/** What a change to an account means for the books. A move takes a registration's money from one offering to the other. */
export function movementsBetween(before: Account | undefined, after: Account): Movement[] {
  const sums = new Map<string, Movement>();
  for (const each of [...standing(before, -1), ...standing(after, 1)]) {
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
