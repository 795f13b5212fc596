import { expect, test } from 'vitest';
import { mailboxOf, spend } from '../../shared/booking/rules/mail-allowance.ts';
import { DAY, HOUR, plusSeconds } from '../../shared/platform/values/fields.ts';

const noon = '2041-01-15T12:00:00.000Z';
const ten = [...'0123456789'];

test('a mailbox gets ten in any 24 hours', () => {
  const { uses, granted, refused } = spend('registrations', [], [...ten, 'one more'], noon);
  expect({ granted, refused }).toEqual({ granted: ten, refused: ['one more'] });
  expect(spend('registrations', uses, ['later'], plusSeconds(noon, DAY - 1)).refused).toEqual(['later']);
  expect(spend('registrations', uses, ['later'], plusSeconds(noon, DAY)).uses).toHaveLength(1);
});

test('the same form sent again costs nothing, even when the allowance is used up', () => {
  const { uses } = spend('registrations', [], ten, noon);
  expect(spend('registrations', uses, ['9'], noon)).toEqual({ uses, granted: [], refused: [] });
});

test('a link can be sent again after an hour', () => {
  const { uses } = spend('links', [], ['A'], noon);
  expect(spend('links', uses, ['A', 'B'], plusSeconds(noon, HOUR - 1)).granted).toEqual(['B']);
  expect(spend('links', uses, ['A'], plusSeconds(noon, HOUR)).granted).toEqual(['A']);
});

test.each([
  [' Ada+course@Example.com', 'ada@example.com'],
  ['a.d.a+1@googlemail.com', 'ada@gmail.com'],
  ['a.da@example.com', 'a.da@example.com'],
])('%s is the mailbox %s', (address, mailbox) => expect(mailboxOf(address)).toBe(mailbox));
