const en = {} as const;

type Translation = Record<keyof typeof en, string>;

const de: Translation = {};
const fr: Translation = {};
const es: Translation = {};
const ar: Translation = {};

export const lang = { en, de, fr, es, ar };
