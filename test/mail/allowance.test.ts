import { expect, test } from 'vitest';
import { mailboxOf } from '../../shared/booking/rules/mailbox.ts';
import { spend } from '../../shared/mail/rules/allowance.ts';
import { isPlainName } from '../../shared/mail/rules/plain-name.ts';
import { DAY, plusSeconds } from '../../shared/platform/values/fields.ts';
import { aRequest } from '../support/rules.ts';

const noon = '2041-01-15T12:00:00.000Z';
const registration = aRequest('Ada', noon);
const asked = (id) => ({ id, anonymous: true, isLink: false });
const followed = { id: 'offer', anonymous: false, isLink: false };
const tenFor = (about) => [...'0123456789'].reduce((uses, id) => spend(uses, asked(id), about, false, noon), []);
const flood = tenFor({ ...registration, confirmationNumber: 'BBBB-BBBB' });

test('strangers can cause ten mails to a mailbox in any 24 hours', () => {
  expect(flood).toHaveLength(10);
  expect(spend(flood, asked('more'), registration, false, plusSeconds(noon, DAY - 1))).toBe('over');
  expect(spend(flood, asked('more'), registration, false, plusSeconds(noon, DAY))).toHaveLength(1);
});

test('another try of the same mail costs nothing, even when the allowance is used up', () => {
  expect(spend(flood, asked('9'), registration, false, noon)).toBe('free');
});

test('a flood keeps no seat offer from someone who was told of their place, or has held it for a day', () => {
  expect(spend(tenFor(registration), followed, registration, false, noon)).toBe('free');
  expect(spend(flood, followed, aRequest('Ada', plusSeconds(noon, -DAY)), false, noon)).toBe('free');
});

test('what follows from a registration that was over the limit is over it too', () => {
  expect(spend(flood, followed, registration, false, noon)).toBe('over');
});

test('for a proven address only the links that anyone can ask for count', () => {
  expect(spend(flood, asked('cancelled'), registration, true, noon)).toBe('free');
  expect(spend(flood, { ...asked('link'), isLink: true }, registration, true, noon)).toBe('over');
});

test.each([
  [' Ada+course@Example.com', 'ada@example.com'],
  ['a.d.a+1@googlemail.com', 'ada@gmail.com'],
  ['a.da@example.com', 'a.da@example.com'],
])('%s is the mailbox %s', (address, mailbox) => expect(mailboxOf(address)).toBe(mailbox));

test.each([
  'Ada Lovelace',
  'ada lovelace',
  'Zoë Ångström',
  "Mary-Jane O'Neil",
  'Dr. Jan van der Berg',
  'J. R. R. Tolkien',
  'محمد عبد الله',
  '山田 太郎',
  'प्रिया शर्मा',
])('%s is shown to an unproven address', (name) => expect(isPlainName(name)).toBe(true));

test.each([
  'https://evil.example',
  'evil.example',
  'Ada (evil。example)',
  'Call 0800 1234',
  'ada@evil.example',
  'Your account is locked',
  'Please Reply With Your Card Number',
  '您的账户已被锁定请立即回复',
  '<b>Ada</b>',
])('%s is not', (name) => expect(isPlainName(name)).toBe(false));
