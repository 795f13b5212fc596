import { type Say, speak } from '../../languages/speak.ts';
import { type Colours, coloursOf } from '../../organisation/rules/colours.ts';
import { languageSchema } from '../../platform/values/language.ts';
import { total } from '../../platform/values/money.ts';
import type { Letterhead } from '../../print/letterhead.ts';
import { A4, type Block, GREY, Press, stack } from '../../print/press.ts';
import { isolated } from '../../print/type-case.ts';
import type { Invoice } from '../rules/invoice.ts';
import { type Cells, type Wording, wordingOf } from './wording.ts';

const MARGIN = 57;
const WIDTH = A4.short - 2 * MARGIN;
const TOP = 48;
const BOTTOM = A4.long - 64;
/** Where the window of an envelope is. */
const ADDRESS_TOP = 150;
const GUTTER = 10;
const HAIRLINE = '#d5d9dd';

/** In the width of the text: course, student, rate and amount. */
const ITEM_COLUMNS = [181, 145, 65, WIDTH - 391];
const SUMS = { start: 141, columns: [70, 90, 90, WIDTH - 391] };

/** Cells side by side, with room above and below, and perhaps a rule under them. */
function row(press: Press, cells: Cells, widths: number[], padding: number, rule?: string): Block {
  const columns = cells.map((texts, at) =>
    press.column(texts, (widths[at] ?? 0) - (at < cells.length - 1 ? GUTTER : 0)),
  );
  const height = Math.max(...columns.map((column) => column.height)) + 2 * padding;
  return {
    height,
    draw(start, top) {
      for (const [at, column] of columns.entries()) column.draw(start + total(widths.slice(0, at)), top + padding);
      if (rule) press.rect({ start, top: top + height, width: total(widths), height: 0.6 }).fill(rule);
    },
  };
}

/** The first page, down to the heading. Returns where it ends. */
function drawHead(press: Press, wording: Wording, { seller }: Invoice, letterhead: Letterhead): number {
  const { logo } = letterhead;
  const { text: colour } = coloursOf(letterhead.colour);
  const mark = { start: MARGIN, top: TOP, width: 220, height: 56 };
  if (logo) press.picture(logo, { ...mark, width: 180 }, 'start');
  else press.write({ text: seller.name, size: 18, style: 'bold', colour }, mark);
  const from = press.column(wording.seller, 230);
  from.draw(MARGIN + WIDTH - 230, TOP);

  const to = press.column(wording.buyer, 240);
  to.draw(MARGIN, ADDRESS_TOP);
  const facts = stack(wording.facts.map((cells) => row(press, cells, [90, 130], 1)));
  const factsTop = Math.max(ADDRESS_TOP, TOP + from.height + 20);
  facts.draw(MARGIN + WIDTH - 220, factsTop);

  const top = Math.max(ADDRESS_TOP + to.height, factsTop + facts.height, 235) + 24;
  press.write({ text: wording.heading, size: 26, colour }, { start: MARGIN, top, width: WIDTH, height: 38 });
  if (wording.stamp) {
    const box = { start: MARGIN + WIDTH - 96, top: top + 8, width: 96, height: 26 };
    press.document.lineWidth(1.2).roundedRect(press.leftOf(box), box.top, box.width, box.height, 4).stroke(colour);
    press.write({ text: wording.stamp, size: 13, style: 'bold', colour, align: 'centre' }, { ...box, height: 24 });
  }
  return top + 46;
}

/** The sums and how they are settled, which stay together on one page. */
function closing(press: Press, wording: Wording, { fill }: Colours): Block {
  const sums = stack([
    row(press, wording.taxes.head, SUMS.columns, 3),
    ...wording.taxes.rows.map((cells) => row(press, cells, SUMS.columns, 2)),
    row(press, [[]], [total(SUMS.columns)], 2, fill),
    row(press, wording.total, [160, total(SUMS.columns) - 160], 6),
  ]);
  const settlement = press.column(wording.settlement, WIDTH - 30);
  return {
    height: 14 + sums.height + 14 + settlement.height + 22,
    draw(start, top) {
      sums.draw(start + SUMS.start, top + 14);
      const panel = { start, top: top + 28 + sums.height, width: WIDTH, height: settlement.height + 22 };
      press.rect(panel).fill('#f4f5f6');
      press.rect({ ...panel, width: 3 }).fill(fill);
      settlement.draw(start + 16, panel.top + 11);
    },
  };
}

function drawEdges(press: Press, title: string, { fill }: Colours, say: Say): void {
  const pages = press.document.bufferedPageRange().count;
  const foot = { start: MARGIN, top: A4.long - 48, width: WIDTH, height: 14 };
  for (let page = 1; page <= pages; page += 1) {
    press.document.switchToPage(page - 1);
    press.rect({ start: 0, top: 0, width: A4.short, height: 8 }).fill(fill);
    press.write({ text: title, size: 8, colour: GREY }, foot);
    press.write({ text: say('invoice.page', { page, pages }), size: 8, colour: GREY, align: 'end' }, foot);
  }
}

/** Draws an invoice or a credit note on A4. It has its number already, so a letter that no font has does not stop it. */
export function drawInvoice(invoice: Invoice, letterhead: Letterhead = {}): Promise<Uint8Array> {
  const say = speak(languageSchema.safeParse(invoice.language).data);
  const wording = wordingOf(invoice, letterhead, say);
  const colours = coloursOf(letterhead.colour);
  const press = new Press({
    title: `${wording.heading} ${invoice.number}`,
    author: invoice.seller.name,
    createdAt: invoice.issuedAt,
    language: say.language,
    timeZone: invoice.items[0]?.timeZone ?? 'UTC',
  });
  press.addPage(A4.short, A4.long);
  let top = drawHead(press, wording, invoice, letterhead);

  /** Goes on to a new page if need be, and there starts with `again`. */
  function place(block: Block, again?: Block): void {
    if (top + block.height > BOTTOM) {
      press.addPage(A4.short, A4.long);
      again?.draw(MARGIN, TOP);
      top = TOP + (again?.height ?? 0);
    }
    block.draw(MARGIN, top);
    top += block.height;
  }

  const head = row(press, wording.items.head, ITEM_COLUMNS, 4, colours.fill);
  const items = wording.items.rows.map((cells) => row(press, cells, ITEM_COLUMNS, 5, HAIRLINE));
  place(stack([head, ...items.slice(0, 1)]));
  for (const item of items.slice(1)) place(item, head);
  place(closing(press, wording, colours));
  if (wording.note.length > 0) place(row(press, [wording.note], [WIDTH], 12));
  drawEdges(press, `${wording.heading} ${isolated(invoice.number)}`, colours, say);
  return press.finish();
}
