import type { Registration } from '../../booking/rules/registration.ts';
import { isPlainName } from './plain-name.ts';

export interface Addressee {
  /** Undefined if the mail may not show it. */
  name: string | undefined;
  email: string | undefined;
  /** What the mail's link opens the registration with. */
  token: string;
  proven: boolean;
  /** A name that a caller typed, if this mail may show it. */
  shown(name: string): string | undefined;
}

export function addresseeOf({ toContact }: { toContact?: boolean }, registration: Registration): Addressee {
  const { contact, sharesAddress, group, proven = false } = registration;
  const shown = (name: string): string | undefined => (proven || isPlainName(name) ? name : undefined);
  const { name, email } = contact && (toContact || sharesAddress) ? contact : registration;
  return { name: shown(name), email, token: (toContact && group?.token) || registration.token, proven, shown };
}
