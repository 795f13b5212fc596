import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { forwardOldLinks } from '../../shared/platform/deployment/old-address.ts';

const GATEWAY = 'https://abc123.execute-api.eu-west-1.amazonaws.com';
// API Gateway has taken the stage off the path.
const PAGE = '/registrations/K7M2?token=secret';

const siteAt = (publicUrl) => new Hono().use(forwardOldLinks(publicUrl)).all('*', (c) => c.text('the page'));

test.each(['https://courses.example.com', 'https://example.com/courses'])(
  'a link mailed before the move to %s leads to its page there, even through a silent proxy',
  async (publicUrl) => {
    const site = siteAt(publicUrl);
    const { status, headers } = await site.request(GATEWAY + PAGE, { headers: { 'x-forwarded-for': '192.0.2.1' } });
    expect([status, headers.get('location')]).toEqual([302, `${publicUrl}${PAGE}&forwarded=1`]);
    expect(await (await site.request(headers.get('location').replace(publicUrl, GATEWAY))).text()).toBe('the page');
  },
);

test.each([
  ['without a domain', `${GATEWAY}/live`, GATEWAY, {}],
  ['at the domain', 'https://courses.example.com', 'https://courses.example.com', {}],
  ['through a proxy', 'https://example.com', GATEWAY, { headers: { via: '2.0 cloudfront' } }],
  [
    'through a proxy that passes on the client',
    'https://example.com',
    GATEWAY,
    { headers: { 'x-forwarded-for': '192.0.2.1, 192.0.2.2' } },
  ],
  ['for a form', 'https://example.com', GATEWAY, { method: 'POST' }],
])('nobody is sent on %s', async (_, publicUrl, origin, request) => {
  expect((await siteAt(publicUrl).request(origin + PAGE, request)).status).toBe(200);
});
