import { expect, test } from 'vitest';
import { anOffering, aStudent, eventually, inbox, ok, registered, staff } from '../support/stack.ts';

test('a stranger who registers and cancels in a loop causes ten mails, with none of their words', async () => {
  const offering = await anOffering();
  const victim = aStudent('Claim your prize at evil.example');
  const untilMailIsSettled = ({ path }, count) =>
    eventually(async () => {
      const { items } = await ok(staff('GET', `${path}/timeline`));
      expect(items.filter(({ mail }) => ['sent', 'withheld'].includes(mail?.state))).toHaveLength(count);
    });

  for (let round = 0; round < 7; round += 1) {
    const registration = await registered(offering, victim);
    await untilMailIsSettled(registration, 1);
    await registration.cancel();
    await untilMailIsSettled(registration, 2);
  }

  const mails = await eventually(async () => {
    const all = await inbox(victim.email);
    expect(all).toHaveLength(11);
    return all;
  });
  expect(mails.filter(({ text }) => text.includes('pass='))).toHaveLength(1);
  expect(mails.map(({ subject, text, html }) => subject + text + html).join()).not.toContain('evil.example');
});
