import { foldEmail } from './fields.ts';

/** What may be an address in free text. The lengths are an address's limits, and keep the search linear. */
const ADDRESS = /(?<![\w.+-])(?=([\w!#$%&'*+/=?^`{|}~.-]{1,64}@[\p{L}\p{M}\p{N}.-]{1,253}))/gu;

/** Undoes the escapes of JSON and URLs. A dead letter is often one because it cannot be parsed. */
function unescaped(text: string): string {
  return text
    .replace(/\\+u([0-9a-f]{4})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\\+[nrt]/g, ' ')
    .replaceAll('\\/', '/')
    .replaceAll('%40', '@');
}

/** Folded, and with each way in which the text can be read. */
export function addressesIn(text: string): string[] {
  return Array.from(unescaped(text).matchAll(ADDRESS), ([, address = '']) => foldEmail(address.replace(/[.-]+$/, '')));
}

/** Whether a text has this address in any spelling, and not merely a longer one that contains it. */
export function mentionsAddress(text: string, email: string): boolean {
  return addressesIn(text).includes(foldEmail(email));
}
