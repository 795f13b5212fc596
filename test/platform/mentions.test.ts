import { expect, test } from 'vitest';
import { mentionsAddress } from '../../shared/platform/values/mentions.ts';

test.each([
  '{"to":"ada@bücher.example"}',
  '{"to":" ADA@Bücher.Example "',
  '{"to":"ada\\u0040b\\u00fccher.example"}',
  '{"body":"Write to\\nada@bücher.example.\\nThanks"}',
  'Ada <ada@xn--bcher-kva.example>',
  'name=Ada&email=ada%40bücher.example&x=1',
  "'ada@bücher.example'",
  'bob@example.com,ada@bücher.example',
])('finds the address in %s', (text) => {
  expect(mentionsAddress(text, 'Ada@bücher.example')).toBe(true);
});

test.each(['nada@bücher.example', 'x.ada@bücher.example', 'x+ada@bücher.example', 'ada@bücher.example.org', 'ada'])(
  'takes %s for someone else',
  (text) => {
    expect(mentionsAddress(text, 'ada@bücher.example')).toBe(false);
  },
);
