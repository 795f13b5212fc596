import fs, { existsSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { pathOf, shippedFontFiles } from '../../shared/print/font-files.ts';
import { fill } from '../../shared/print/lines.ts';
import { leftToRight, runsOf, textOf } from '../../shared/print/runs.ts';
import { isolated, TypeCase } from '../../shared/print/type-case.ts';

const typeCase = new TypeCase('UTC');
const lettersOf = (text) => typeCase.pick(text, 'regular').letters;

/** The fonts' names for the glyphs that are drawn, from left to right. `_` is a space, or a joiner without width. */
const glyphsOf = (text) =>
  leftToRight(runsOf(lettersOf(text)))
    .flatMap((run) => run.font.layout(textOf(run)).glyphs)
    .map(({ name }) => name.replace('uni', '').replace('space', '_'))
    .join(' ');

// Chromium draws the same with these fonts. If a new release of a font renames a glyph, compare them again.
describe('shaping', () => {
  it.each([
    [
      'محمد عبد الله',
      '0647.fina 0644.medi 0644.init 0627 _ 062F.fina dotbelowar 066E.medi 0639.init _ 062F.fina 0645.medi 062D.medi 0645.init',
    ],
    ['שרה כהן', '05DF 05D4 05DB _ 05D4 05E8 05E9'],
    ['प्रिया शर्मा', '093F.04 092A094D0930 092F 093E _ 0936 092E 093E 0930094D'],
    ['สมชาย ใจดี', '0E2A 0E21 0E0A 0E32 0E22 _ 0E43 0E08 0E14 0E35'],
    ['น้ำ', '0E19 0E4D 0E49.small 0E32'],
  ])('joins and orders %s', (name, glyphs) => expect(glyphsOf(name)).toBe(glyphs));

  it.each([
    ['علی\u200cرضا', '0627.fina dotabovear 0635.init 0631 _ 0649.fina 0644.medi 0639.init'],
    ['क्ष', '0915094D0937'],
    ['क्\u200dष', '0915094D _ 0937'],
    ['क्\u200cष', '0915 094D _ 0937'],
  ])('obeys the joiners in %j', (name, glyphs) => expect(glyphsOf(name)).toBe(glyphs));

  it.each([
    ['רמה Go 36 (רמה 2)', 'parenleft two _ 05D4 05DE 05E8 parenright _ G o _ three six _ 05D4 05DE 05E8'],
    ['Al (שרה כהן) 3', 'A l _ parenleft 05DF 05D4 05DB _ 05D4 05E8 05E9 parenright _ three'],
    ['دور [١٢]', 'bracketleft 0661 0662 bracketright _ 0631 0648 062F'],
    [`دور ${isolated('1-A')}`, 'one hyphen A _ 0631 0648 062F'],
    ['\u202eAl', 'A l'],
  ])('orders the directions, digits and brackets in %j', (text, glyphs) => expect(glyphsOf(text)).toBe(glyphs));
});

it('breaks Thai between words', () => {
  const { lines } = fill(lettersOf('หลักสูตรภาษาไทยสำหรับพนักงาน'), 48, 10);
  expect(lines.map((line) => line.map(({ text }) => text).join(''))).toEqual(['หลักสูตร', 'ภาษาไทย', 'สำหรับ', 'พนักงาน']);
});

describe('choosing fonts', () => {
  it.each([
    ['直子', 'Europe/Berlin', 'Noto Sans S Chinese'],
    ['直子', 'Asia/Tokyo', 'Noto Sans JP'],
    ['直子', 'Asia/Taipei', 'Noto Sans TC'],
    ['直子さん', 'Asia/Taipei', 'Noto Sans JP'],
    ['金 민준', 'Europe/Berlin', 'Noto Sans KR'],
    ['张伟', 'Asia/Tokyo', 'Noto Sans S Chinese'],
  ])('sets %s in %s in %s', (name, timeZone, family) => {
    const { letters } = new TypeCase(timeZone).pick(name, 'regular');
    for (const { text, font } of letters) if (text !== ' ') expect(font.familyName).toContain(family);
    expect(letters.map(({ text }) => text).join('')).toBe(name);
  });

  it('drops invisible characters, and keeps a compatibility ideograph as it was written', () => {
    const { letters } = new TypeCase('Asia/Tokyo').pick('\u200e\uFA19田\u3000葛\u{E0100}\u00ad\n', 'regular');
    expect(letters.map(({ text }) => text).join('')).toBe('\uFA19田 葛');
  });

  it('opens a font only when a letter needs it, and keeps all but the East Asian ones for the next document', async () => {
    // The query gives a copy of the module that has opened nothing yet.
    const { TypeCase } = await import('../../shared/print/type-case.ts?unused');
    const read = vi.spyOn(fs, 'readFileSync');
    const openedFor = (text) => {
      read.mockClear();
      new TypeCase('UTC').pick(text, 'regular');
      return read.mock.calls.map(([path]) => path.split('/').at(-1));
    };
    expect(openedFor('Sara (שרה)')).toEqual(['NotoSerif_400Regular.ttf', 'NotoSerifHebrew_400Regular.ttf']);
    for (const _ of [1, 2]) expect(openedFor('Sara (שרה) 张')).toEqual(['NotoSansHans-Regular.otf']);
  });

  it('finds every file that a bundle is to carry', () => {
    expect(shippedFontFiles().filter((file) => !existsSync(pathOf(file)))).toEqual([]);
  });
});
