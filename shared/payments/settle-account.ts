/**
 * Brings seats, refunds and invoices into line with an account, from its state alone. Whatever woke the listener, and
 * wherever an earlier try crashed, it takes the first step that is due, reads again, and goes on until none is.
 */

import { countUses, discountKey, discounts } from '../booking/discount-rows.ts';
import { hasBacklog } from '../booking/lanes.ts';
import { claimOf, pointers } from '../booking/registration-rows.ts';
import { costOf, mustPayFirst } from '../booking/rules/charge.ts';
import { hasUsesFor } from '../booking/rules/discount.ts';
import { isAnswered, makeFirm } from '../booking/rules/hold.ts';
import type { Move } from '../booking/rules/move.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { isLive } from '../booking/rules/registration.ts';
import { seatAgain } from '../booking/rules/seating.ts';
import { Sitting } from '../booking/sitting.ts';
import { isSame } from '../catalog/rules/editing.ts';
import type { Origin } from '../platform/events/events.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { measure } from '../platform/monitoring/metrics.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Row } from '../platform/store/table.ts';
import { getAll, put } from '../platform/store/table.ts';
import { Refusal } from '../platform/values/refusal.ts';
import {
  ACCOUNTS_TO_CHECK,
  keptUntil,
  NEEDING_A_PERSON,
  paymentKey,
  paymentOwners,
  writeAccount,
} from './account-rows.ts';
import { catchUp, withRefund } from './catch-up.ts';
import { findReturns, startWatching } from './find-returns.ts';
import { issueNextDocument } from './invoices.ts';
import type { Cashier, Ledger } from './ledger.ts';
import { commitLedger, openLedger } from './ledger.ts';
import type { AccountNudge } from './messages.ts';
import type { Line } from './rules/account.ts';
import { refundsOwed, setOff } from './rules/refunds.ts';

/** Makes at most one commit, and returns whether it did. */
type Step = (cashier: Cashier, ledger: Ledger, origin: Origin) => Promise<boolean>;

function onFirstOffering(rows: Row<Registration>[]): Row<Registration>[] {
  return rows.filter(({ value }) => value.offering === rows[0]?.value.offering);
}

const confirmPaidSeats: Step = async ({ store }, { members }, origin) => {
  const paid = onFirstOffering(members.filter(({ value }) => value.status === 'reserved' && isAnswered(value)));
  if (!paid[0]) return false;
  const sitting = await Sitting.open(store, paid[0].value.offering, origin);
  // The calling-off is about to cancel them, and that refunds them.
  if (sitting.offering.status === 'cancelled') return false;
  const moves: Move[] = [];
  for (const { value } of paid) moves.push(makeFirm(moves.at(-1)?.offering ?? sitting.offering, value, sitting.now));
  sitting.applyTogether(paid, moves);
  await sitting.commit();
  return true;
};

const seatLatePayers: Step = async ({ store }, { row, account, members }, origin) => {
  const { table } = store;
  const late = onFirstOffering(
    members.filter(({ value }) => value.code === 'unpaid' && value.charge?.paid && !mustPayFirst(value)),
  );
  const first = late[0]?.value;
  if (!first || !row) return false;
  const numbers = late.map(({ value }) => value.confirmationNumber);
  const claims = late.flatMap(({ value }) => claimOf(value) ?? []);
  const code = first.charge?.discount?.code;
  const opening = Sitting.open(store, first.offering, origin);
  const [sitting, taken, backlogged, discount] = await Promise.all([
    opening,
    getAll(table, pointers, claims),
    hasBacklog(
      table,
      first.offering,
      opening.then(({ offering }) => offering),
    ),
    code === undefined ? undefined : table.get(discounts, discountKey(code)),
  ]);
  const uses = account.lines.filter(({ number, useReturned }) => useReturned && numbers.includes(number)).length;
  const isBarred = taken.length > 0 || backlogged || (uses > 0 && discount && !hasUsesFor(discount.value, uses));
  const moves = isBarred
    ? []
    : seatAgain(
        sitting.offering,
        late.map(({ value }) => value),
        sitting.now,
      );
  if (moves.length === 0) return false;
  const lines = row.value.lines.map((line) =>
    numbers.includes(line.number) ? { ...line, useReturned: undefined } : line,
  );
  sitting.applyTogether(late, moves);
  sitting.add(writeAccount({ ...row.value, lines }, row), ...countUses(discount, uses));
  await sitting.commit();
  return true;
};

const setOffTransfers: Step = async (cashier, ledger, origin) => {
  const next = setOff(ledger.account);
  if (next) await commitLedger(cashier, ledger, next, origin);
  return next !== undefined;
};

/** A refund is on record before Stripe is asked, so that a crash in between can neither lose nor double it. */
const decideRefunds: Step = async (cashier, ledger, origin) => {
  const { account } = ledger;
  const owed = refundsOwed(account, cashier.store.now());
  if (owed.length > 0)
    await commitLedger(cashier, ledger, { ...account, refunds: [...account.refunds, ...owed] }, origin);
  return owed.length > 0;
};

const sendRefunds: Step = async (cashier, ledger, origin) => {
  let { account } = ledger;
  for (const { id, payment, amount, state } of ledger.account.refunds) {
    if (state !== 'requested' || payment === undefined) continue;
    const outcome = cashier.cardsAreOff
      ? ({ amount, state: 'failed', failure: 'cards_are_off' } as const)
      : await (await cashier.cards()).refund({ id, payment, amount, currency: account.currency });
    account = withRefund(account, (refund) => refund.id === id, outcome);
  }
  if (account !== ledger.account) await commitLedger(cashier, ledger, account, origin);
  return account !== ledger.account;
};

const returnDiscountUses: Step = async (cashier, ledger, origin) => {
  const { account, members } = ledger;
  const unused = members
    .map(({ value }) => value)
    .filter(
      (each) =>
        each.charge?.discount?.counted &&
        !isLive(each) &&
        each.charge.paid === 0 &&
        !each.charge.processing &&
        costOf(each) === 0,
    );
  const isUnused = ({ number, useReturned }: Line): boolean =>
    !useReturned && unused.some(({ confirmationNumber }) => confirmationNumber === number);
  const code = unused[0]?.charge?.discount?.code;
  const { length } = account.lines.filter(isUnused);
  if (code === undefined || length === 0) return false;
  const lines = account.lines.map((line) => (isUnused(line) ? { ...line, useReturned: true } : line));
  const discount = await cashier.store.table.get(discounts, discountKey(code));
  await commitLedger(cashier, ledger, { ...account, lines }, origin, ...countUses(discount, -length));
  return true;
};

const keepLines: Step = async (cashier, ledger, origin) => {
  const hasChanged = !ledger.row || !isSame(ledger.row.value, ledger.account);
  if (hasChanged) await commitLedger(cashier, ledger, ledger.account, origin);
  return hasChanged;
};

/** Seats come first: a payment that can have one is not to be refunded. */
const STEPS: Step[] = [
  confirmPaidSeats,
  seatLatePayers,
  setOffTransfers,
  decideRefunds,
  sendRefunds,
  issueNextDocument,
  returnDiscountUses,
  keepLines,
];

async function learnFromStripe(cashier: Cashier, ledger: Ledger, origin: Origin): Promise<boolean> {
  const now = cashier.store.now();
  const account = await catchUp(cashier, ledger.account);
  const isChecked = account.checkAt !== undefined && account.checkAt <= now;
  if (!isChecked && isSame(account, ledger.account)) return false;
  const expiresAt = keptUntil(now, cashier.keepYears);
  const owners = account.payments
    .slice(ledger.account.payments.length)
    .map(({ id }) =>
      put({ ...paymentOwners, place: () => ({ key: paymentKey(id), expiresAt }) }, { account: account.id }, 'any'),
    );
  const watch = owners.length > 0 ? await startWatching(cashier.store) : [];
  await commitLedger(cashier, ledger, account, origin, ...owners, ...watch);
  return true;
}

export async function settleAccount(
  cashier: Cashier,
  { account: id, ended }: AccountNudge,
  origin: Origin,
): Promise<void> {
  const takeFirst = (steps: Step[]): Promise<Step | undefined> =>
    untilCommitted(async () => {
      const ledger = await openLedger(cashier.store, id, ended);
      for (const step of steps) if (ledger && (await step(cashier, ledger, origin))) return step;
      return undefined;
    });
  await takeFirst([learnFromStripe]);
  for (let taken = await takeFirst(STEPS); taken; taken = await takeFirst(STEPS)) {
    if (taken === sendRefunds) await takeFirst([learnFromStripe]);
  }
}

const SWEPT_AT_ONCE = 200;

/** Looks at the accounts that wait for word from Stripe, and for word that none waited for. One that fails does not stop the others. */
export async function sweep(cashier: Cashier, origin: Origin, hasTime: () => boolean): Promise<void> {
  const { table, now } = cashier.store;
  const { items } = await table.queryIndex('due', {
    pk: ACCOUNTS_TO_CHECK,
    between: ['0', `${now()}~`],
    limit: SWEPT_AT_ONCE,
  });
  let failed = 0;
  for (const { sortKey } of items) {
    if (!hasTime()) break;
    await settleAccount(cashier, { account: sortKey.slice(sortKey.indexOf('#') + 1) }, origin).catch(
      (error: unknown) => {
        failed += 1;
        log.error('Could not check an account', { account: sortKey, cause: describeError(error) });
      },
    );
  }
  if (hasTime())
    await findReturns(cashier, origin).catch((error: unknown) => {
      // Cards have been turned off.
      if (error instanceof Refusal) return;
      failed += 1;
      log.error('Could not look for refunds and disputes', { cause: describeError(error) });
    });
  measure('PaymentsNeedingAPerson', failed + (await table.count({ pk: NEEDING_A_PERSON }, 'owner')));
}
