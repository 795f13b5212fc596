import { expect, test, vi } from 'vitest';
import { servePartners } from '../../shared/partners/staff-handlers.ts';
import { checkResolvedHost } from '../../shared/partners/webhooks/check-host.ts';
import { ownStaffApi } from '../support/own-staff-api.ts';

const url = 'https://hooks.example/';
const check = (resolve, allowedHosts = []) => checkResolvedHost(url, { network: { resolve }, allowedHosts }, 0.01);

test('a name with one private address among public ones is refused when it is set, and nothing is stored', async () => {
  const table = { get: async () => undefined, commit: vi.fn() };
  const env = { PARTNERS: [{ name: 'acme', webhook: true }], PUBLIC_URL: 'https://courses.example', WEBHOOK_HOSTS: [] };
  const network = { resolve: async () => ['93.184.216.34', '10.0.0.7'] };
  const { call } = ownStaffApi({ table, now: () => '2041-01-01T00:00:00.000Z' }, (api) =>
    servePartners(api, env, network),
  );

  expect(await call('PUT', '/v1/partners/acme/webhook', { url })).toMatchObject({
    status: 422,
    body: { errors: [{ field: 'url', message: expect.stringContaining('private or local address') }] },
  });
  expect(table.commit).not.toHaveBeenCalled();
});

test.each([
  ['is public', async () => ['93.184.216.34'], []],
  ['the settings allow', async () => ['10.0.0.7'], ['hooks.example']],
  ['does not resolve yet', () => Promise.reject(new Error('ENOTFOUND')), []],
  ['takes too long to resolve', () => new Promise(() => {}), []],
])('a name that %s can be set', async (_, resolve, allowedHosts) => {
  await expect(check(resolve, allowedHosts)).resolves.toBeUndefined();
});
