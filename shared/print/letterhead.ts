import { getLogo, getOrganisation, type Organisation } from '../organisation/organisation.ts';
import type { Table } from '../platform/store/table.ts';

/** The provider's face on paper. */
export interface Letterhead {
  colour?: string;
  /** PNG or JPEG. */
  logo?: Uint8Array;
  address?: string;
  /** The website, email address and telephone number, as far as they are given. */
  contact?: string[];
}

export async function readLetterhead(table: Table, alreadyRead?: Organisation): Promise<Letterhead> {
  const organisation = alreadyRead ?? (await getOrganisation(table));
  const { address, website, email, phone } = organisation.contact ?? {};
  return {
    colour: organisation.colour,
    logo: (await getLogo(table, organisation))?.bytes,
    address,
    contact: [website?.replace(/^https?:\/\/|\/$/gi, ''), email, phone].flatMap((each) => each || []),
  };
}
