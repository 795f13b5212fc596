/** Keeps what is invoiced equal to what is charged. The number is drawn in the transaction that stores the document. */

import * as z from 'zod';
import type { Registration } from '../booking/rules/registration.ts';
import { hasSeat } from '../booking/rules/registration.ts';
import type { CourseRun } from '../booking/situation.ts';
import { readRun } from '../booking/situation.ts';
import { inLanguage } from '../catalog/rules/course.ts';
import { isSame } from '../catalog/rules/editing.ts';
import { languageFor } from '../languages/choice.ts';
import { getOrganisation, languagesOf, ORGANISATION_KEY, organisationRow } from '../organisation/organisation.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import type { Key, Kind, Seen, Table, Write } from '../platform/store/table.ts';
import { put } from '../platform/store/table.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { total } from '../platform/values/money.ts';
import { keptUntil } from './account-rows.ts';
import type { Cashier, Ledger } from './ledger.ts';
import { commitLedger } from './ledger.ts';
import type { PaymentFact } from './messages.ts';
import type { Line } from './rules/account.ts';
import { balanceOn, figuresOf } from './rules/account.ts';
import type { Invoice, InvoiceItem } from './rules/invoice.ts';
import { invoiceSchema } from './rules/invoice.ts';

const DUE_DAYS = 14;

export const invoiceRows = { schema: invoiceSchema };

export function invoiceKey(number: string): Key {
  return { pk: `INVOICE#${number.toUpperCase()}`, sk: 'STATE' };
}

/** In the `list` index: one UTC month's invoices and credit notes. */
export function invoicesOf(month: string): string {
  return `INVOICES#${month.slice(0, 7)}`;
}

export function writeInvoice(invoice: Invoice, seen: Seen, keepYears: number): Write {
  const { number, issuedAt } = invoice;
  const indexes = { list: { pk: invoicesOf(issuedAt), sk: `${issuedAt}#${number}` } };
  return put(
    { ...invoiceRows, place: () => ({ key: invoiceKey(number), indexes, expiresAt: keptUntil(issuedAt, keepYears) }) },
    invoice,
    seen,
  );
}

const COUNTER_KEY: Key = { pk: 'INVOICE-COUNTER', sk: 'STATE' };
const counter: Kind<{ last: number }> = { schema: z.object({ last: z.int() }), place: () => ({ key: COUNTER_KEY }) };

const numbered = (prefix: string, count: number): string => `${prefix}${String(count).padStart(6, '0')}`;

/** The next one, unless a restore has turned the counter back. Then it strides over the numbers that have gone out. */
async function countAfter({ isDrawn }: Cashier, prefix: string, counted: number): Promise<number> {
  for (let last = counted, stride = 1; ; ) {
    if (await isDrawn?.(numbered(prefix, last + stride))) [last, stride] = [last + stride, stride * 2];
    else if (stride > 1) stride = 1;
    else return last + 1;
  }
}

function buyerOf({ charge, contact, name }: Registration): Invoice['buyer'] {
  return charge?.billing ?? { name: contact?.name ?? name };
}

/** Whoever was to be invoiced for it has been erased. Nothing else takes billing details away. */
function isOrphan({ charge }: Registration, { invoiced }: Line): boolean {
  return !charge?.billing && (charge?.method === 'invoice' || invoiced?.hasBilling === true);
}

/** What should stand invoiced for a line, and under which terms. */
function wantedFor({ account, members }: Ledger, line: Line): { amount: number; terms: string | undefined } {
  const { paid, waived } = figuresOf(account, line.number);
  const cost = Math.max(0, line.cost - waived);
  const { amount = 0, terms } = line.invoiced ?? {};
  const member = members.find(({ value }) => value.confirmationNumber === line.number)?.value;
  // Nothing new is made out to someone who is erased, or whose seat is still on hold.
  if (!member?.charge || member.code === 'erased' || member.status === 'reserved' || isOrphan(member, line))
    return { amount: Math.min(amount, cost), terms };
  const { method, taxPercent, billing } = member.charge;
  const isInvoiced = method === 'invoice' || (method === 'card' && paid > 0);
  return {
    amount: isInvoiced ? cost : 0,
    terms: digest(JSON.stringify([line.offering, taxPercent, billing])).slice(0, 16),
  };
}

type Draft = Pick<Invoice, 'kind' | 'buyer' | 'items' | 'corrects' | 'paid' | 'language'>;

/** A lower amount is credited in part. Any other change is credited in full, and then invoiced anew. */
async function creditNote(table: Table, ledger: Ledger): Promise<Draft | undefined> {
  const credits = ledger.account.lines.flatMap((line) => {
    const { amount, terms } = wantedFor(ledger, line);
    if (!line.invoiced || (amount === line.invoiced.amount && terms === line.invoiced.terms)) return [];
    const staysAt = terms === line.invoiced.terms && amount < line.invoiced.amount ? amount : 0;
    return { number: line.number, invoice: line.invoiced.invoice, amount: line.invoiced.amount - staysAt };
  });
  const corrects = credits[0]?.invoice;
  const original = corrects && (await table.get(invoiceRows, invoiceKey(corrects)))?.value;
  if (!original) return undefined;
  const items = original.items.flatMap((item) => {
    const credit = credits.find(({ number, invoice }) => number === item.number && invoice === corrects);
    return credit ? { ...item, amount: credit.amount } : [];
  });
  return { kind: 'credit-note', corrects, buyer: original.buyer, language: original.language, items };
}

async function invoice(table: Table, ledger: Ledger): Promise<Draft | undefined> {
  const open = ledger.account.lines.flatMap((line) => {
    const member = ledger.members.find(({ value }) => value.confirmationNumber === line.number)?.value;
    const { amount } = wantedFor(ledger, line);
    return member && !line.invoiced && amount > 0 ? { line, member, amount } : [];
  });
  if (!open[0]) return undefined;
  const buyer = buyerOf(open[0].member);
  const language = languageFor(open[0].member.language, languagesOf(await getOrganisation(table)));
  const billed = open.filter(({ member }) => isSame(buyerOf(member), buyer));
  const runs = new Map<string, CourseRun>();
  const items: InvoiceItem[] = [];
  for (const {
    line: { number, offering: code },
    member,
    amount,
  } of billed) {
    const run = runs.get(code) ?? (await readRun(table, code));
    runs.set(code, run);
    const { startsAt, endsAt, timeZone } = run.offering.details;
    const what = {
      student: member.name,
      title: inLanguage(run.course, language).details.title,
      isFee: !hasSeat(member) || undefined,
    };
    items.push({ number, ...what, startsAt, endsAt, timeZone, taxPercent: member.charge?.taxPercent, amount });
  }
  return {
    kind: 'invoice',
    buyer,
    items,
    language,
    paid: billed.every(({ line }) => balanceOn(ledger.account, line) <= 0),
  };
}

function linesAfter(ledger: Ledger, { number, kind, items, buyer }: Invoice): Line[] {
  return ledger.account.lines.map((line) => {
    const item = items.find((each) => each.number === line.number);
    if (!item) return line;
    if (kind === 'invoice')
      return {
        ...line,
        invoiced: {
          invoice: number,
          terms: wantedFor(ledger, line).terms ?? '',
          amount: item.amount,
          hasBilling: buyer.address !== undefined,
        },
      };
    const left = (line.invoiced?.amount ?? 0) - item.amount;
    return { ...line, invoiced: line.invoiced && left > 0 ? { ...line.invoiced, amount: left } : undefined };
  });
}

/** Issues one credit note or invoice, if one is due. Both draw from one series of numbers. */
export async function issueNextDocument(cashier: Cashier, ledger: Ledger, origin: Origin): Promise<boolean> {
  const { table } = cashier.store;
  const draft = (await creditNote(table, ledger)) ?? (await invoice(table, ledger));
  if (!draft) return false;
  const rows = await table.getMany([ORGANISATION_KEY, COUNTER_KEY]);
  const organisation = rows.find(organisationRow, ORGANISATION_KEY)?.value;
  const {
    dueDays = DUE_DAYS,
    prefix = 'INV-',
    name = cashier.organisation,
    address = organisation?.contact?.address,
    ...seller
  } = organisation?.invoice ?? {};
  const count = rows.find(counter, COUNTER_KEY);
  const last = await countAfter(cashier, prefix, count?.value.last ?? 0);
  const now = cashier.store.now();
  const { account } = ledger;
  const document = {
    number: numbered(prefix, last),
    kind: draft.kind,
    amount: total(draft.items.map(({ amount }) => amount)),
    issuedAt: now,
    dueOn:
      draft.kind === 'invoice' && !draft.paid ? plusSeconds(`${now.slice(0, 10)}T00:00:00Z`, dueDays * DAY) : undefined,
  };
  const issued: Invoice = {
    ...draft,
    ...document,
    account: account.id,
    currency: account.currency,
    seller: { name, address, ...seller },
  };
  const fact: PaymentFact = { type: 'invoice.issued', data: { invoice: issued.number } };
  await commitLedger(
    cashier,
    ledger,
    { ...account, lines: linesAfter(ledger, issued), documents: [...account.documents, document] },
    origin,
    put(counter, { last }, count),
    writeInvoice(issued, undefined, cashier.keepYears),
    record({ beside: invoiceKey(issued.number), subject: issued.number, fact, keepDays: 90 }, origin, now),
  );
  return true;
}
