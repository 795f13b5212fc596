/** The accountant's files. Amounts are in whole currency units, with as many decimals as the currency has. */

import type { Separator } from '../imports/spreadsheets/read-options.ts';
import type { Cell } from '../imports/spreadsheets/write-sheet.ts';
import { writeCsv } from '../imports/spreadsheets/write-sheet.ts';
import { decimalText } from '../platform/values/money.ts';
import type { Books, PartnerMonth } from './book-routes.ts';
import type { Invoice } from './rules/invoice.ts';
import { taxLinesOf } from './rules/invoice.ts';

/** Where a spreadsheet splits at semicolons, it takes a comma for the decimal mark. */
function figure(text: string, separator: Separator): Cell {
  return { asIs: separator === 'semicolon' ? text.replace('.', ',') : text };
}

function money(amounts: number[], currency: string, separator: Separator): Cell[] {
  return [currency, ...amounts.map((amount) => figure(decimalText(amount, currency), separator))];
}

/** Year and month are two numbers, because a spreadsheet would turn 2031-07 into a day. */
export function booksFile({ items }: Books, separator: Separator): string {
  const rows = items.map(({ month, offering, title, starts, currency, charged, taken, refunded, due }) => [
    ...month.split('-').map(Number),
    ...[offering, title, starts],
    ...money([charged, taken, refunded, due], currency, separator),
  ]);
  const headers = ['year', 'month', 'offering', 'title', 'starts', 'currency', 'charged', 'taken', 'refunded', 'due'];
  return writeCsv([headers, ...rows], separator);
}

export function partnerFile({ items }: PartnerMonth, separator: Separator): string {
  const rows = items.map((item) => [
    ...[item.partner, item.confirmationNumber, item.name, item.offering, item.title, item.starts],
    ...money([item.charged, item.taken, item.refunded], item.currency, separator),
  ]);
  const headers = ['partner', 'confirmation number', 'name', 'offering', 'title', 'starts'];
  return writeCsv([[...headers, 'currency', 'charged', 'taken', 'refunded'], ...rows], separator);
}

/** A credit note's amounts are negative, so that each column adds up. */
export function invoicesFile(invoices: Invoice[], separator: Separator): string {
  const rows = invoices.flatMap((invoice) => {
    const { number, kind, issuedAt, dueOn, corrects, account, buyer, currency } = invoice;
    const sign = kind === 'invoice' ? 1 : -1;
    return taxLinesOf(invoice).map(({ taxPercent, net, tax, gross }) => [
      ...[number, kind, issuedAt.slice(0, 10), dueOn?.slice(0, 10), corrects, account],
      ...[buyer.name, buyer.taxId, buyer.reference, figure(String(taxPercent ?? ''), separator)],
      ...money([sign * net, sign * tax, sign * gross], currency, separator),
    ]);
  });
  const headers = [
    ...['number', 'kind', 'issued', 'due on', 'corrects', 'booking', 'buyer', 'tax id', 'reference', 'tax percent'],
    ...['currency', 'net', 'tax', 'gross'],
  ];
  return writeCsv([headers, ...rows], separator);
}
