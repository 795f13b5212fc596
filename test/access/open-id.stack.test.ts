import { readFileSync } from 'node:fs';
import { CreateSecretCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { OAuth2Server } from 'oauth2-mock-server';
import { expect, onTestFinished, test } from 'vitest';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { aStudent, call, eventually, ok, stack, staff } from '../support/stack.ts';

const { signIn } = JSON.parse(readFileSync(stack.settingsFile, 'utf8'));

async function providerThatVouchesFor(email) {
  const provider = new OAuth2Server();
  await provider.issuer.keys.generate('RS256');
  // The settings fix the port, which another run may be using for a moment.
  await eventually(() => provider.start(Number(new URL(signIn.issuer).port), '127.0.0.1'));
  onTestFinished(() => provider.stop());
  provider.issuer.url = signIn.issuer;
  const secretsShown = [];
  provider.service.on('beforeTokenSigning', ({ payload }, { body }) => {
    secretsShown.push(body.client_secret);
    Object.assign(payload, { sub: email, email, email_verified: true });
  });
  return secretsShown;
}

async function storeClientSecret(SecretString) {
  const secrets = new SecretsManagerClient(emulatorClientConfig(stack.awsEndpoint));
  await secrets.send(new CreateSecretCommand({ Name: signIn.clientSecretName, SecretString })).catch((error) => {
    if (error.name !== 'ResourceExistsException') throw error;
  });
}

test('a colleague signs in through the provider that the settings name, until they are removed', async () => {
  const { email } = aStudent();
  await storeClientSecret('hush');
  const secretsShown = await providerThatVouchesFor(email);
  await ok(staff('PUT', `/v1/staff/${email}`, { name: 'Vera Viewer', role: 'viewer' }));
  const cookies = new Map();
  const open = async (address) => {
    const { pathname, search } = new URL(address, stack.url);
    const answer = await call('GET', pathname + search, { headers: { cookie: [...cookies.values()].join('; ') } });
    for (const line of answer.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
    return answer;
  };

  const atProvider = (await open('/console/sign-in/provider')).headers.get('location');
  await open((await fetch(atProvider, { redirect: 'manual' })).headers.get('location'));

  expect((await open('/console/account')).body).toContain('Vera Viewer');
  expect(secretsShown).toContain('hush');
  await ok(staff('DELETE', `/v1/staff/${email}`));
  expect((await open('/console/account')).status).toBe(303);
});
