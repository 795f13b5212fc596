/** The code flow with PKCE. Only a sign-in through the provider loads this. */
import * as client from 'openid-client';
import type { SignInSettings } from '../platform/deployment/sign-in-settings.ts';
import { type Account, accountIn } from './rules/accounts.ts';

const TIMEOUT_SECONDS = 6;

/** What the browser keeps between leaving for the provider and coming back. */
export interface Checks {
  state: string;
  nonce: string;
  verifier: string;
}

export interface OpenIdProvider {
  start(redirectUri: string): Promise<{ url: string; checks: Checks }>;
  finish(callback: URL, checks: Checks): Promise<Account>;
}

export async function discover(settings: SignInSettings, clientSecret: string): Promise<OpenIdProvider> {
  const issuer = new URL(settings.issuer);
  const config = await client.discovery(issuer, settings.clientId, clientSecret, undefined, {
    timeout: TIMEOUT_SECONDS,
    // The settings admit http on loopback only.
    execute: [
      client.enableNonRepudiationChecks,
      ...(issuer.protocol === 'http:' ? [client.allowInsecureRequests] : []),
    ],
  });
  return {
    async start(redirect_uri) {
      const checks = {
        state: client.randomState(),
        nonce: client.randomNonce(),
        verifier: client.randomPKCECodeVerifier(),
      };
      const { href } = client.buildAuthorizationUrl(config, {
        redirect_uri,
        // Entra sends `oid` only with `profile`.
        scope: 'openid email profile',
        state: checks.state,
        nonce: checks.nonce,
        code_challenge: await client.calculatePKCECodeChallenge(checks.verifier),
        code_challenge_method: 'S256',
      });
      return { url: href, checks };
    },

    async finish(callback, { state, nonce, verifier }) {
      const expected = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
      const tokens = await client.authorizationCodeGrant(config, callback, expected);
      const claims = tokens.claims();
      if (!claims) throw new Error('The provider sent no ID token');
      const isElsewhere = claims.email === undefined && config.serverMetadata().userinfo_endpoint !== undefined;
      const more = isElsewhere ? await client.fetchUserInfo(config, tokens.access_token, claims.sub) : {};
      return accountIn({ ...more, ...claims }, settings);
    },
  };
}
