/** The money of a registration, as far as its visitor may see it. */
import type { Context } from 'hono';
import { type Charge, mustPayFirst } from '../../../shared/booking/rules/charge.ts';
import { accountKey, accountRows } from '../../../shared/payments/account-rows.ts';
import { accountDue, type Till } from '../../../shared/payments/ledger.ts';
import { type Account, figuresOf } from '../../../shared/payments/rules/account.ts';
import { type HttpEnv, originOfRequest } from '../../../shared/platform/http/api.ts';
import { describeError, log } from '../../../shared/platform/monitoring/log.ts';
import type { Standing } from '../booking/standing.tsx';
import type { Visit } from '../booking/visit.ts';
import type { Site } from '../frame/site.tsx';

export interface Bill {
  /** The visitor booked it. Someone who was booked by another sees neither invoices nor bank details. */
  isPayer: boolean;
  account?: Account;
  /** The visitor is back from Checkout with a payment that is not on record yet. */
  checking: boolean;
}

/** A partner's student pays the partner, and a seat that staff gave away has no price. */
export function chargeOf({ registration: { charge, reply } }: Pick<Standing, 'registration'>): Charge | undefined {
  return charge?.method === 'free' || (charge?.method === 'account' && reply) ? undefined : charge;
}

/** Stripe sends back those who paid and those who gave up alike. If it cannot be asked, they may have paid. */
async function mayHavePaid(till: Till, { id, checkouts }: Account, number: string | undefined): Promise<boolean> {
  const open = checkouts.filter(({ shares, processing }) => !processing && (number === undefined || number in shares));
  try {
    const sessions = await Promise.all(open.map(async ({ session }) => (await till.cards()).read(session)));
    return sessions.some(({ state }) => state === 'paid' || state === 'processing');
  } catch (error) {
    log.warn('Could not ask about a checkout', { account: id, cause: describeError(error) });
    return true;
  }
}

export async function readBill({ store, till }: Site, c: Context<HttpEnv>, { row, standing }: Visit): Promise<Bill> {
  const isPayer = standing.booker || row.value.group === undefined;
  const charge = chargeOf(standing);
  const account = charge && (await store.table.get(accountRows, accountKey(charge.account)))?.value;
  const back = c.req.query('checkout');
  if (!account || back === undefined) return { isPayer, account, checking: false };

  const number = row.value.confirmationNumber;
  const { paid, processing } = figuresOf(account, number);
  const wasJustRecorded = paid !== charge.paid || processing !== charge.processing;
  // One that came after the deadline is about to take a seat or go back.
  const isLate = standing.ending === 'unpaid' && paid > 0 && !mustPayFirst(row.value);
  const checking = wasJustRecorded || isLate || (await mayHavePaid(till, account, isPayer ? undefined : number));
  // The webhook may be late or lost, and the payer is waiting now.
  if (checking && back === 'left')
    await store.table.commit([
      accountDue({ account: account.id }, originOfRequest(c, { role: 'anyone' }), store.now()),
    ]);
  return { isPayer, account, checking };
}
