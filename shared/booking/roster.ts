/** Reading registrations, with their places in line. */

import { getOffering } from '../catalog/catalog-rows.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import type { Page, Range, Row, Table } from '../platform/store/table.ts';
import { listByIndex } from '../platform/store/table.ts';
import { invalidCursor } from '../platform/values/refusal.ts';
import { getOfferingWithLine, holdersOf, withLine } from './line-rows.ts';
import { everRegisteredFor, pointers, registrations, rosterOf, ticketOf } from './registration-rows.ts';
import { lineIn, ticketsIn } from './rules/line.ts';
import { isInLine, positionOf } from './rules/move.ts';
import type { Registration, RegistrationView } from './rules/registration.ts';
import { hasSeat, isLive, viewRegistration } from './rules/registration.ts';

export type Reader = 'staff' | 'others';

function view(
  offering: Offering,
  registration: Registration,
  reader: Reader,
  position = positionOf(offering, registration),
): RegistrationView {
  const { contact, sharesAddress, group, note, override, charge } = registration;
  return {
    ...viewRegistration(registration, position),
    contact,
    sharesAddress,
    group: group?.numbers,
    billing: charge?.billing,
    terms: registration.terms,
    ...(reader === 'staff' && { note, override }),
  };
}

export async function describeRegistration(
  table: Table,
  registration: Registration,
  reader: Reader = 'others',
): Promise<RegistrationView> {
  const row = await getOffering(table, registration.offering);
  const { value: offering } = isInLine(registration) ? await withLine(table, row) : row;
  const joining = hasSeat(registration) && offering.status === 'scheduled' ? offering.details.joining : undefined;
  return { ...view(offering, registration, reader), joining };
}

/** Where a page of the roster begins. */
interface Place {
  part: 'seats' | 'line';
  ticket: number;
}

function placeIn(cursor: string | undefined): Place {
  if (cursor === undefined) return { part: 'seats', ticket: 0 };
  const [, part, ticket] = /^(seats|line)-(\d{1,10})$/.exec(cursor) ?? [];
  if (part !== 'seats' && part !== 'line') throw invalidCursor();
  return { part, ticket: Number(ticket) };
}

async function seatedTickets(table: Table, offering: Offering, from: number, limit: number): Promise<number[]> {
  const waiting = new Set(ticketsIn(lineIn(offering), offering.lineFrom, from));
  const seated: number[] = [];
  let cursor: string | undefined;
  if (from >= offering.lineFrom) return seated;
  do {
    const range = { ...rosterOf(offering.code, from, offering.lineFrom - 1), limit: Math.min(limit, 1000), cursor };
    const page = await table.query(pointers, range);
    seated.push(...page.items.map(({ key }) => ticketOf(key)).filter((ticket) => !waiting.has(ticket)));
    cursor = page.next ?? undefined;
  } while (cursor !== undefined && seated.length < limit);
  return seated.slice(0, limit);
}

/** Those with a seat first, then the line in its order. */
export async function listRoster(
  table: Table,
  { code }: Pick<Offering, 'code'>,
  { limit = Number.POSITIVE_INFINITY, cursor }: Pick<Range, 'limit' | 'cursor'>,
): Promise<Page<RegistrationView>> {
  const { part, ticket: from } = placeIn(cursor);
  const { value: offering } = await getOfferingWithLine(table, code);
  // One more than the limit, to learn where the next page begins.
  const seated = part === 'seats' ? await seatedTickets(table, offering, from, limit + 1) : [];
  const tickets = [...seated, ...ticketsIn(lineIn(offering), limit + 1 - seated.length, part === 'line' ? from : 0)];
  const rows = await holdersOf(table, code, tickets.slice(0, limit));

  const items: RegistrationView[] = [];
  let position: number | undefined;
  for (const { value } of rows) {
    if (!isLive(value) || value.offering !== offering.code) continue;
    if (isInLine(value)) position = position === undefined ? positionOf(offering, value) : position + 1;
    items.push(view(offering, value, 'staff', isInLine(value) ? position : undefined));
  }
  const following = tickets[limit];
  return { items, next: following === undefined ? null : `${limit < seated.length ? 'seats' : 'line'}-${following}` };
}

/** Every registration that an offering has had, ended ones too, in the order of their arrival. */
export function everRegistered(
  table: Table,
  offering: string,
  paging: Pick<Range, 'limit' | 'cursor'>,
): Promise<Page<Row<Registration>>> {
  return listByIndex(table, registrations, 'list', { pk: everRegisteredFor(offering), ...paging });
}

/** Who was on an offering when it was called off. */
export async function listCalledOff(
  table: Table,
  offering: Offering,
  paging: Pick<Range, 'limit' | 'cursor'>,
): Promise<Page<RegistrationView & { hadSeat: boolean }>> {
  const { items, next } = await everRegistered(table, offering.code, paging);
  const listed = items
    .map(({ value }) => value)
    .filter((each) => offering.status === 'cancelled' && (each.code === 'called-off' || isLive(each)));
  return {
    items: listed.map((each) => ({
      ...view(
        offering,
        { ...each, hold: undefined, status: each.status === 'completed' ? 'completed' : 'cancelled' },
        'staff',
      ),
      hadSeat: each.confirmedAt !== undefined,
    })),
    next,
  };
}
