/** What an invoice or a credit note says, part by part, in its language. */

import type { Say } from '../../languages/speak.ts';
import { coloursOf } from '../../organisation/rules/colours.ts';
import { formatMoney, total } from '../../platform/values/money.ts';
import { courseDates, dateOf } from '../../print/dates.ts';
import type { Letterhead } from '../../print/letterhead.ts';
import { GREY, type Text } from '../../print/press.ts';
import { isolated } from '../../print/type-case.ts';
import { type Invoice, type InvoiceItem, taxLinesOf } from '../rules/invoice.ts';

/** The texts below one another in each column of a row. */
export type Cells = Text[][];

export interface Wording {
  heading: string;
  /** Beside the heading. */
  stamp?: string;
  seller: Text[];
  buyer: Text[];
  facts: Cells[];
  items: { head: Cells; rows: Cells[] };
  taxes: { head: Cells; rows: Cells[] };
  total: Cells;
  settlement: Text[];
  note: Text[];
}

/** More lines than this are run together, so that no block outgrows a page. */
const MAX_LINES = 8;

const plain = (text: string): Text => ({ text, size: 9.5 });
const bold = (text: string): Text => ({ ...plain(text), style: 'bold' });
const small = (text: string): Text => ({ text, size: 8.5, colour: GREY });
const figure = (text: string): Text[] => [{ ...plain(text), align: 'end' }];

function linesOf(text = ''): string[] {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  return lines.length > MAX_LINES ? [lines.join(', ')] : lines;
}

export function wordingOf(invoice: Invoice, letterhead: Letterhead, say: Say): Wording {
  const { seller, buyer, number, corrects, dueOn } = invoice;
  const { text: colour } = coloursOf(letterhead.colour);
  const isCredit = invoice.kind === 'credit-note';
  const money = (amount: number): string => formatMoney(amount, invoice.currency, say.locale);
  const signed = (amount: number): string => money(isCredit && amount !== 0 ? -amount : amount);
  const percent = new Intl.NumberFormat(say.locale, { style: 'unit', unit: 'percent' });
  const rate = (taxPercent?: number): string => (taxPercent === undefined ? '–' : percent.format(taxPercent));
  // The books count days and months in UTC.
  const day = (moment: string): string => dateOf(moment, 'UTC', say.locale);
  const taxId = (id?: string): string[] => (id ? [say('invoice.taxId', { id: isolated(id) })] : []);
  const head = (labels: string[], firstFigure: number): Cells =>
    labels.map((text, at) => [{ text, size: 8.5, style: 'bold', colour, align: at < firstFigure ? 'start' : 'end' }]);

  const item = (each: InvoiceItem): Cells => [
    [...(each.isFee ? [bold(say('invoice.fee'))] : []), plain(each.title), small(courseDates(each, say.locale))],
    [plain(each.student), small(each.number)],
    figure(rate(each.taxPercent)),
    figure(signed(each.amount)),
  ];

  function settlement(): Text[] {
    const amount = isolated(money(invoice.amount));
    const lead = (text: string): Text => ({ text, size: 11, style: 'bold', colour });
    if (corrects) return [lead(say('invoice.lowers', { number: isolated(corrects), amount }))];
    if (!dueOn) return [lead(say('invoice.nothingDue'))];
    return [
      lead(say('invoice.payBy', { amount, date: day(dueOn) })),
      plain(say('invoice.quote', { number: isolated(number) })),
      ...(seller.bank ? [{ ...bold(say('invoice.bank')), above: 6 }, ...linesOf(seller.bank).map(plain)] : []),
    ];
  }

  const facts: [string, string | undefined][] = [
    [say('invoice.number'), number],
    [say('invoice.date'), day(invoice.issuedAt)],
    [say('invoice.dueOn'), dueOn && day(dueOn)],
    [say('invoice.corrects'), corrects],
    [say('invoice.reference'), buyer.reference],
  ];
  const taxLines = taxLinesOf(invoice);
  return {
    heading: say(isCredit ? 'invoice.creditNote' : 'invoice.invoice'),
    stamp: invoice.paid ? say('invoice.paid') : undefined,
    seller: [
      bold(seller.name),
      ...[...linesOf(seller.address), ...taxId(seller.taxId), ...(letterhead.contact ?? [])].map(small),
    ].map((text) => ({ ...text, align: 'end' })),
    buyer: [
      { ...bold(buyer.name), size: 11 },
      ...linesOf(buyer.address).map((text) => ({ text, size: 10.5 })),
      ...taxId(buyer.taxId).map((text) => ({ ...small(text), above: 4 })),
    ],
    facts: facts.flatMap(([label, value]) => (value ? [[[{ ...plain(label), colour: GREY }], figure(value)]] : [])),
    items: {
      head: head([say('invoice.course'), say('invoice.student'), say('invoice.taxRate'), say('invoice.gross')], 2),
      rows: invoice.items.map(item),
    },
    taxes: {
      head: head([say('invoice.taxRate'), say('invoice.net'), say('invoice.tax'), say('invoice.gross')], 1),
      rows: taxLines.map(({ taxPercent, net, tax, gross }) => [
        [plain(rate(taxPercent))],
        ...[net, tax, gross].map(signed).map(figure),
      ]),
    },
    total: [
      [{ ...bold(say(isCredit ? 'invoice.totalCredited' : 'invoice.total')), size: 12 }],
      [{ ...bold(signed(total(taxLines.map(({ gross }) => gross)))), size: 12, align: 'end' }],
    ],
    settlement: settlement(),
    note: linesOf(seller.note).map(small),
  };
}
