import { expect, test } from 'vitest';
import { checkWebhookUrl, oldSecretsAt, rotate } from '../../shared/partners/webhooks/webhook-endpoint.ts';

const at = (hour) => new Date(Date.UTC(2041, 0, 1, hour)).toISOString();
const first = { secret: 'a', oldSecrets: [] };
const signing = (endpoint, hour) => [endpoint, ...oldSecretsAt(endpoint, at(hour))].map(({ secret }) => secret);

test('plain HTTP is taken by the local stack only', () => {
  expect(checkWebhookUrl('http://127.0.0.1:8080/hook', 'http://localhost:3000')).toBe('http://127.0.0.1:8080/hook');
  expect(checkWebhookUrl('https://partner.example/hook', 'https://courses.example')).toBe(
    'https://partner.example/hook',
  );
  expect(() => checkWebhookUrl('http://partner.example/hook', 'https://courses.example')).toThrow('https');
  expect(() => checkWebhookUrl('https://me:pw@partner.example/', 'https://courses.example')).toThrow('password');
});

test('an old secret signs until its overlap ends, also through a second rotation', () => {
  const twice = rotate(rotate(first, 'b', 24, at(0)), 'c', 24, at(10));
  expect([23, 24, 34].map((hour) => signing(twice, hour))).toEqual([['c', 'b', 'a'], ['c', 'b'], ['c']]);
});

test('a rotation without overlap forgets every earlier secret', () => {
  expect(rotate(rotate(first, 'b', 24, at(0)), 'c', 0, at(1))).toMatchObject({ secret: 'c', oldSecrets: [] });
});
