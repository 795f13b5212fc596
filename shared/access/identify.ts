import type { Partner } from '../platform/deployment/partner-settings.ts';
import type { Identify } from '../platform/http/caller.ts';
import type { Table } from '../platform/store/table.ts';
import { TOKEN_PREFIX } from '../platform/values/ids.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { accessKeys, rowOfSecret, staffWithKey } from './keys.ts';

export function identifyByKey(table: Table, partners: Partner[]): Identify {
  return async (secret) => {
    if (secret === undefined) return { role: 'anyone' };
    if (secret.startsWith(TOKEN_PREFIX)) return { role: 'student', token: secret };
    const key = (await table.get(accessKeys, rowOfSecret(secret)))?.value;
    const staff = key && staffWithKey(key);
    if (staff) return staff;
    // A partner that was taken out of the settings loses its keys with it.
    const partner = partners.find(({ name }) => name === key?.partner);
    if (!partner) throw new Refusal('unauthenticated', 'This key is not known, or has been revoked.');
    return { role: 'partner', partner };
  };
}
