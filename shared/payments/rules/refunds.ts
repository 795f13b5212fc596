/**
 * One rule makes every automatic refund: whatever has been paid beyond what a registration now costs goes back. That
 * covers a cancellation, a calling-off, a move to a cheaper date, a payment that came too late and one that came twice.
 */

import type { Instant } from '../../platform/values/fields.ts';
import { cardStep, formatMoney, total } from '../../platform/values/money.ts';
import { invalidFields } from '../../platform/values/refusal.ts';
import type { Account, Line, Payment, Refund, Shares } from './account.ts';
import { balanceOn, debtsOf, dueShares, figuresOf, sumOf } from './account.ts';

type Asked = Pick<Refund, 'id' | 'by' | 'at' | 'reference' | 'request'>;

function leftOf({ refunds }: Account, payment: Payment, number: string): number {
  const returned = refunds.filter(
    (refund) => refund.payment === payment.id && refund.number === number && refund.state !== 'failed',
  );
  return (payment.shares[number] ?? 0) - total(returned.map(({ amount }) => amount));
}

function surplusOn(account: Account, line: Line): number {
  return Math.max(0, -balanceOn(account, line));
}

/** Takes up to `amount` from the card payments, the latest first. One that is disputed is the bank's to decide. */
function fromCards(account: Account, line: Line, amount: number, asked: Asked): Refund[] {
  const refunds: Refund[] = [];
  let wanted = amount;
  let surplus = surplusOn(account, line);
  for (const payment of account.payments.filter(({ via, disputed }) => via === 'card' && !disputed).reverse()) {
    const most = Math.min(wanted, leftOf(account, payment, line.number));
    const part = most - (most % cardStep(account.currency));
    if (part <= 0) continue;
    const waives = Math.max(0, part - surplus);
    refunds.push({
      ...asked,
      id: `${asked.id}-${refunds.length}`,
      payment: payment.id,
      number: line.number,
      amount: part,
      waives,
      state: 'requested',
    });
    wanted -= part;
    surplus -= part - waives;
  }
  return refunds;
}

/** After a refund has failed, the next step is for a person to choose. */
function lastRefundFailed({ refunds }: Account, { number }: Line): boolean {
  return refunds.findLast((refund) => refund.number === number)?.state === 'failed';
}

export function refundsOwed(account: Account, now: Instant): Refund[] {
  return account.lines
    .filter((line) => !lastRefundFailed(account, line))
    .flatMap((line) =>
      fromCards(account, line, surplusOn(account, line), {
        id: `${line.number}-${account.refunds.length}`,
        by: 'system',
        at: now,
      }),
    );
}

/** A refund that staff choose to make. What cannot go back to a card, they have transferred themselves. */
export function refundByStaff(
  account: Account,
  line: Line,
  { amount, via }: { amount: number; via?: Payment['via'] },
  asked: Asked,
): Refund[] {
  const { paid, refunded } = figuresOf(account, line.number);
  const refuse = (message: string): never => {
    throw invalidFields([{ field: 'amount', message }]);
  };
  if (amount > paid - refunded)
    refuse(
      `Must be at most ${formatMoney(paid - refunded, account.currency)}, which is what has been paid and not refunded`,
    );
  const cards = via === 'transfer' ? [] : fromCards(account, line, amount, asked);
  const rest = amount - total(cards.map((refund) => refund.amount));
  if (rest === 0) return cards;

  const transferred = total(
    account.payments.filter((payment) => payment.via === 'transfer').map(({ shares }) => shares[line.number] ?? 0),
  );
  const returned = total(
    account.refunds.filter(({ payment, number }) => !payment && number === line.number).map((refund) => refund.amount),
  );
  if (via !== 'transfer' && rest > (via === 'card' ? 0 : transferred - returned)) {
    refuse(
      'Cannot go back to the card: the payment is disputed, or cards do not take this amount. Transfer it instead',
    );
  }
  const waives = Math.max(0, rest - surplusOn({ ...account, refunds: [...account.refunds, ...cards] }, line));
  return [...cards, { ...asked, number: line.number, amount: rest, waives, state: 'succeeded' }];
}

/** Spreads money that Stripe has returned without our asking over the registrations, first over those that were owed some. */
export function spreadReturn(
  account: Account,
  payment: Payment,
  amount: number,
  known: Omit<Refund, 'number' | 'amount' | 'waives'>,
): Refund[] {
  let wanted = amount;
  const take = (most: number): number => {
    const part = Math.max(0, Math.min(wanted, most));
    wanted -= part;
    return part;
  };
  const owed = account.lines.map((line) => ({
    line,
    part: take(Math.min(surplusOn(account, line), leftOf(account, payment, line.number))),
  }));
  return owed
    .map(({ line: { number }, part }) => {
      const more = take(leftOf(account, payment, number) - part);
      return {
        ...known,
        id: `${known.id}-${number}`,
        payment: payment.id,
        number,
        amount: part + more,
        waives: known.state === 'failed' ? 0 : more,
      };
    })
    .filter((refund) => refund.amount > 0);
}

export const NEEDS = ['refund-failed', 'pay-back', 'disputed'] as const;

/** What only a person can settle. */
export function needsOf(account: Account): (typeof NEEDS)[number][] {
  const owedBack = account.lines.filter((line) => surplusOn(account, line) > 0);
  const byItself = refundsOwed(account, account.changedAt);
  const stuck = owedBack.filter(
    (line) =>
      total(byItself.filter(({ number }) => number === line.number).map(({ amount }) => amount)) <
      surplusOn(account, line),
  );
  // Paying back what the bank may yet take would return it twice.
  const isDisputed = ({ number }: Line): boolean =>
    account.payments.some(({ disputed, shares }) => disputed && number in shares);
  const applies = {
    'refund-failed': stuck.some((line) => lastRefundFailed(account, line)),
    'pay-back': stuck.some((line) => !lastRefundFailed(account, line) && !isDisputed(line)),
    disputed: account.payments.some(({ disputed }) => disputed),
  };
  return NEEDS.filter((need) => applies[need]);
}

/** Spreads a transfer over what is due, beginning with one registration. That one also gets anything beyond. */
export function spreadTransfer(account: Account, number: string, amount: number): Shares {
  const { [number]: own = 0, ...others } = dueShares(account);
  const shares: Shares = {};
  let left = Math.max(0, amount - own);
  for (const [other, due] of Object.entries(others)) {
    if (left > 0) shares[other] = Math.min(left, due);
    left -= Math.min(left, due);
  }
  return { [number]: amount - sumOf(shares), ...shares };
}

/** A group has one payer, who is not paid back for one student while owing for another. Moves one part of a transfer. */
export function setOff(account: Account): Account | undefined {
  const [debt] = debtsOf(account);
  if (!debt) return undefined;
  for (const line of account.lines) {
    const transfer = account.payments.find(({ via, shares }) => via === 'transfer' && shares[line.number]);
    const { [line.number]: from = 0, [debt.number]: to = 0 } = transfer?.shares ?? {};
    const part = Math.min(surplusOn(account, line), from, debt.due);
    if (!transfer || part === 0) continue;
    const moved = { ...transfer, shares: { ...transfer.shares, [line.number]: from - part, [debt.number]: to + part } };
    return { ...account, payments: account.payments.map((payment) => (payment === transfer ? moved : payment)) };
  }
  return undefined;
}
