import { AsyncLocalStorage } from 'node:async_hooks';
import { nameOfActor } from '../../../shared/platform/http/caller.ts';

const numbers = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 1 });

export function figure(value: number): string {
  return numbers.format(value);
}

export function elapsed(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`;
  if (ms < 120_000) return `${figure(ms / 1000)} s`;
  return ms < 7_200_000 ? `${figure(ms / 60_000)} min` : `${figure(ms / 3_600_000)} h`;
}

const ACTORS = new Map([
  ['student', 'the student'],
  ['system', 'the system'],
  ['queue', 'a message on the queue'],
  ['deployment', 'the deployment'],
]);

/** Set for each visit, so that any page can name a colleague without looking them up. */
export const colleagueNames = new AsyncLocalStorage<Map<string, string>>();

/** Follows "by". */
export function actorName(actor: string): string {
  return ACTORS.get(actor) ?? nameOfActor(actor, colleagueNames.getStore());
}

export function excerpt(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 2)];
  return characters.length > length ? `${characters.slice(0, length).join('').trimEnd()}…` : text;
}
