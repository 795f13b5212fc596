import { once } from 'node:events';
import { createServer } from 'node:http';
import { OAuth2Server } from 'oauth2-mock-server';
import Provider from 'oidc-provider';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { accountIn } from '../../shared/access/rules/accounts.ts';
import { singleSignOn } from '../../shared/access/single-sign-on.ts';
import { signInSettingsSchema } from '../../shared/platform/deployment/sign-in-settings.ts';
import { ownConsole } from '../support/own-console.ts';
import { ok } from '../support/stack.ts';
import { invite, signedInAs } from './colleagues.ts';

const CONSOLE = 'http://localhost/console';
const settings = { name: 'Acme', clientId: 'console', clientSecretName: 'sign-in' };
const consoleFor = (issuer) => ownConsole({ provider: singleSignOn({ ...settings, issuer }, async () => 'secret\n') });

/** Goes to the provider as a browser would, and returns the console's address that it leads back to. */
async function wayBack(browser, start = '/sign-in/provider') {
  const cookies = new Map();
  let url = (await browser.get(start)).leadsTo;
  while (!url.startsWith(CONSOLE)) {
    const answer = await fetch(url, { redirect: 'manual', headers: { cookie: [...cookies.values()].join('; ') } });
    for (const line of answer.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
    url = new URL(answer.headers.get('location'), url).href;
  }
  return url.slice(CONSOLE.length);
}

test('a colleague signs in through a real provider, which demands PKCE and the client secret', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${server.address().port}`;
  const provider = new Provider(issuer, {
    clients: [{ client_id: 'console', client_secret: 'secret', redirect_uris: [`${CONSOLE}/sign-in/callback`] }],
    pkce: { required: () => true },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    features: { devInteractions: { enabled: false } },
    findAccount: (_, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: 'ana@example.com', email_verified: true }),
    }),
  });
  server.on('request', async (request, response) => {
    if (!request.url.startsWith('/interaction/')) return provider.callback()(request, response);
    const grant = new provider.Grant({ accountId: 'a1', clientId: 'console' });
    grant.addOIDCScope('openid email profile');
    const result = { login: { accountId: 'a1' }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  });
  const own = await consoleFor(issuer);
  await invite(own, 'ana', 'office');
  const [browser, other] = [own.browser(), own.browser()];
  expect((await browser.get('/sign-in')).text).toContain('Sign in with Acme');

  const back = await wayBack(browser, '/sign-in/provider?next=/account');
  expect(await other.get(back)).toMatchObject({ status: 403, text: expect.stringContaining('another browser') });
  other.cookies.set('errand', browser.cookies.get('errand'));
  expect(await browser.get(back)).toMatchObject({ path: '/account', text: expect.stringContaining('is connected') });
  expect((await other.get(back)).status).toBe(502);
});

describe('with a provider that can be made to say anything', async () => {
  const mock = new OAuth2Server();
  await mock.issuer.keys.generate('RS256');
  await mock.start(0, '127.0.0.1');
  mock.issuer.url = `http://127.0.0.1:${mock.address().port}`;
  afterAll(() => mock.stop());
  let says = {};
  mock.service.on('beforeTokenSigning', ({ payload }) => Object.assign(payload, says));
  const own = await consoleFor(mock.issuer.url);
  await invite(own, 'ana', 'office');

  async function attempt(claims, browser = own.browser(), start = undefined) {
    says = { sub: 'a1', email: 'ana@example.com', email_verified: true, ...claims };
    return browser.get(await wayBack(browser, start));
  }

  test.each([
    ['for another client', { aud: 'other' }, 502],
    ['from another issuer', { iss: 'https://other.example' }, 502],
    ['that has run out', { exp: 1000 }, 502],
    ['from another sign-in', { nonce: 'other' }, 502],
    ['with an address that is not verified', { email_verified: false }, 403],
    ['for someone who was not invited', { email: 'eve@example.com' }, 403],
  ])('a token %s lets nobody in', async (_, claims, status) => {
    expect(await attempt(claims)).toMatchObject({ status, text: expect.stringContaining('Acme did not sign you in') });
  });

  test('nor does one whose signature does not fit', async () => {
    mock.service.once('beforeResponse', ({ body }) => {
      body.id_token = body.id_token.replace(/[^.]+$/, body.access_token.split('.')[2]);
    });
    expect((await attempt({})).status).toBe(502);
  });

  test('the address counts once, and then the account is the person, until they are removed', async () => {
    expect((await attempt({})).status).toBe(200);
    expect((await attempt({ sub: 'successor' })).status).toBe(403);
    expect((await attempt({ email: 'married@example.com' })).html).toContain('>Ana</a>');
    await ok(own.staff('DELETE', '/v1/staff/ana@example.com'));
    expect((await attempt({})).status).toBe(403);
  });

  test('an account whose address is not vouched for is connected from within, to one colleague', async () => {
    const account = { sub: 'b1', email: 'bo@example.com', email_verified: false };
    const [bo, cy] = [await signedInAs(own, 'bo', 'viewer'), await signedInAs(own, 'cy', 'admin')];
    expect((await attempt(account, bo, '/sign-in/provider?connect=true')).text).toContain('is connected');
    expect((await attempt(account, cy, '/sign-in/provider?connect=true')).status).toBe(409);
    expect((await attempt(account)).html).toContain('>Bo</a>');
  });
});

test('Google’s word is taken for its own mailboxes, within the Workspace domain if one is set', () => {
  const google = { iss: 'https://accounts.google.com', sub: '1', email_verified: true };
  expect(accountIn({ ...google, email: 'a@gmail.com' }, {}).verifiedEmail).toBe('a@gmail.com');
  expect(accountIn({ ...google, email: 'a@acme.example' }, {}).verifiedEmail).toBeUndefined();
  const workspace = { workspaceDomain: 'acme.example' };
  const own = { ...google, email: 'a@acme.example' };
  expect(accountIn({ ...own, hd: 'acme.example' }, workspace).verifiedEmail).toBe('a@acme.example');
  expect(() => accountIn(own, workspace)).toThrow('another organisation');
});

test('with Microsoft a person is an object of one tenant, and never an address', () => {
  const tid = '11111111-2222-3333-4444-555555555555';
  const iss = `https://login.microsoftonline.com/${tid}/v2.0`;
  const claims = { iss, sub: '1', oid: 'o1', tid, email: 'a@acme.example', email_verified: true };
  expect(accountIn(claims, {})).toEqual({ identity: { issuer: iss, subject: 'o1' } });
  expect(() => accountIn({ ...claims, tid: 'other' }, {})).toThrow('another organisation');
  const issuers = [iss, 'https://login.microsoftonline.com/common/v2.0', 'http://id.example'];
  const accepted = issuers.filter((issuer) => signInSettingsSchema.safeParse({ ...settings, issuer }).success);
  expect(accepted).toEqual([iss]);
});
