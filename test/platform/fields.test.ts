import { describe, expect, test } from 'vitest';
import { confirmationNumberSchema } from '../../shared/booking/rules/registration.ts';
import { checkAnswers, questionsSchema } from '../../shared/catalog/rules/questions.ts';
import {
  asciiAddress,
  emailSchema,
  foldEmail,
  requestIdSchema,
  timeZoneSchema,
} from '../../shared/platform/values/fields.ts';

test.each(["o'brien+sqs@example.co.uk", 'ada@bücher.example', ' ada@example.com '])(
  '%j is an email address',
  (email) => {
    expect(emailSchema.safeParse(email).success).toBe(true);
  },
);

test.each([
  'ada',
  'ada@example',
  'a@b@example.com',
  'äda@example.com',
  'ada@example.com, eve@example.com',
  'ada@example.com\r\nBcc: eve',
  'Ada <ada@example.com>',
  'ada@example.com/x',
  'a..b@example.com',
])('%j is not an email address', (email) => {
  expect(emailSchema.safeParse(email).success).toBe(false);
});

test('case, spaces and the spelling of a domain do not make another person', () => {
  expect(foldEmail(' Ada@BÜCHER.example ')).toBe(foldEmail('ada@xn--bcher-kva.example'));
  expect(asciiAddress('Ada@bücher.example')).toBe('Ada@xn--bcher-kva.example');
});

test.each(['7k4m-9xq2', '7K4M9XQ2', ' 7K4M 9XQ2 '])('%j is read as the confirmation number 7K4M-9XQ2', (typed) => {
  expect(confirmationNumberSchema.parse(typed)).toBe('7K4M-9XQ2');
});

test.each(['+02:00', 'Berlin', ''])('%j is not a time zone', (zone) => {
  expect(timeZoneSchema.safeParse(zone).success).toBe(false);
});

describe('answers', () => {
  const questions = questionsSchema.parse([
    { id: 'company', label: 'Company', kind: 'text' },
    { id: 'lunch', label: 'Lunch', kind: 'choice', options: ['Fish', 'Vegan'], required: true },
    { id: 'terms', label: 'I accept the terms', kind: 'checkbox', required: true },
  ]);
  const badFields = (answers) => {
    try {
      return checkAnswers(questions, answers);
    } catch (error) {
      return error.errors.map(({ field }) => field);
    }
  };

  test('are kept without the empty ones', () => {
    expect(checkAnswers(questions, { company: '', lunch: 'Fish', terms: true })).toEqual({
      lunch: 'Fish',
      terms: true,
    });
  });

  test.each([
    [{}, ['answers.lunch', 'answers.terms']],
    [{ lunch: 'Steak', terms: false }, ['answers.lunch', 'answers.terms']],
    [{ company: true, lunch: 'Fish', terms: 'yes', shoe: '42' }, ['answers.company', 'answers.terms', 'answers.shoe']],
  ])('%j are refused, naming %j', (answers, fields) => {
    expect(badFields(answers)).toEqual(fields);
  });
});

test.each(['a\tb', 'a\nb', 'a\u0000b', 'a\uffffb', 'a\ud800b'])('a request id cannot be %j', (id) => {
  expect(requestIdSchema.safeParse(id).success).toBe(false);
  expect(requestIdSchema.safeParse('ab').success).toBe(true);
});

test.each([
  ['BST', 'Europe/London'],
  ['bst', 'Europe/London'],
  ['IST', 'Europe/Dublin'],
  ['EST', 'America/New_York'],
  ['PDT', 'America/Los_Angeles'],
  ['ART', 'Europe/Berlin'],
])('%s is refused as ambiguous, and %s is suggested', (zone, suggestion) => {
  expect(timeZoneSchema.safeParse(zone).error?.issues[0]?.message).toMatch(new RegExp(`ambiguous.*${suggestion}`));
});

test.each(['UTC', 'GMT', 'CET', 'Europe/London', 'Japan', 'Etc/GMT+5'])('%s is a time zone', (zone) => {
  expect(timeZoneSchema.parse(zone)).toBe(zone);
});
