/** The console's addresses, as a browser must ask for them. */
import { href, type Query } from '../../../shared/platform/pages/links.ts';

export const ROOT = '/console';

export const SEARCH = '/search';

export const ACCOUNT = '/account';

export function at(path: string, query?: Query): string {
  return href(`${ROOT}${path}`, query);
}

const below =
  (folder: string) =>
  (name: string, rest = '', query?: Query): string =>
    at(`/${folder}/${encodeURIComponent(name)}${rest}`, query);

export const courseAt = below('courses');
export const offeringAt = below('offerings');
export const registrationAt = below('students');
export const importAt = below('imports');
export const queueAt = below('queues');
export const templateAt = below('mail');
export const partnerAt = below('partners');
export const colleagueAt = below('colleagues');
export const keyAt = below('keys');
