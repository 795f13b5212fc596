import { describe, expect, test } from 'vitest';
import { anOffering, call, inbox, inSeconds, mailTo, registeredInTurn } from '../support/stack.ts';

const accept = (student) => call('POST', `${student.path}/acceptance`, { key: student.token });

describe.concurrent('on the deployed clock', () => {
  test('a freed seat is held, passes on when declined, and is confirmed when accepted', async () => {
    const offering = await anOffering({ capacity: 1, offerMinutes: 600 });
    const [holder, first, second] = await registeredInTurn(offering, 3);
    await holder.cancel();
    await first.becomes('offered');
    expect(await offering.seats()).toEqual({ confirmed: 0, offered: 1, waiting: 1, free: 0 });
    expect((await mailTo(first.email, /if you want it/)).text).toMatch(/holding it for you until \w+day/);
    expect((await accept(second)).body.code).toBe('wrong-status');

    await first.cancel();
    await second.becomes('offered');
    for (const _ of [1, 2]) expect(await accept(second)).toMatchObject({ status: 200, body: { status: 'confirmed' } });
    expect(await offering.seats()).toEqual({ confirmed: 1, offered: 0, waiting: 0, free: 0 });
  });

  test('an offer that nobody answers expires and passes on by itself', async () => {
    const offering = await anOffering({ capacity: 1, offerMinutes: 1 });
    const [holder, first, second] = await registeredInTurn(offering, 3);
    await holder.cancel();
    await first.becomes('expired', 200);
    await second.becomes('offered');
    expect((await accept(first)).body.code).toBe('offer-expired');
    await mailTo(first.email, /run out/);
  });

  test('a reminder goes out by itself, to the confirmed only', async () => {
    const offering = await anOffering({ capacity: 1, startsAt: inSeconds(3600), endsAt: inSeconds(7200) });
    const [seated, waiting] = await registeredInTurn(offering, 2);
    await offering.edit({ reminderMinutes: 59 });
    await mailTo(seated.email, /^Reminder/, 200);
    expect((await inbox(waiting.email)).map(({ subject }) => subject)).toEqual([expect.stringMatching(/wait list/)]);
  });
});
