import { expect, test } from 'vitest';
import { hasWords, wantedBy, wordsOf } from '../../shared/search/rules/words.ts';

const finds = (typed, name) => hasWords(wordsOf(name), wantedBy(typed).words);

test.each([
  ['zoe mull', 'Zoë Müller'],
  ['MÜLLER', 'Zoe Muller'],
  ['strauss', 'Jan Strauß'],
  ['STRAUẞ', 'Jan Strauss'],
  ['soren', 'Søren Holm'],
  ['lukasz wal', 'Łukasz Wałęsa'],
  ['isik', 'İpek Işık'],
  ['nguyen duc', 'Nguyễn Đức'],
  ['obrien', 'Pat O’Brien'],
  ["o'bri", 'Pat O’Brien'],
  ['brien', "Pat O'Brien"],
  ['marie', 'Anne-Marie Roux'],
  ['anne-marie', 'Anne Marie Roux'],
  ['Silva, Ana', 'Ana Silva'],
  ['ΟΔΥΣ', 'Οδυσσέας'],
  ['太郎', '山田太郎'],
  ['山田太郎', '山田 太郎'],
  ['민준', '김민준'],
  ['ใจดี', 'สมชายใจดี'],
  ['احمد', 'أَحْمَد علي'],
  ['शर्', 'प्रिया शर्मा'],
  ['7k4m9x', '7K4M-9XQ2'],
  ['9XQ2', '7K4M-9XQ2'],
  ['Wolfeschlegelsteinhausenbergerdorff', 'Hubert Wolfeschlegelsteinhausenbergerdorff'],
])('%s finds %s', (typed, name) => expect(finds(typed, name)).toBe(true));

test.each([
  ['ilva', 'Ana Silva'],
  ['ana costa', 'Ana Silva'],
  ['郎太', '山田太郎'],
  ['*', 'Ana Silva'],
])('%s does not find %s', (typed, name) => expect(finds(typed, name)).toBe(false));
