import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { sendMail } from '../../../shared/mail/mailer.ts';
import { NotYet } from '../../../shared/platform/queues/failures.ts';
import { interleavedStore, startDynamo } from './interleaving.ts';

const proxy = await startDynamo();
afterAll(() => proxy.close());

const provider = { organisation: 'Northlight', sender: { address: 'courses@example.com' } };
const mail = { id: 'one', to: 'ada@example.com', body: 'Hello' };

async function mailsSent(seed, throttlings) {
  const { store, clock, spawn, run, inTurn, close } = await interleavedStore(proxy, seed);
  let tries = 0;
  const send = () =>
    inTurn(async () => {
      if (++tries <= throttlings) throw new NotYet('SES is throttling');
    });
  const deliver = () =>
    sendMail({ store, post: { send }, provider }, mail, { sentAt: clock.now }).catch((error) =>
      error instanceof NotYet ? deliver() : Promise.reject(error),
    );
  try {
    proxy.setFaults({ loseAnswer: 0.1 }, seed);
    for (const together of [3, 1]) {
      for (let mailer = 0; mailer < together; mailer += 1) spawn(deliver);
      await run();
    }
    return tries - throttlings;
  } finally {
    await close();
  }
}

test('three mailers get the same message at once and a fourth gets it later: one mail goes out', () =>
  fc.assert(
    fc.asyncProperty(fc.noShrink(fc.nat()), fc.nat(2), async (seed, throttlings) => {
      expect(await mailsSent(seed, throttlings), 'Twice is once: mails sent').toBe(1);
    }),
    { seed: 1, numRuns: 8, includeErrorInReport: true },
  ));
