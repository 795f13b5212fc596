import type { SignInSettings } from '../platform/deployment/sign-in-settings.ts';
import type { OpenIdProvider } from './open-id.ts';

export interface SingleSignOn extends Pick<SignInSettings, 'name' | 'issuer'> {
  open(): Promise<OpenIdProvider>;
}

/** Keeps nothing between sign-ins, which are rare: a replaced client secret or signing key counts at once. */
export function singleSignOn(settings: SignInSettings, readSecret: (name: string) => Promise<string>): SingleSignOn {
  return {
    name: settings.name,
    issuer: settings.issuer,
    async open() {
      const [{ discover }, secret] = await Promise.all([import('./open-id.ts'), readSecret(settings.clientSecretName)]);
      return discover(settings, secret.trim());
    },
  };
}
