/** Who may open each page. The API has the last word on every call that a page makes. */
import type { Audience } from '../../../shared/platform/http/caller.ts';
import {
  ADMINS,
  OFFICE,
  READERS,
  ROSTER_KEEPERS,
  ROSTER_READERS,
  STAFF_ROLES,
} from '../../../shared/platform/http/roles.ts';
import { type Area, ENGINEERS } from './area.ts';

const BEYOND_THE_OFFICE: Record<string, readonly Audience[] | undefined> = {
  'GET /': STAFF_ROLES,
  'GET /offerings': READERS,
  'GET /courses': READERS,
  'GET /courses/:code': READERS,
  'GET /certificates': READERS,
  'GET /offerings/:code/certificates': READERS,
  'GET /students/:number/certificate.pdf': READERS,
  'GET /search': READERS,
  'GET /students': READERS,
  'GET /reports': READERS,
  'GET /reports/seats.csv': READERS,
  'GET /offerings/:code': ROSTER_READERS,
  'GET /offerings/:code/details': ROSTER_READERS,
  'GET /offerings/:code/attendance': ROSTER_READERS,
  'GET /offerings/:code/sign-in-sheet.pdf': ROSTER_READERS,
  'GET /offerings/:code/export': ROSTER_READERS,
  'POST /offerings/:code/export': ROSTER_READERS,
  'GET /students/:number': ROSTER_READERS,
  'POST /offerings/:code/attendance': ROSTER_KEEPERS,
  'GET /offerings/:code/announce': ROSTER_KEEPERS,
  'POST /offerings/:code/announce': ROSTER_KEEPERS,
};

/** A page is for admins and the office, unless it is listed above or among the engineers'. */
export function usualAccess(method: string, path: string, area?: Area): readonly Audience[] {
  return BEYOND_THE_OFFICE[`${method} ${path}`] ?? (area?.within === ENGINEERS ? ADMINS : OFFICE);
}
