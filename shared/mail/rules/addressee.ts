import type { Registration } from '../../booking/rules/registration.ts';
import { isPlainName } from './plain-name.ts';

export interface Addressee {
  /** As the mail may show it. */
  name: string;
  email: string | undefined;
  /** What the mail's link opens the registration with. */
  token: string;
  proven: boolean;
  /** A name that a caller typed, as far as this mail may show it. */
  shown(name: string): string;
}

export function addresseeOf({ toContact }: { toContact?: boolean }, registration: Registration): Addressee {
  const { contact, sharesAddress, group, proven = false } = registration;
  const shown = (name: string): string => (proven || isPlainName(name) ? name : 'student');
  const { name, email } = contact && (toContact || sharesAddress) ? contact : registration;
  return { name: shown(name), email, token: (toContact && group?.token) || registration.token, proven, shown };
}
