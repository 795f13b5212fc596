/** What staff enter. Each commits to the account, and leaves seats, cards and invoices to the listener. */

import { registrations } from '../booking/registration-rows.ts';
import type { Billing, Method } from '../booking/rules/charge.ts';
import { isLive } from '../booking/rules/registration.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { put } from '../platform/store/table.ts';
import { MINUTE, plusSeconds } from '../platform/values/fields.ts';
import { digest, newSecret } from '../platform/values/ids.ts';
import { cardStep, formatMoney, total } from '../platform/values/money.ts';
import { invalidFields, notFound, Refusal } from '../platform/values/refusal.ts';
import type { Till } from './ledger.ts';
import { accountDue, commitLedger, ledgerOf, partnerPays, tellPayer } from './ledger.ts';
import { invoiceFile } from './messages.ts';
import type { Account, Line, Payment } from './rules/account.ts';
import { dueDateOf, dueShares, figuresOf, sumOf } from './rules/account.ts';
import { refundByStaff, spreadTransfer } from './rules/refunds.ts';

export interface Entered {
  amount: number;
  reference?: string;
  idempotencyKey?: string;
  student?: string;
}

function idFor(kind: string, number: string, { student = number, idempotencyKey = newSecret('') }: Entered): string {
  return `${kind}-${digest(`${student} ${idempotencyKey}`).slice(0, 20)}`;
}

/** Whether this was entered before. Refuses a key that was used for another amount. */
function isRepeat(earlier: number[], { amount }: Entered): boolean {
  if (earlier.length > 0 && total(earlier) !== amount)
    throw new Refusal('idempotency-key-reused', 'This key was already used for another amount.');
  return earlier.length > 0;
}

function enter(
  till: Till,
  number: string,
  student: string | undefined,
  origin: Origin,
  change: (account: Account, line: Line) => Account | undefined,
): Promise<Account> {
  return untilCommitted(async () => {
    const ledger = await ledgerOf(till.store, number, student);
    const next = change(ledger.account, ledger.line);
    if (next)
      await commitLedger(till, ledger, next, origin, accountDue({ account: next.id }, origin, till.store.now()));
    return next ?? ledger.account;
  });
}

export function recordTransfer(till: Till, number: string, entered: Entered, origin: Origin): Promise<Account> {
  const id = idFor('transfer', number, entered);
  return enter(till, number, entered.student, origin, (account, line) => {
    if (
      isRepeat(
        account.payments.filter((payment) => payment.id === id).map(({ shares }) => sumOf(shares)),
        entered,
      )
    )
      return undefined;
    const payment: Payment = {
      id,
      via: 'transfer',
      shares: spreadTransfer(account, line.number, entered.amount),
      reference: entered.reference,
      at: till.store.now(),
    };
    return { ...account, payments: [...account.payments, payment] };
  });
}

/** Takes back a transfer that was entered by mistake. */
export function removeTransfer(till: Till, number: string, id: string, origin: Origin): Promise<Account> {
  return enter(till, number, undefined, origin, (account) => {
    if (!account.payments.some((payment) => payment.id === id && payment.via === 'transfer'))
      throw notFound(`transfer ${id}`);
    const next = { ...account, payments: account.payments.filter((payment) => payment.id !== id) };
    const figures = next.lines.map(({ number }) => figuresOf(next, number));
    if (figures.some(({ paid, refunded }) => refunded > paid))
      throw new Refusal('conflict', 'Part of this transfer has been refunded.');
    return next;
  });
}

export function orderRefund(
  till: Till,
  number: string,
  entered: Entered & { via?: Payment['via'] },
  origin: Origin,
): Promise<Account> {
  const id = idFor('refund', number, entered);
  return enter(till, number, entered.student, origin, (account, line) => {
    if (
      isRepeat(
        account.refunds.filter(({ request }) => request === id).map(({ amount }) => amount),
        entered,
      )
    )
      return undefined;
    const asked = { id, request: id, by: origin.actor, at: till.store.now(), reference: entered.reference };
    return { ...account, refunds: [...account.refunds, ...refundByStaff(account, line, entered, asked)] };
  });
}

export function remindPayer(till: Till, number: string, origin: Origin): Promise<void> {
  return untilCommitted(async () => {
    const ledger = await ledgerOf(till.store, number);
    const { account } = ledger;
    if (ledger.members.some(({ value }) => partnerPays(value)))
      throw new Refusal('wrong-status', `The partner ${account.partner} pays for this booking. Send it its month.`);
    const due = dueShares(account);
    const now = till.store.now();
    const invoice = account.lines.find(({ number, invoiced }) => due[number] && invoiced)?.invoiced?.invoice;
    const money = {
      amount: sumOf(due),
      currency: account.currency,
      number: invoice,
      dueOn: dueDateOf(account),
      file: invoice && invoiceFile(invoice),
    };
    const mail = tellPayer(ledger, Object.keys(due), { template: 'payment-reminder', money }, origin, now);
    if (mail.length === 0)
      throw new Refusal('wrong-status', money.amount > 0 ? 'There is no address to remind.' : 'Nothing is due.');
    // A double click sends one.
    if (account.remindedAt && now < plusSeconds(account.remindedAt, MINUTE)) return;
    await commitLedger(till, ledger, { ...account, remindedAt: now }, origin, ...mail);
  });
}

export interface ChargeCorrection {
  amount?: number;
  method?: Method;
  billing?: Billing;
  student?: string;
}

/** The amount is this student's. The method and the buyer change for all who pay together. */
export function correctCharge(
  till: Till,
  number: string,
  { amount, method, billing, student }: ChargeCorrection,
  origin: Origin,
): Promise<void> {
  const { table, now } = till.store;
  return untilCommitted(async () => {
    const ledger = await ledgerOf(till.store, number, student);
    const { account, members, line } = ledger;
    const nudge = accountDue({ account: account.id }, origin, now());
    // Someone who is erased can only be let off, because no new invoice can be made out to them.
    if (!members.some(({ value }) => value.confirmationNumber === line.number)) {
      if (amount === undefined || amount > line.cost || method || billing)
        throw new Refusal('wrong-status', 'This student has been erased, so the amount can only be lowered.');
      const lines = account.lines.map((each) => (each === line ? { ...line, cost: amount } : each));
      return commitLedger(till, ledger, { ...account, lines }, origin, nudge);
    }
    const writes = members.flatMap((row) => {
      if (!row.value.charge) return [];
      const own = row.value.confirmationNumber === line.number ? amount : undefined;
      const charge = { ...row.value.charge, ...(method && { method }), ...(billing && { billing }) };
      if (charge.method === 'invoice' && !charge.billing)
        throw invalidFields([{ field: 'billing', message: 'Is required for an invoice' }]);
      if (charge.method === 'card' && (own ?? 0) % cardStep(charge.currency) !== 0)
        throw invalidFields([
          { field: 'amount', message: `Must end in 0, because cards take ${charge.currency} in tens` },
        ]);
      if (!isLive(row.value) && (own ?? 0) > charge.amount)
        throw invalidFields([
          { field: 'amount', message: `Must be at most the price, ${formatMoney(charge.amount, charge.currency)}` },
        ]);
      const corrected = charge.method === 'free' ? 0 : (own ?? charge.amount);
      // An ended registration keeps its price, which a payment that is still on its way is measured against.
      const figures = isLive(row.value)
        ? { amount: corrected }
        : { kept: Math.min(corrected, own ?? charge.kept ?? 0) };
      return put(
        registrations,
        { ...row.value, charge: { ...charge, ...figures }, version: row.value.version + 1 },
        row,
      );
    });
    await table.commit([...writes, nudge]);
  });
}
