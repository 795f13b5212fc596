/** Finds the rows that are headers. */

import { headerKey } from './cell-text.ts';
import type { Layout } from './columns.ts';
import { FILE_LIMITS } from './limits.ts';
import type { ColumnChoice } from './read-options.ts';
import type { SheetRow } from './sheet.ts';
import { RANK } from './vocabulary.ts';

type Cells = SheetRow['cells'];

export interface Header {
  cells: Cells;
  /** Indexes into the sheet's rows: its first, and the one after its last. Equal if the file has no header. */
  from: number;
  to: number;
  /** How many fields it names. */
  size: number;
  /** They are enough to read rows with. */
  complete: boolean;
}

const COMPLETE = 1000;

export const scoreOf = (header: Header | undefined): number =>
  header ? header.size + (header.complete ? COMPLETE : 0) : 0;

const filledIn = (cells: Cells): string[] =>
  cells.slice(0, FILE_LIMITS.columns).filter((cell): cell is string => Boolean(cell));

/** An address, a number or a date. */
export const isValue = (cell: string): boolean =>
  /\S@\S+\.\S|^\d[\d\s.,:/-]*($|T\d)|\b20\d\d\b.*\d:\d\d/.test(cell.slice(0, 200));

export class HeaderFinder {
  readonly #layout: Layout;
  readonly #chosen: Map<string, string | undefined>;

  constructor(layout: Layout, choice: ColumnChoice = {}) {
    this.#layout = layout;
    this.#chosen = new Map(
      Object.entries(choice).map(([header, name]) => [headerKey(header), layout.vocabulary.field(name ?? '')?.name]),
    );
    this.#chosen.delete('');
  }

  #fieldsOf(cell = ''): string[] {
    const chosen =
      this.#chosen.size > 0 && !isValue(cell) ? this.#chosen.get(headerKey(cell.slice(0, 600))) : undefined;
    if (chosen) return [chosen];
    return [...this.#layout.vocabulary.ranks(cell)].sort(([, one], [, other]) => other - one).map(([{ name }]) => name);
  }

  #isKnown(cell = ''): boolean {
    return [...this.#layout.vocabulary.ranks(cell).values()].some((rank) => rank > RANK.within);
  }

  #rate(cells: Cells, from: number, to: number): Header {
    const named = new Set<string>();
    for (const cell of filledIn(cells)) {
      const field = this.#fieldsOf(cell).find((name) => !named.has(name));
      if (field) named.add(field);
    }
    return { cells, from, to, size: named.size, complete: this.#layout.isHeader((field) => named.has(field)) };
  }

  /** "Start" over "Date" and "Time" makes "Start Date" and "Start Time". */
  #joined(top: Cells, bottom: Cells): Cells {
    let above = '';
    return Array.from({ length: Math.min(FILE_LIMITS.columns, Math.max(top.length, bottom.length)) }, (_, place) => {
      const [upper = '', lower = ''] = [top[place], bottom[place]];
      above = upper || (lower && above);
      if (lower === '' || lower === upper) return upper;
      const both = `${above} ${lower}`.trim();
      return [both, lower, upper].find((text) => this.#isKnown(text)) ?? both;
    });
  }

  /** The row near the top that names the most fields, since a title block can hold a word such as "Course" too. */
  best(rows: SheetRow[]): Header | undefined {
    const singles = rows.slice(0, FILE_LIMITS.headerRows).map(({ cells }, at) => this.#rate(cells, at, at + 1));
    const doubles = singles.flatMap((top, at) => {
      const bottom = singles[at + 1];
      if (!bottom || rows[at + 1]?.number !== (rows[at]?.number ?? 0) + 1) return [];
      if ([top, bottom].some(({ cells }) => filledIn(cells).some(isValue))) return [];
      const cells = this.#joined(top.cells, bottom.cells);
      const telling = cells.filter((cell, place) => cell !== top.cells[place] && this.#isKnown(cell));
      const isHalf = telling.length >= (top.size > 0 && !top.complete ? 1 : 2);
      return isHalf ? this.#rate(cells, at, at + 2) : [];
    });
    const isLikely = ({ complete, size, cells }: Header): boolean =>
      complete || (size > 0 && !filledIn(cells).some(isValue));
    // Two rows are taken together if they say more than the lower one, and no less than the upper one.
    const better = doubles.filter((double) => scoreOf(double) > scoreOf(singles[double.from + 1]));
    return [...better, ...singles]
      .filter(isLikely)
      .sort((one, other) => scoreOf(other) - scoreOf(one) || one.from - other.from)[0];
  }

  /** Lists that were pasted together each bring their header. */
  further(cells: Cells, at: number): Header | undefined {
    const filled = filledIn(cells);
    if (filled.length < 2 || filled.some(isValue)) return undefined;
    const header = this.#rate(cells, at, at + 1);
    return header.complete && header.size >= 2 && header.size * 2 >= Math.min(filled.length, 6) ? header : undefined;
  }
}

/** For a file whose header is not recognised in full: the first wide row, unless that already holds values. */
export function guessHeader(rows: SheetRow[], partial: Header | undefined): Header {
  const widths = rows.slice(0, FILE_LIMITS.headerRows).map(({ cells }) => filledIn(cells).length);
  const isWide = (width = 0): boolean => width * 2 > Math.max(...widths);
  const withValues = rows.findIndex(({ cells }, at) => isWide(widths[at]) && filledIn(cells).some(isValue));
  if (partial && isWide(widths[partial.from]) && (withValues < 0 || partial.from < withValues)) return partial;
  const wide = Math.max(0, widths.findIndex(isWide));
  if (wide === withValues) return { cells: [], from: 0, to: 0, size: 0, complete: false };
  const from =
    withValues > wide && isWide(widths[withValues - 1]) && (widths[withValues - 1] ?? 0) > (widths[wide] ?? 0)
      ? withValues - 1
      : wide;
  return { cells: rows[from]?.cells ?? [], from, to: from + 1, size: 0, complete: false };
}
