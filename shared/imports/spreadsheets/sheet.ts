import { FILE_LIMITS } from './limits.ts';

export interface SheetRow {
  /** As a spreadsheet program numbers it: empty rows count, and a cell with line breaks is still one row. */
  number: number;
  readonly cells: readonly (string | undefined)[];
  hidden?: boolean;
  struckThrough?: boolean;
}

/** Keeps its cells as one string. At the limits, a string for each cell would take six times the size of the file. */
export class PackedRow implements SheetRow {
  readonly number: number;
  readonly hidden?: boolean;
  readonly struckThrough?: boolean;
  readonly #packed: string;

  /** No cell may hold a NUL. */
  constructor({ number, cells, hidden, struckThrough }: SheetRow) {
    this.number = number;
    this.hidden = hidden;
    this.struckThrough = struckThrough;
    this.#packed = cells.join('\0');
  }

  /** Unpacked at each use. */
  get cells(): string[] {
    return this.#packed.split('\0');
  }
}

/** The rows that hold something, as text. */
export interface Sheet {
  /** Empty for a CSV file. */
  name: string;
  rows: SheetRow[];
  hidden?: boolean;
}

/** Nothing in the file can be used. The message is for the person who sent it. */
export class UnreadableFile extends Error {}

/** One row cannot be used; the others can. The message is for the person who sent it. */
export class UnreadableRow extends Error {}

export function tooManyRows(): UnreadableFile {
  return new UnreadableFile(`The file has more than ${FILE_LIMITS.rows.toLocaleString('en')} rows. Split it up.`);
}

/** A value as a message shows it. */
export function quoted(value: string): string {
  const characters = [...value.slice(0, 130)];
  return `"${characters.length > 60 ? `${characters.slice(0, 60).join('')}…` : value}"`;
}
