/** One row for each word of a registration. They are filed beside it, so they are erased and expire with it. */
import * as z from 'zod';
import { registrationKey, registrations } from '../booking/registration-rows.ts';
import type { Registration } from '../booking/rules/registration.ts';
import {
  type IndexEntry,
  type Key,
  type LooseWrite,
  type Range,
  startingWith,
  type Table,
} from '../platform/store/table.ts';
import { digest } from '../platform/values/ids.ts';
import { withoutEnding, wordsOf } from './rules/words.ts';

/** Bounds what one absurd name can cost. */
const MOST_WORDS = 60;
const AFTER_EVERY_LETTER = '\u{10ffff}';

/** The digest tells whether the row is up to date. */
const wordRows = { schema: z.object({ digest: z.string() }) };

export function addressesOf({ email, contact }: Registration): string[] {
  return [email, contact?.email].filter((address) => address !== undefined);
}

export function wordsOfRegistration(registration: Registration, addresses = addressesOf(registration)): string[] {
  const { confirmationNumber, name, contact } = registration;
  return wordsOf(confirmationNumber, ...addresses, name, contact?.name ?? '').slice(0, MOST_WORDS);
}

/** In the `list` index, which has a partition for each first letter. */
export function wordsStarting(start: string, after?: string): Range & { between: [string, string] } {
  const [letter] = start;
  return { pk: `WORDS#${letter}`, between: [after === undefined ? start : `${after}!`, start + AFTER_EVERY_LETTER] };
}

export interface WordEntry {
  word: string;
  confirmationNumber: string;
  /** The registration's words that have a row. */
  indexed: string[];
  /** With those that have none. They let a search narrow without reading the registration. */
  all: string[];
}

export function readEntry({ sortKey, summary = '' }: IndexEntry): WordEntry {
  const [word = '', confirmationNumber = ''] = sortKey.split(' ');
  const [indexed = [], others = []] = String(summary)
    .split('|')
    .map((words) => words.split(' '));
  return { word, confirmationNumber, indexed, all: [...indexed, ...others] };
}

function wordKey(confirmationNumber: string, slot: number): Key {
  return { pk: registrationKey(confirmationNumber).pk, sk: `WORD#${slot}` };
}

function rowsFor(registration: Registration): (LooseWrite & { action: 'put'; value: { digest: string } })[] {
  const { confirmationNumber } = registration;
  const indexed = wordsOfRegistration(registration, addressesOf(registration).map(withoutEnding));
  const others = wordsOfRegistration(registration).filter((word) => !indexed.includes(word));
  const summary = `${indexed.join(' ')}|${others.join(' ')}`;
  return indexed.map((word, slot) => ({
    action: 'put',
    placement: {
      key: wordKey(confirmationNumber, slot),
      indexes: { list: { pk: wordsStarting(word).pk, sk: `${word} ${confirmationNumber}` } },
      summary,
    },
    value: { digest: digest(summary) },
  }));
}

/** Returns whether it wrote. */
async function bringIntoLine(table: Table, confirmationNumber: string): Promise<boolean> {
  const key = registrationKey(confirmationNumber);
  const [row, { items }] = await Promise.all([
    table.get(registrations, key),
    table.query(wordRows, { pk: key.pk, between: startingWith('WORD#') }),
  ]);
  const due = row ? rowsFor(row.value) : [];
  const present = new Map(items.map(({ key, value }) => [key.sk, value.digest]));
  const surplus = items.filter(({ key }) => !due.some(({ placement }) => placement.key.sk === key.sk));
  const writes: LooseWrite[] = [
    ...due.filter(({ placement, value }) => present.get(placement.key.sk) !== value.digest),
    ...surplus.map(({ key }): LooseWrite => ({ action: 'delete', key })),
  ];
  await table.writeEach(writes);
  return writes.length > 0;
}

/**
 * A registration that has never changed has only ever had these words, so there is nothing to compare or remove.
 * That spares most of them the queries, which cannot travel together. Returns whether that was all there was to do.
 */
async function indexIfNew(table: Table, confirmationNumber: string): Promise<boolean> {
  const [key, firstKey] = [registrationKey(confirmationNumber), wordKey(confirmationNumber, 0)];
  const rows = await table.getMany([key, firstKey]);
  const row = rows.find(registrations, key);
  if (row?.value.version !== 1 || rows.find(wordRows, firstKey)) return false;
  await table.writeEach(rowsFor(row.value));
  return (await table.get(registrations, key))?.value.version === 1;
}

/**
 * Makes the rows agree with the registration as it is now, and returns whether they did not. A condition on the
 * registration could make a seat's transaction lose, so it looks again instead: that takes back whatever it wrote
 * across a correction or an erasure.
 */
export async function indexRegistration(table: Table, confirmationNumber: string): Promise<boolean> {
  if (await indexIfNew(table, confirmationNumber)) return true;
  let wrote = false;
  while (await bringIntoLine(table, confirmationNumber)) wrote = true;
  return wrote;
}

/** The code or number that a row's partition is named after. */
export function idIn({ pk }: IndexEntry['key']): string {
  return pk.slice(pk.indexOf('#') + 1);
}
