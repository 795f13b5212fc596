import { getOffering } from '../catalog/catalog-rows.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import type { Row, Table } from '../platform/store/table.ts';
import { getAll } from '../platform/store/table.ts';
import { getRegistrations, pointers, rosterKey, rosterOf, ticketOf } from './registration-rows.ts';
import { lineOf } from './rules/line.ts';
import type { Registration } from './rules/registration.ts';

/** The row with its line. Release 0.1.0 stored none: there, every live ticket from `lineFrom` on waits. */
export async function withLine(table: Table, row: Row<Offering>): Promise<Row<Offering>> {
  const { code, line, lineFrom, waiting } = row.value;
  if (line !== undefined) return row;
  const waits = waiting === 0 ? [] : (await table.query(pointers, rosterOf(code, lineFrom))).items;
  return { ...row, value: { ...row.value, line: lineOf(waits.map(({ key }) => ticketOf(key))) } };
}

export async function getOfferingWithLine(table: Table, code: string): Promise<Row<Offering>> {
  return withLine(table, await getOffering(table, code));
}

/** The registrations that hold these tickets, in their order. */
export async function holdersOf(table: Table, offering: string, tickets: number[]): Promise<Row<Registration>[]> {
  const found = await getAll(
    table,
    pointers,
    tickets.map((ticket) => rosterKey(offering, ticket)),
  );
  return getRegistrations(
    table,
    found.map(({ value }) => value.confirmationNumber),
  );
}
