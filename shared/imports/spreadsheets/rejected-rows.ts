import { isErrorValue, unguard } from './cell-text.ts';
import { type Column, REJECTION_HEADERS } from './columns.ts';
import type { RejectedRow, Section, Table } from './table.ts';
import { zoneInHeader } from './time-zones.ts';
import { type Cell, writeCsv } from './write-sheet.ts';

/** What staff chose is written into the header, so that the file needs no choice when it comes back. */
function headerOf({ header, label, field, chosen }: Column): string {
  if (!chosen) return header;
  if (field === undefined) return `not used: ${label}`;
  const zone = zoneInHeader(header);
  return zone ? `${field} (${zone.replace(/^[+-]/, 'UTC$&')})` : field;
}

export function cellAsItWas(text = ''): Cell {
  return isErrorValue(text) ? { asIs: text } : unguard(text);
}

/** The rejected rows as the file had them, each behind its number and its reason. An import passes over those two. */
export function rejectedRowsCsv({ sections, columns: main }: Table, rejected: RejectedRow[]): string {
  const reasons = new Map(rejected.map(({ row, reason }) => [row, reason]));
  const lines: Cell[][] = [];
  let headed: Section['columns'] | undefined;
  for (const section of sections) {
    const all = section.columns.length > 0 ? section.columns : main;
    const columns = all.filter(({ place }) => all === main || place < section.width);
    for (const { number, cells } of section.rows.filter((row) => reasons.has(row.number))) {
      if (headed !== all) lines.push([...REJECTION_HEADERS, ...columns.map(headerOf)]);
      headed = all;
      const beyond = cells.slice((columns.at(-1)?.place ?? 0) + 1).filter(Boolean);
      lines.push([
        number,
        reasons.get(number),
        ...columns.map(({ place }) => cellAsItWas(cells[place])),
        ...beyond.map(cellAsItWas),
      ]);
    }
  }
  return writeCsv(lines);
}
