import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, copySchema, list } from '../../examples/partner-listener/catalog-copy.ts';

const change = fc.record({
  type: fc.constantFrom('course.changed', 'course.removed', 'offering.changed', 'offering.cancelled'),
  code: fc.constantFrom('A', 'B', 'constructor'),
  text: fc.string({ maxLength: 3 }),
});

/** Plays the provider: makes the changes in order, and returns their events and the catalog that results. */
function provider(changes) {
  const latest = new Map();
  let minute = 0;
  const tick = () => new Date(Date.UTC(2041, 0, 1, 0, minute++)).toISOString();
  const events = changes.map(({ type, code, text }) => {
    const key = `${type.split('.')[0]} ${code}`;
    latest.set(key, { type, time: tick(), data: { code, text, version: (latest.get(key)?.data.version ?? 0) + 1 } });
    return latest.get(key);
  });
  const existing = [...latest.values()].filter(({ type }) => type !== 'course.removed');
  const of = (kind) =>
    existing
      .filter(({ type }) => type.startsWith(kind))
      .map(({ data }) => data)
      .sort((a, b) => a.code.localeCompare(b.code));
  const staleBefore = tick();
  const snapshot = [
    ...existing.map((event) => ({ ...event, time: tick() })),
    { type: 'catalog.snapshot-completed', time: tick(), data: { events: existing.length, staleBefore } },
  ];
  return { events, snapshot, catalog: [of('course'), of('offering')] };
}

function copyOf(events) {
  const copy = copySchema.parse({});
  for (const event of events) apply(copy, event);
  return [list(copy, 'course'), list(copy, 'offering')];
}

function repeatedAndShuffled(pick, events) {
  const repeated = [...events, ...pick(fc.subarray, events), ...pick(fc.subarray, events)];
  return pick(fc.shuffledSubarray, repeated, { minLength: repeated.length });
}

const check = (predicate) =>
  fc.assert(fc.property(fc.array(change, { maxLength: 25 }), fc.gen(), predicate), { seed: 3, numRuns: 200 });

test('the copy ends up right when events are repeated and shuffled', () => {
  check((changes, pick) => {
    const { events, catalog } = provider(changes);
    expect(copyOf(repeatedAndShuffled(pick, events))).toEqual(catalog);
  });
});

test('a snapshot repairs a copy that lost any of its events, removals included', () => {
  check((changes, pick) => {
    const { events, snapshot, catalog } = provider(changes);
    expect(copyOf(repeatedAndShuffled(pick, [...pick(fc.subarray, events), ...snapshot]))).toEqual(catalog);
  });
});

test('events of other kinds are passed over', () => {
  expect(copyOf([{ type: 'registration.confirmed', data: {} }, { type: 'course.rated' }])).toEqual([[], []]);
});
