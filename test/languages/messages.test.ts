/** What the compiler cannot see in a language's file. It checks the keys, and each call against the English message. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { Liquid } from 'liquidjs';
import { describe, expect, test } from 'vitest';
import { MAIL_WORDING, MESSAGES } from '../../shared/languages/messages.ts';
import { letterheadOf } from '../../shared/mail/letterhead.ts';
import { WORDING_NAMES } from '../../shared/mail/mails.ts';
import { namesIn as pathsIn, sampleVariables } from '../../shared/mail/sample-mail.ts';
import { templateSchema } from '../../shared/platform/mail/template.ts';
import { LANGUAGES, LOCALES } from '../../shared/platform/values/language.ts';

const differences = (found, wanted) => [
  ...wanted.filter((each) => !found.includes(each)).map((each) => `lacks ${each}`),
  ...found.filter((each) => !wanted.includes(each)).map((each) => `has ${each}, which English has not`),
];

function orWhyNot(check) {
  try {
    return check();
  } catch (error) {
    return [`cannot be read: ${error.message}`];
  }
}

function argumentsIn(message) {
  const within = (elements) =>
    elements
      .filter(({ type, value }) => type !== 0 && value !== undefined)
      .flatMap((element) => [element, ...Object.values(element.options ?? {}).flatMap(({ value }) => within(value))]);
  return within(new IntlMessageFormat(message, 'en', undefined, { ignoreTag: true }).getAst());
}

const namesIn = (message) => [
  ...new Set(
    argumentsIn(message).flatMap(({ value, options, pluralType }) => [
      `{${value}}`,
      ...Object.keys(pluralType ? {} : (options ?? {})).map((option) => `the case ${option} of {${value}}`),
    ]),
  ),
];

/** The forms that counts from 1 to 200 need. A form that stands for one count may be written as that count. */
function pluralFaults({ value, options, pluralType }, locale) {
  const rules = new Intl.PluralRules(locale, { type: pluralType });
  const needed = Array.from({ length: 200 }, (_, at) => at + 1).flatMap((count) =>
    `=${count}` in options ? [] : rules.select(count),
  );
  const known = rules.resolvedOptions().pluralCategories;
  return [
    ...[...new Set(needed)].filter((form) => !(form in options)).map((form) => `lacks the form ${form} of {${value}}`),
    ...Object.keys(options)
      .filter((form) => !form.startsWith('=') && !known.includes(form))
      .map((form) => `has the form ${form} of {${value}}, which the language has not`),
  ];
}

const messageFaults = (message, english, locale) =>
  orWhyNot(() => [
    ...(message.trim() === '' ? ['is empty'] : []),
    ...differences(namesIn(message), namesIn(english)),
    ...argumentsIn(message).flatMap((each) => (each.pluralType ? pluralFaults(each, locale) : [])),
  ]);

const liquid = new Liquid({ strictFilters: true });

/** With the values that it compares to, so that a branch which no sample takes is checked too. */
const liquidNamesIn = (text) => [
  ...liquid.fullVariablesSync(text).map((name) => (name === 'greeting' ? 'student.name' : name)),
  ...(text.match(/(?<=== )'[\w-]*'/g) ?? []),
];

const wordingFaults = (text, english) => orWhyNot(() => differences(liquidNamesIn(text), liquidNamesIn(english)));

describe.each(LANGUAGES)('%s', (language) => {
  test('has every message, with the arguments of the English one and its own plural forms', () => {
    const faults = Object.entries(MESSAGES.en).flatMap(([key, english]) =>
      messageFaults(MESSAGES[language][key], english, LOCALES[language]).map((fault) => `${key} ${fault}`),
    );
    expect(faults).toEqual([]);
  });

  test('has every mail, with the variables of the English one', () => {
    expect(Object.keys(MAIL_WORDING[language]).sort()).toEqual(WORDING_NAMES.toSorted());
    const faults = WORDING_NAMES.flatMap((name) =>
      Object.entries(templateSchema.parse(MAIL_WORDING[language][name])).flatMap(([part, text]) =>
        wordingFaults(text, MAIL_WORDING.en[name][part]).map((fault) => `${name}.${part} ${fault}`),
      ),
    );
    expect(faults).toEqual([]);
  });
});

test('the English mails use only variables that exist', () => {
  const provider = { organisation: 'Northlight', publicUrl: 'https://example.com' };
  const variables = sampleVariables('changed', letterheadOf(provider, {}, 'en'));
  const known = pathsIn({ ...variables, change: variables.changes[0] });
  const used = Object.values(MAIL_WORDING.en).flatMap(({ subject, body }) => liquid.fullVariablesSync(subject + body));
  expect(used.filter((name) => !known.includes(name))).toEqual([]);
});

test('every message is used', () => {
  const source = ['functions', 'shared']
    .flatMap((top) => readdirSync(top, { recursive: true }).map((file) => join(top, file)))
    .filter((file) => /\.tsx?$/.test(file) && !file.startsWith('shared/languages/'))
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
  // A key that is put together, as in `mail.standing.${status}`, uses all that fit it.
  const patterns = [...source.matchAll(/`([a-z][\w-]*\.[\w.-]*\$\{[^`]*)`/g)].map(
    ([, key]) =>
      new RegExp(
        `^${key
          .replace(/\$\{[^}]*\}/g, '\0')
          .replace(/[^\w\0-]/g, '\\$&')
          .replaceAll('\0', '[\\w.-]+')}$`,
      ),
  );
  const isUsed = (key) =>
    source.includes(`'${key}'`) || source.includes(`"${key}"`) || patterns.some((pattern) => pattern.test(key));
  expect(Object.keys(MESSAGES.en).filter((key) => !isUsed(key))).toEqual([]);
});

test.each([
  ['a misspelt argument', 'Hallo {nmae}', 'Hello {name}', 'de', 'lacks {name}'],
  ['an apostrophe that quotes an argument', "l'{name}", 'the {name}', 'fr', 'lacks {name}'],
  ['a brace that is not closed', '{n, plural, other {#}', '{n}', 'de', 'cannot be read'],
  ['a missing plural form', '{n, plural, one {a} other {b}}', '{n}', 'ar', 'lacks the form two'],
  ['a misspelt plural form', '{n, plural, one {a} ohter {b} other {b}}', '{n}', 'de', 'has the form ohter'],
  ['a missing case', '{s, select, other {b}}', '{s, select, open {a} other {b}}', 'es', 'lacks the case open'],
])('%s is found', (_, message, english, locale, fault) => {
  expect(messageFaults(message, english, locale)[0]).toContain(fault);
});

test.each([
  ['{% if a %}{{ course.titel }}{% endif %}', 'lacks course.title'],
  ['{% if a %}{{ course.title }}', 'cannot be read'],
])('the wording %s is found', (text, fault) => {
  expect(wordingFaults(text, '{% if a %}{{ course.title }}{% endif %}')[0]).toContain(fault);
});
