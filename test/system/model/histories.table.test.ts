import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { startAwsProxy } from '../../support/aws-proxy/proxy.ts';
import { stack } from '../../support/stack.ts';
import { playHistory } from './history.ts';

// The seed decides who goes next. A real pause after a lost race would let the machine's speed decide.
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));

const numRuns = Number(process.env.HISTORIES ?? 25);
const seed = Number(process.env.SEED ?? 1);
const proxy = await startAwsProxy(stack.awsEndpoint);
afterAll(() => proxy.close());

const command = (weight, kind, fields = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
});
const which = fc.nat(5);
const capacity = fc.nat(4);
const waitlistLimit = fc.constantFrom(undefined, undefined, undefined, 0, 2, 3);
const offerMinutes = fc.constantFrom(undefined, 10);

const registration = command(14, 'register', { who: fc.nat(11), shouts: fc.boolean() });
const anyCommand = fc.oneof(
  registration,
  command(4, 'retry', { which }),
  command(7, 'cancel', { which, among: fc.constant(['confirmed', 'offered']) }),
  command(3, 'cancel', { which, among: fc.constant(['pending', 'waitlisted', 'cancelled']) }),
  command(7, 'accept', { which }),
  command(4, 'edit', { change: fc.record({ capacity }) }),
  command(2, 'edit', { change: fc.record({ waitlistLimit, offerMinutes, startMovesBy: fc.constantFrom(0, -45, 60) }) }),
  command(6, 'wait', { minutes: fc.constantFrom(5, 10, 10, 10, 50) }),
  command(1, 'callOff'),
);

/** The commands of a wave run concurrently. The first wave is a small rush, so that there is a line. */
const history = fc.record({
  seed: fc.noShrink(fc.nat()),
  terms: fc.record({ capacity: fc.integer({ min: 1, max: 2 }), waitlistLimit, offerMinutes }),
  waves: fc
    .tuple(
      fc.array(registration.arbitrary, { minLength: 3, maxLength: 6 }),
      fc.array(fc.array(anyCommand, { minLength: 1, maxLength: 5 }), { minLength: 3, maxLength: 5 }),
    )
    .map(([rush, rest]) => [rush, ...rest]),
});

test(`${numRuns} random concurrent histories keep the promises`, { timeout: 240_000 + numRuns * 10_000 }, async () => {
  const seen = {};
  await fc.assert(
    fc.asyncProperty(history, async (script) => {
      for (const line of await playHistory(proxy, script)) {
        const [kind] = /^(answer \S+( again)?|\S+)/.exec(line);
        seen[kind] = (seen[kind] ?? 0) + 1;
      }
    }),
    { seed, numRuns, unbiased: true, includeErrorInReport: true, endOnFailure: 'PLANTED_BUG' in process.env },
  );

  if (process.env.HISTORIES) console.table(seen);
  // Histories in which nothing happens would pass too.
  const moves = ['queued', 'confirmed', 'waitlisted', 'offered', 'promoted', 'expired', 'cancelled'];
  expect(Object.keys(seen)).toEqual(
    expect.arrayContaining([...moves.map((move) => `registration.${move}`), 'offering.cancelled', 'answer accepted']),
  );
});
