const MAX_WARNINGS = 100;
const MAX_RANGES = 20;

/** "Row 4", or "Rows 4, 7–9". */
export function rowsInWords(rows: readonly number[], count = rows.length): string {
  const ranges: [number, number][] = [];
  let named = 0;
  for (const row of rows) {
    const last = ranges.at(-1);
    if (last?.[1] === row - 1) last[1] = row;
    else if (ranges.length < MAX_RANGES) ranges.push([row, row]);
    else break;
    named += 1;
  }
  const listed = ranges.map(([from, to]) => (from === to ? from : `${from}–${to}`)).join(', ');
  return `${count === 1 ? 'Row' : 'Rows'} ${listed}${named < count ? ` and ${count - named} more` : ''}`;
}

/** What was read, but may not be what was meant. Each message is given once, with the rows that it concerns. */
export class Warnings {
  readonly #rows = new Map<string, Set<number>>();

  add(message: string, row?: number): void {
    const rows = this.#rows.get(message) ?? new Set();
    if (row !== undefined) rows.add(row);
    this.#rows.set(message, rows);
  }

  list(): string[] {
    const all = [...this.#rows].map(([message, rows]) =>
      rows.size === 0 ? message : `${rowsInWords([...rows].sort((one, other) => one - other))}: ${message}`,
    );
    return all.length > MAX_WARNINGS
      ? [...all.slice(0, MAX_WARNINGS), `There are ${all.length - MAX_WARNINGS} more warnings.`]
      : all;
  }
}
