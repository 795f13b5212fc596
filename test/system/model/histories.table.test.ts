import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { skipPauses } from '../../support/no-pauses.ts';
import { playHistory } from './history.ts';
import { startDynamo } from './interleaving.ts';

// The seed decides who goes next. A real pause after a lost race would let the machine's speed decide.
skipPauses();

const numRuns = Number(process.env.HISTORIES ?? 25);
const seed = Number(process.env.SEED ?? 1);
const proxy = await startDynamo();
afterAll(() => proxy.close());

const command = (weight, kind, fields = {}) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
});
const which = fc.nat(5);
const who = fc.nat(11);
const capacity = fc.nat(4);
const waitlistLimit = fc.constantFrom(undefined, undefined, undefined, 0, 2, 3);
const offerMinutes = fc.constantFrom(undefined, 10);

const registration = command(14, 'register', { who, shouts: fc.boolean() });
const anyCommand = fc.oneof(
  registration,
  command(4, 'retry', { which }),
  command(7, 'cancel', { which, among: fc.constant(['confirmed', 'offered']) }),
  command(3, 'cancel', { which, among: fc.constant(['pending', 'waitlisted', 'cancelled']) }),
  command(7, 'answer', { which }),
  command(4, 'move', { which, wait: fc.boolean(), reason: fc.constantFrom(undefined, undefined, 'Asked') }),
  command(1, 'walkIn', { who }),
  command(2, 'admit', { which }),
  command(3, 'group', { who: fc.nat(1), size: fc.integer({ min: 1, max: 3 }), split: fc.boolean() }),
  command(3, 'readdress', { which, who }),
  command(4, 'edit', { change: fc.record({ capacity }) }),
  command(2, 'edit', { change: fc.record({ waitlistLimit, offerMinutes, startMovesBy: fc.constantFrom(0, -45, 60) }) }),
  command(6, 'wait', { minutes: fc.constantFrom(5, 10, 10, 10, 50) }),
  command(1, 'callOff'),
);

/** The commands of a wave run concurrently. The first wave is a small rush, so that there is a line. */
const history = fc.record({
  seed: fc.noShrink(fc.nat()),
  terms: fc.record({
    capacity: fc.integer({ min: 1, max: 2 }),
    waitlistLimit,
    offerMinutes,
    verifyMinutes: fc.constantFrom(undefined, undefined, undefined, 20),
  }),
  waves: fc
    .tuple(
      fc.array(registration.arbitrary, { minLength: 3, maxLength: 6 }),
      fc.array(fc.array(anyCommand, { minLength: 1, maxLength: 5 }), { minLength: 3, maxLength: 5 }),
    )
    .map(([rush, rest]) => [rush, ...rest]),
});

const told = (terms, ...commands) => [{ seed: 1, terms, waves: commands.map((each) => [each]) }];
const [ada, ben, cleo] = [0, 1, 2].map((student) => ({ kind: 'register', who: student }));
const freeASeat = { kind: 'cancel', which: 0, among: ['confirmed'] };

/** What takes several steps in the right order, and so would turn up too seldom among a few random histories. */
const examples = [
  told({ capacity: 1 }, ada, ben, cleo, { kind: 'admit', which: 1 }, { kind: 'edit', change: { capacity: 3 } }),
  told({ capacity: 1 }, ada, ben, { kind: 'move', which: 0 }),
  told({ capacity: 2 }, ada, { kind: 'group', who: 0, size: 2 }),
  told({ capacity: 2 }, ada, { kind: 'readdress', which: 0, who: 1 }, ben),
  told(
    { capacity: 1, offerMinutes: 10 },
    ada,
    ben,
    freeASeat,
    { kind: 'wait', minutes: 5 },
    { kind: 'answer', which: 0 },
  ),
];

test(`${numRuns} random concurrent histories keep the promises`, { timeout: 240_000 + numRuns * 10_000 }, async () => {
  const seen = {};
  await fc.assert(
    fc.asyncProperty(history, async (script) => {
      for (const line of await playHistory(proxy, script)) {
        const [kind] = /^(answer \S+( again)?|\S+)/.exec(line);
        seen[kind] = (seen[kind] ?? 0) + 1;
      }
    }),
    {
      seed,
      examples,
      numRuns: numRuns + examples.length,
      unbiased: true,
      includeErrorInReport: true,
      endOnFailure: 'PLANTED_BUG' in process.env,
    },
  );

  if (process.env.HISTORIES) console.table(seen);
  // Histories in which nothing happens would pass too.
  const moves = [
    'queued',
    'confirmed',
    'waitlisted',
    'offered',
    'promoted',
    'expired',
    'cancelled',
    'held',
    'moved',
    'corrected',
    'promoted!',
  ];
  expect(Object.keys(seen)).toEqual(
    expect.arrayContaining([...moves.map((move) => `registration.${move}`), 'offering.cancelled', 'answer accepted']),
  );
});
