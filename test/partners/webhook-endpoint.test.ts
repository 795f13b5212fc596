import { expect, test } from 'vitest';
import { checkWebhookUrl, oldSecretsAt, rotate } from '../../shared/partners/webhooks/webhook-endpoint.ts';

const at = (hour) => new Date(Date.UTC(2041, 0, 1, hour)).toISOString();
const first = { secret: 'a', oldSecrets: [] };
const signing = (endpoint, hour) => [endpoint, ...oldSecretsAt(endpoint, at(hour))].map(({ secret }) => secret);

test('plain HTTP is taken by the local stack only', () => {
  expect(checkWebhookUrl('http://127.0.0.1:8080/hook', 'http://localhost:3000', ['127.0.0.1'])).toBe(
    'http://127.0.0.1:8080/hook',
  );
  expect(checkWebhookUrl('https://partner.example/hook', 'https://courses.example', [])).toBe(
    'https://partner.example/hook',
  );
  expect(() => checkWebhookUrl('http://partner.example/hook', 'https://courses.example', [])).toThrow('https');
  expect(() => checkWebhookUrl('https://me:pw@partner.example/', 'https://courses.example', [])).toThrow('password');
});

test('an old secret signs until its overlap ends, also through a second rotation', () => {
  const twice = rotate(rotate(first, 'b', 24, at(0)), 'c', 24, at(10));
  expect([23, 24, 34].map((hour) => signing(twice, hour))).toEqual([['c', 'b', 'a'], ['c', 'b'], ['c']]);
});

test('a rotation without overlap forgets every earlier secret', () => {
  expect(rotate(rotate(first, 'b', 24, at(0)), 'c', 0, at(1))).toMatchObject({ secret: 'c', oldSecrets: [] });
});

const setTo = (host, allowed = []) => checkWebhookUrl(`https://${host}/`, 'https://courses.example', allowed);

test.each([
  ...['127.0.0.1', '127.1', '2130706433', '0x7f.1', '0177.0.0.1', '0', '１２７.０.０.１', '127.0.0.1.'],
  ...['10.1.2.3', '172.31.0.1', '192.168.1.1', '100.64.0.1', '169.254.1.1', '224.0.0.1', '255.255.255.255'],
  ...['[::]', '[::1]', '[fe80::1]', '[fd00::1]', '[ff02::1]', '[::ffff:10.0.0.1]', '[::10.0.0.1]'],
  ...['[64:ff9b::a00:1]', '[2002:a00:1::]', '[2001:0:a00:1::]'],
  ...['localhost', 'LOCALHOST.', 'a.localhost', 'printer.local', 'db.internal', 'intranet'],
])('%s is refused as private or local', (host) => {
  expect(() => setTo(host)).toThrow('private or local');
});

test.each(['93.184.216.34', '172.32.0.1', '[2606:2800::1]', 'local.example'])('%s is taken as public', (host) => {
  expect(setTo(host)).toBe(`https://${host}/`);
});

test('the settings allow one host, and not its neighbours', () => {
  expect(setTo('[::1]', ['::1'])).toBe('https://[::1]/');
  expect(() => setTo('10.0.0.8', ['10.0.0.7'])).toThrow('webhookHosts');
});
