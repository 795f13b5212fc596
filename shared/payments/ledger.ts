/** Reads an account with its registrations, and commits a change to it with all that follows from that. */

import { notify } from '../booking/change-registration.ts';
import type { Notice } from '../booking/notices.ts';
import { getRegistrations, registrationKey, registrations } from '../booking/registration-rows.ts';
import { costOf, mustPayFirst } from '../booking/rules/charge.ts';
import { PAY_LATER_MINUTES } from '../booking/rules/hold.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { isSame } from '../catalog/rules/editing.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import type { Row, Store, Write } from '../platform/store/table.ts';
import { put } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { earliest, HOUR, MINUTE, plusSeconds } from '../platform/values/fields.ts';
import { newId } from '../platform/values/ids.ts';
import { total } from '../platform/values/money.ts';
import { invalidFields, notFound, Refusal } from '../platform/values/refusal.ts';
import { accountKey, accountRows, keptUntil, writeAccount, writeEntry } from './account-rows.ts';
import type { Cards } from './cards.ts';
import type { AccountNudge, PaymentFact } from './messages.ts';
import type { Account, Line, Refund } from './rules/account.ts';
import { figuresOf } from './rules/account.ts';
import { movementsBetween } from './rules/journal.ts';

export interface Till {
  store: Store;
  cards(): Promise<Cards>;
  /** Stripe cannot be asked, although earlier bookings may have been paid there. */
  cardsAreOff?: boolean;
  /** How long invoices and accounts are kept. */
  keepYears: number;
}

export interface Cashier extends Till {
  /** The provider's name, for an invoice that staff have given no other. */
  organisation: string;
  /** Whether a document with this number has a PDF. The bucket remembers what a restored table has forgotten. */
  isDrawn?(number: string): Promise<boolean>;
}

export interface Ledger {
  row: Row<Account> | undefined;
  /** With its lines brought up to date from the registrations. */
  account: Account;
  /** Those that have not been erased. */
  members: Row<Registration>[];
}

function lineFor(registration: Registration): Line {
  const { confirmationNumber: number, offering, version, status } = registration;
  return { number, offering, version, cost: costOf(registration), held: status === 'reserved' || undefined };
}

/** Undefined if there is no account, and no registration to make one for. */
export async function openLedger(
  { table, now }: Store,
  id: string,
  ended?: AccountNudge['ended'],
): Promise<Ledger | undefined> {
  const rows = await table.getMany([accountKey(id), registrationKey(id)]);
  const row = rows.find(accountRows, accountKey(id));
  const first = rows.find(registrations, registrationKey(id));
  const numbers = row?.value.lines.map(({ number }) => number) ?? first?.value.group?.numbers ?? [id];
  const found =
    numbers.length === 1 && numbers[0] === id ? [first ?? []].flat() : await getRegistrations(table, numbers);
  const members = found.filter(({ value }) => value.charge?.account === id);
  const { charge, reply } = members[0]?.value ?? {};
  const empty = { checkouts: [], payments: [], refunds: [], documents: [], changedAt: now() };
  const stored =
    row?.value ??
    (charge && {
      id,
      currency: charge.currency,
      partner: reply?.partner,
      lines: members.map(({ value }) => lineFor(value)),
      ...empty,
    });
  if (!stored) return undefined;

  const lines = stored.lines.map((line) => {
    const member = members.find(({ value }) => value.confirmationNumber === line.number);
    if (member) return { ...line, ...lineFor(member.value) };
    return ended?.number === line.number && ended.version > line.version
      ? { ...line, ...ended, held: undefined }
      : line;
  });
  return { row, account: { ...stored, lines }, members };
}

/** The ledger of a registration that has a price. After an erasure, it is found by its first number, and `student` names the line. */
export async function ledgerOf(
  store: Store,
  confirmationNumber: string,
  student = confirmationNumber,
): Promise<Ledger & { line: Line }> {
  const registration = (await store.table.get(registrations, registrationKey(confirmationNumber)))?.value;
  const ledger = await openLedger(store, registration?.charge?.account ?? confirmationNumber);
  if (!ledger && !registration) throw notFound(`registration ${confirmationNumber}`);
  if (!ledger) throw new Refusal('wrong-status', 'This registration has no price.');
  const line = ledger.account.lines.find(({ number }) => number === student);
  if (!line) throw invalidFields([{ field: 'student', message: 'Is not in this booking' }]);
  return { ...ledger, line };
}

/** A partner pays for those whom it books on account, so their money is nothing to the student. */
export function partnerPays({ reply, charge }: Registration): boolean {
  return reply?.partner !== undefined && charge?.method === 'account';
}

/** Mails whoever pays: a group's contact, or the student. */
export function tellPayer(
  { members }: Ledger,
  numbers: string[],
  notice: Pick<Notice, 'template' | 'money'>,
  origin: Origin,
  now: Instant,
): Write[] {
  const to = members
    .map(({ value }) => value)
    .find(({ confirmationNumber, code }) => numbers.includes(confirmationNumber) && code !== 'erased');
  if (!to || partnerPays(to) || (to.contact ?? to).email === undefined) return [];
  return [
    notify(
      { ...notice, confirmationNumber: to.confirmationNumber, offering: to.offering, toContact: to.contact && true },
      origin,
      now,
    ),
  ];
}

/** Asks less often the longer Stripe takes, but soon enough to find a payment before its seat is given away. */
function nextCheck({ checkouts, refunds }: Account, members: Row<Registration>[], now: Instant): Instant | undefined {
  const waiting = [...checkouts, ...refunds.filter(({ state }) => state === 'requested' || state === 'pending')];
  const since = waiting
    .map(({ at }) => at)
    .sort()
    .at(-1);
  if (since === undefined) return undefined;
  const pause = Math.min(6 * HOUR, Math.max(MINUTE, (Date.parse(now) - Date.parse(since)) / 4000));
  const lastCalls = members.flatMap(({ value }) =>
    value.offerExpiresAt ? plusSeconds(value.offerExpiresAt, -2 * MINUTE) : [],
  );
  return earliest(plusSeconds(now, pause), ...lastCalls.filter((moment) => moment > now));
}

/** Copies each registration's figures onto it. Whoever's bank debit has failed is mailed a new deadline. */
function mirror(ledger: Ledger, account: Account, origin: Origin, now: Instant): Write[] {
  const failed: string[] = [];
  const writes = ledger.members.map((row): Write => {
    const { charge, confirmationNumber, status, hold } = row.value;
    const after = { ...row.value, charge: charge && { ...charge, ...figuresOf(account, confirmationNumber) } };
    // What was decided from a registration holds only if that has not changed meanwhile.
    if (isSame(after, row.value)) return { action: 'check', key: row.key, seen: row };
    const hasFailed = status === 'reserved' && charge?.processing && !after.charge?.processing && mustPayFirst(after);
    if (hasFailed) failed.push(confirmationNumber);
    return put(
      registrations,
      hasFailed && hold ? { ...after, hold: { ...hold, since: now, unmailedMinutes: PAY_LATER_MINUTES } } : after,
      row,
    );
  });
  return [...writes, ...tellPayer(ledger, failed, { template: 'reserved' }, origin, now)];
}

/** One mail about all the money that has just gone back. */
function tellOfRefunds(ledger: Ledger, after: Account, origin: Origin, now: Instant): Write[] {
  const isOut = ({ state }: Refund): boolean => state === 'pending' || state === 'succeeded';
  const told = (ledger.row?.value.refunds ?? []).filter(isOut).map(({ id }) => id);
  const fresh = after.refunds.filter((refund) => isOut(refund) && refund.by !== 'dispute' && !told.includes(refund.id));
  const money = { amount: total(fresh.map(({ amount }) => amount)), currency: after.currency };
  return tellPayer(
    ledger,
    fresh.map(({ number }) => number),
    { template: 'refund', money },
    origin,
    now,
  );
}

export async function commitLedger(
  { store, keepYears }: Till,
  ledger: Ledger,
  next: Account,
  origin: Origin,
  ...also: Write[]
): Promise<void> {
  const now = store.now();
  const moves = movementsBetween(ledger.row?.value, next);
  const hasRisen = (line: Line): boolean => moves.some(({ number, charged }) => number === line.number && charged > 0);
  const account = {
    ...next,
    lines: next.lines.map((line) => (hasRisen(line) ? { ...line, chargedAt: now } : line)),
    changedAt: now,
    expiresAt: keptUntil(now, keepYears),
    checkAt: nextCheck(next, ledger.members, now),
  };
  const { id, currency, partner } = account;
  await store.table.commit([
    writeAccount(account, ledger.row),
    ...(moves.length > 0
      ? [writeEntry({ id: newId(now), time: now, account: id, currency, partner, moves }, keepYears)]
      : []),
    ...mirror(ledger, account, origin, now),
    ...tellOfRefunds(ledger, account, origin, now),
    ...also,
  ]);
}

/** The write that has the listener look at an account. */
export function accountDue(data: AccountNudge, origin: Origin, now: Instant): Write {
  const fact: PaymentFact = { type: 'account.due', data };
  return record({ beside: accountKey(data.account), subject: data.account, fact, keepDays: 90 }, origin, now);
}
