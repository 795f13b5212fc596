import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinLine, leaveLine, lineOf, positionIn, ticketsIn } from '../../shared/booking/rules/line.ts';

test('whoever joins and leaves, the line gives the positions and the order that a plain list does', () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.constantFrom('join', 'skip'), fc.nat()), { maxLength: 80 }), (steps) => {
      let [line, list, ticket] = ['', [], 0];
      for (const step of steps) {
        if (step === 'skip') ticket += 1;
        else if (step === 'join') [line, list] = [joinLine(line, ++ticket), [...list, ticket]];
        else if (list.length > 0) line = leaveLine(line, list.splice(step % list.length, 1)[0]);
      }
      expect(ticketsIn(line, Number.POSITIVE_INFINITY)).toEqual(list);
      expect(list.map((each) => positionIn(line, each))).toEqual(list.map((_, at) => at + 1));
      expect(line).toBe(lineOf(list));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a line of 4,500 that nobody has left is a few characters', () => {
  expect(lineOf(Array.from({ length: 4500 }, (_, at) => at + 501))).toBe('500.4500');
});
