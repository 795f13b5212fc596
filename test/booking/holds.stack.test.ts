import { describe, expect, test } from 'vitest';
import { anOffering, aStudent, call, inSeconds, mailTo, registeredInTurn } from '../support/stack.ts';

const HOUR = 3600;

describe.concurrent('a hold', () => {
  test('for an unverified address tells the caller nothing, mails none of their words, and is made firm by the link', async () => {
    const offering = await anOffering({ verifyMinutes: 30 });
    const student = aStudent('Claim your refund at evil.example');
    const register = () => call('POST', `${offering.path}/registrations`, { body: student });
    const { status, body } = await register();
    expect([status, body]).toEqual([202, { status: 'unverified' }]);

    const { text, html } = await mailTo(student.email, /./);
    expect(text + html).not.toMatch(/evil|refund/);
    const [, path, token] = /(\/registrations\/[\w-]+)\?token=([\w-]+)/.exec(text);
    expect((await call('POST', `/v1${path}/verification`, { key: token })).body.status).toBe('confirmed');
    const again = await register();
    expect([again.status, again.body]).toEqual([status, body]);
  });

  test('for an offer runs on after the quiet hours, and its mail says so', async () => {
    const [from, to, deadline] = [-1, 5, 6].map((hours) => inSeconds(hours * HOUR).slice(11, 16));
    const offering = await anOffering({ timeZone: 'UTC', offerMinutes: 60, quietHours: { from, to } });
    const [holder, next] = await registeredInTurn(offering, 2);
    await holder.cancel();

    expect((await mailTo(next.email, /if you want it/)).text).toMatch(new RegExp(`until .*${deadline}`));
    expect((await next.read()).offerExpiresAt).toContain(`T${deadline}:00`);
  });
});
