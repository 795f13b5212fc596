/** A registration's own row, and the small rows that point to it. All of them change in one transaction. */

import * as z from 'zod';
import { offeringKey } from '../catalog/catalog-rows.ts';
import {
  getAll,
  type Key,
  type Kind,
  type Page,
  put,
  type Range,
  type Row,
  remove,
  startingWith,
  type Table,
  type Write,
} from '../platform/store/table.ts';
import { foldCode, foldEmail } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { notFound } from '../platform/values/refusal.ts';
import { noteFormerAddress } from './former-addresses.ts';
import { isHeld } from './rules/hold.ts';
import type { Identity } from './rules/registration.ts';
import { isLive, type Registration, registrationSchema, studentOf } from './rules/registration.ts';

export function registrationKey(confirmationNumber: string): Key {
  return { pk: `REGISTRATION#${confirmationNumber}`, sk: 'STATE' };
}

const PERSON = 'PERSON#';

/** Keys, links and messages show up in errors and access logs, so an address is only ever in one as this digest. */
export function personOf(email: string): string {
  return digest(foldEmail(email));
}

/** Holds what belongs to one address. An erasure empties it. */
export function partitionOf(person: string): string {
  return `${PERSON}${person}`;
}

export function personPartition(email: string): string {
  return partitionOf(personOf(email));
}

export function personAt({ pk }: Key): string {
  return pk.slice(PERSON.length);
}

/** In the `list` index: every registration of an offering, ended ones too. */
export function everRegisteredFor(offering: string): string {
  return `REGISTRATIONS#${foldCode(offering)}`;
}

export const registrations: Kind<Registration> = {
  schema: registrationSchema,
  place: ({ confirmationNumber, offering, email, arrival, status, lane }) => ({
    key: registrationKey(confirmationNumber),
    indexes: {
      // A crowd would outrun that one partition, so its requests are listed as they are decided.
      list: status === 'pending' && lane !== undefined ? undefined : { pk: everRegisteredFor(offering), sk: arrival },
      owner: email === undefined ? undefined : { pk: personPartition(email), sk: arrival },
    },
  }),
};

export async function getRegistration(table: Table, confirmationNumber: string): Promise<Row<Registration>> {
  const row = await table.get(registrations, registrationKey(confirmationNumber));
  if (!row) throw notFound(`registration ${confirmationNumber}`);
  return row;
}

export const pointers = { schema: z.object({ confirmationNumber: z.string() }) };

/** Exists while the address holds a live registration on the offering. Creating it twice fails. */
export function claimKey(email: string, offering: string): Key {
  return { pk: personPartition(email), sk: `CLAIM#${foldCode(offering)}` };
}

/** Several students under one address have a claim each, by name. */
export function claimOf(registration: Identity & { offering: string }): Key | undefined {
  const student = studentOf(registration);
  if (!student) return undefined;
  const { pk, sk } = claimKey(student.email, registration.offering);
  return { pk, sk: student.name === undefined ? sk : `${sk}#${digest(student.name)}` };
}

export function claimsOf(email: string): Range {
  return { pk: personPartition(email), between: startingWith('CLAIM#') };
}

const LAST_TICKET = 9_999_999_999;

function ticketText(ticket: number): string {
  return String(ticket).padStart(10, '0');
}

/** The decided, live registrations in ticket order. */
export function rosterOf(offering: string, fromTicket = 0, toTicket = LAST_TICKET): Range {
  return {
    pk: offeringKey(offering).pk,
    between: [`ROSTER#${ticketText(fromTicket)}`, `ROSTER#${ticketText(toTicket)}`],
  };
}

export function rosterKey(offering: string, ticket: number): Key {
  return { pk: offeringKey(offering).pk, sk: `ROSTER#${ticketText(ticket)}` };
}

export function ticketOf({ sk }: Key): number {
  return Number(sk.slice('ROSTER#'.length));
}

/** Open holds, the first to run out first. */
export function holdsOf(offering: string): Range {
  return { pk: offeringKey(offering).pk, between: startingWith('OFFER#') };
}

/** One lane of pending requests, in order of arrival. Each has a partition of its own, away from the busy offering. */
export function backlogOf(offering: string, lane = 0): Range {
  return { pk: `BACKLOG#${foldCode(offering)}${lane === 0 ? '' : `#${lane}`}` };
}

function pointerKeys(registration: Registration | undefined): Key[] {
  if (!registration || !isLive(registration)) return [];
  const { offering, ticket, arrival, lane, offerExpiresAt } = registration;
  const { pk } = offeringKey(offering);
  const claim = claimOf(registration);
  const keys = claim ? [claim] : [];
  if (ticket === undefined) return [...keys, { pk: backlogOf(offering, lane).pk, sk: arrival }];
  keys.push(rosterKey(offering, ticket));
  if (isHeld(registration)) keys.push({ pk, sk: `OFFER#${offerExpiresAt}#${ticketText(ticket)}` });
  return keys;
}

/** Stores a registration, and adds and removes whichever pointers its new state calls for. */
export function writeRegistration(before: Row<Registration> | undefined, after: Registration): Write[] {
  const had = pointerKeys(before?.value);
  const has = pointerKeys(after);
  const without = (keys: Key[], others: Key[]): Key[] =>
    keys.filter((key) => !others.some(({ pk, sk }) => pk === key.pk && sk === key.sk));
  const value = { confirmationNumber: after.confirmationNumber };
  return [
    put(registrations, after, before),
    ...(before ? noteFormerAddress(before.key, before.value, after) : []),
    ...without(has, had).map((key): Write => ({ action: 'put', placement: { key }, value, seen: undefined })),
    ...without(had, has).map((key) => remove(key)),
  ];
}

/** The registrations that a range of pointers names, in its order. */
export async function follow(table: Table, range: Range): Promise<Page<Row<Registration>>> {
  const { items, next } = await table.query(pointers, range);
  return {
    items: await getRegistrations(
      table,
      items.map(({ value }) => value.confirmationNumber),
    ),
    next,
  };
}

/** In this order, without those that are gone. */
export function getRegistrations(table: Table, confirmationNumbers: string[]): Promise<Row<Registration>[]> {
  return getAll(table, registrations, confirmationNumbers.map(registrationKey));
}

/** The registration with all who were booked together with it. */
export async function getGroup(table: Table, row: Row<Registration>): Promise<Row<Registration>[]> {
  return row.value.group ? getRegistrations(table, row.value.group.numbers) : [row];
}
