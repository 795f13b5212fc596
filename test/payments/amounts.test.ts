import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reduced } from '../../shared/booking/rules/charge.ts';
import { taxLinesOf } from '../../shared/payments/rules/invoice.ts';
import { formatMoney, total } from '../../shared/platform/values/money.ts';

test.each([
  [1234, 'JPY', 'JP¥1,234'],
  [1234, 'EUR', '€12.34'],
  [1234, 'KWD', 'KWD 1.234'],
  [1234, 'HUF', 'HUF 12.34'],
  [1234, 'ISK', 'ISK 1,234'],
])('%i in %s is %s', (amount, currency, text) => expect(formatMoney(amount, currency).replace(/\s/g, ' ')).toBe(text));

test('net and tax are whole and add up to what is charged, at any rates', () => {
  const item = fc.record({
    amount: fc.nat(99_999_999),
    taxPercent: fc.constantFrom(undefined, 0, 5.5, 7.7, 8.875, 19),
  });
  fc.assert(
    fc.property(fc.array(item, { maxLength: 20 }), (items) => {
      const lines = taxLinesOf({ items });
      expect(total(lines.map(({ net, tax }) => net + tax))).toBe(total(items.map(({ amount }) => amount)));
      for (const { net, tax, taxPercent = 0 } of lines)
        expect([Number.isInteger(net), Math.abs((net * taxPercent) / 100 - tax) < 1]).toEqual([true, true]);
    }),
    { seed: 1 },
  );
});

test.each([
  [999, 'JPY', 849],
  [999, 'EUR', 849],
  [9990, 'KWD', 8490],
])('15 percent off %i in %s leaves %i, which a card can take', (listed, currency, left) => {
  expect(reduced(listed, { code: 'X', percent: 15 }, currency)).toBe(left);
});
