import { expect, test } from 'vitest';
import { resourcesOf, synthesized } from './synthesized.ts';

test('with a provider in the settings, the staff function alone may read its client secret', () => {
  const signIn = { name: 'Acme', issuer: 'https://id.example', clientId: 'console', clientSecretName: 'acme/sign-in' };
  const readers = resourcesOf(synthesized([], { signIn, nag: true }), 'IAM::Policy').filter((policy) =>
    JSON.stringify(policy).includes(':secret:acme/sign-in-'),
  );
  expect(readers.map(({ id }) => id)).toEqual([expect.stringMatching(/^Staff/)]);
});
