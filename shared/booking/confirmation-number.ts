import { randomInt } from 'node:crypto';
import { NUMBER_ALPHABET } from './rules/registration.ts';

export function newConfirmationNumber(): string {
  const half = (): string =>
    Array.from({ length: 4 }, () => NUMBER_ALPHABET[randomInt(NUMBER_ALPHABET.length)]).join('');
  return `${half()}-${half()}`;
}
