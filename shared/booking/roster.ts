/** Reading registrations, with their places in line. */

import { getOffering } from '../catalog/catalog-rows.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import type { Page, Range, Table } from '../platform/store/table.ts';
import { follow, rosterOf } from './registration-rows.ts';
import { isLive, type Registration, type RegistrationView, viewRegistration } from './rules/registration.ts';
import { offerDeadline } from './rules/seating.ts';

/** Positions are counted when asked for. Storing them would mean rewriting the whole line each time it moves. */
async function positionOf(
  table: Table,
  offering: Offering,
  { status, ticket }: Registration,
): Promise<number | undefined> {
  if (status !== 'waitlisted' || ticket === undefined) return undefined;
  if (ticket <= offering.lineFrom) return 1;
  return 1 + (await table.count(rosterOf(offering.code, offering.lineFrom, ticket - 1)));
}

function view(offering: Offering, registration: Registration, position: number | undefined): RegistrationView {
  const offerExpiresAt = registration.status === 'offered' ? offerDeadline(offering, registration) : undefined;
  return viewRegistration({ ...registration, offerExpiresAt }, position);
}

export async function describeRegistration(table: Table, registration: Registration): Promise<RegistrationView> {
  if (registration.status !== 'waitlisted' && registration.status !== 'offered') return viewRegistration(registration);
  const { value: offering } = await getOffering(table, registration.offering);
  return view(offering, registration, await positionOf(table, offering, registration));
}

/** Those with a seat first, then the line in its order. */
export async function listRoster(
  table: Table,
  offering: Offering,
  paging: Pick<Range, 'limit' | 'cursor'>,
): Promise<Page<RegistrationView>> {
  const page = await follow(table, { ...rosterOf(offering.code), ...paging });
  const items: RegistrationView[] = [];
  let position: number | undefined;
  for (const registration of page.items.map(({ value }) => value).filter(isLive)) {
    const waits = registration.status === 'waitlisted';
    if (waits) position = position === undefined ? await positionOf(table, offering, registration) : position + 1;
    items.push(view(offering, registration, waits ? position : undefined));
  }
  return { items, next: page.next };
}
