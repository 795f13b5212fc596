import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as z from 'zod';

/** A file inside an installed package. */
export interface FontFile {
  package: string;
  file: string;
}

/** One of the small files that a font is published in, with the code points it is meant for. */
export interface FontSlice extends FontFile {
  ranges: { first: number; last: number }[];
}

const notoSerif = (style: string): FontFile => ({
  package: '@expo-google-fonts/noto-serif',
  file: `${style}/NotoSerif_${style}.ttf`,
});

/** Latin, Greek and Cyrillic. Each is one file, so that any accent can be placed on any letter. */
export const serifFiles = {
  regular: notoSerif('400Regular'),
  italic: notoSerif('400Regular_Italic'),
  bold: notoSerif('600SemiBold'),
};

export type Style = keyof typeof serifFiles;

const script = (name: string, family: string, letters: RegExp): { letters: RegExp; files: Record<Style, FontFile> } => {
  const weight = (style: string): FontFile => ({
    package: `@expo-google-fonts/${name}`,
    file: `${style}/${family}_${style}.ttf`,
  });
  return {
    letters,
    files: { regular: weight('400Regular'), italic: weight('400Regular'), bold: weight('600SemiBold') },
  };
};

/** Scripts whose letters join, stack or change places. None of them has italics. */
export const shapedScripts = [
  script('noto-naskh-arabic', 'NotoNaskhArabic', /\p{scx=Arab}/u),
  script('noto-serif-hebrew', 'NotoSerifHebrew', /\p{scx=Hebr}/u),
  script('noto-serif-devanagari', 'NotoSerifDevanagari', /\p{scx=Deva}/u),
  script('noto-sans-thai', 'NotoSansThai', /[\p{scx=Thai}฿]/u),
];

/** Every unified ideograph and Extension A, in simplified and traditional forms. The sliced fonts omit rare ones. */
export const hanFile: FontFile = { package: '@embedpdf/fonts-sc', file: 'fonts/NotoSansHans-Regular.otf' };

export const regions = ['jp', 'tc', 'kr'] as const;
export type Region = (typeof regions)[number];

const sliceIndex = (region: Region): FontFile => ({
  package: `@fontsource-variable/noto-sans-${region}`,
  file: 'unicode.json',
});

/** The slices of a regional font, less its Latin and Cyrillic ones, which are named instead of numbered. */
export function slicesOf(region: Region): FontSlice[] {
  const index = sliceIndex(region);
  const rangesBySlice = z.record(z.string(), z.string()).parse(JSON.parse(readFileSync(pathOf(index), 'utf8')));
  return Object.entries(rangesBySlice)
    .filter(([slice]) => slice.startsWith('['))
    .map(([slice, ranges]) => ({
      package: index.package,
      file: `files/noto-sans-${region}-${slice.slice(1, -1)}-wght-normal.woff2`,
      ranges: ranges.split(',').map((range) => {
        const [first = '', last = first] = range.replace('U+', '').split('-');
        return { first: Number.parseInt(first, 16), last: Number.parseInt(last, 16) };
      }),
    }));
}

/** What a bundle must carry under its own node_modules: the files that can be read, and their licences. */
export function shippedFontFiles(): FontFile[] {
  return [
    ...Object.values(serifFiles),
    { ...serifFiles.regular, file: 'LICENSE_FONT' },
    ...shapedScripts.flatMap(({ files }) => [files.regular, files.bold, { ...files.regular, file: 'LICENSE_FONT' }]),
    hanFile,
    { ...hanFile, file: 'LICENSE' },
    ...regions.flatMap((region) => [
      sliceIndex(region),
      { ...sliceIndex(region), file: 'LICENSE' },
      ...slicesOf(region),
    ]),
  ];
}

/** Looks where Node would, but by path, because one of the packages does not list its fonts in `exports`. */
export function pathOf(font: FontFile): string {
  const folders = createRequire(import.meta.url).resolve.paths(font.package) ?? [];
  const path = folders.map((folder) => join(folder, font.package, font.file)).find(existsSync);
  if (!path) throw new Error(`The font file ${font.package}/${font.file} is not installed`);
  return path;
}

/** What a function that draws a PDF needs beside its code: the name in the bundle, and the path to copy from. */
export function filesForDrawing(): Record<string, string> {
  const fonts = shippedFontFiles().map((font) => [`node_modules/${font.package}/${font.file}`, pathOf(font)]);
  const fontkit = createRequire(import.meta.url).resolve('fontkit');
  // One of fontkit's dependencies reads this table from beside its own code, which is now the bundle.
  return { ...Object.fromEntries(fonts), 'data.trie': createRequire(fontkit).resolve('unicode-properties/data.trie') };
}
