import { Liquid, type Template as Parsed } from 'liquidjs';
import type { Say } from '../languages/speak.ts';
import type { Template } from '../platform/mail/template.ts';
import { keptInOrder } from './layout/direction.ts';
import { htmlOf, type Labels } from './layout/html.tsx';
import { textOf } from './layout/text.ts';
import type { Letterhead } from './letterhead.ts';
import type { Variables } from './variables.ts';

export interface Letter {
  subject: string;
  text: string;
  html: string;
}

// Staff edit templates, so these engines read no files and stop a runaway loop.
const limits = { templates: {}, strictFilters: true, parseLimit: 20_000, renderLimit: 2000, memoryLimit: 5_000_000 };
const engines = {
  ltr: new Liquid({ ...limits, strictVariables: true }),
  rtl: new Liquid({ ...limits, strictVariables: true, outputEscape: keptInOrder }),
};

/** More than all mails in all languages have. Only drafts in the console fill it. */
const MOST_PARSED = 500;
const parsed = new Map<string, Parsed[]>();

/** Throws if the text is broken Liquid or uses a name that does not exist. */
export function fillIn(text: string, variables: object, dir: Say['dir'] = 'ltr'): string {
  if (parsed.size > MOST_PARSED) parsed.clear();
  const template = parsed.get(dir + text) ?? engines[dir].parse(text);
  parsed.set(dir + text, template);
  // A copy, because `increment` writes into what it is given.
  return String(engines[dir].renderSync(template, { ...variables }))
    .trim()
    .replace(/\n{3,}/g, '\n\n');
}

/** Puts finished words into the two layouts. With `variables`, the registration's details and its link follow them. */
export function layOut(
  { subject, ...rest }: Template & { labels?: Labels },
  letterhead: Letterhead,
  variables?: Variables,
): Letter {
  const words = { subject: subject.replace(/[^\S\u00a0]+/g, ' ').trim(), ...rest };
  return {
    subject: words.subject,
    text: textOf(words, letterhead, variables),
    html: htmlOf(words, letterhead, variables),
  };
}

export function renderLetter({ subject, body }: Template, letterhead: Letterhead, variables: Variables): Letter {
  const { dir } = letterhead.say;
  return layOut(
    { subject: fillIn(subject, variables, dir), body: fillIn(body, variables, dir) },
    letterhead,
    variables,
  );
}
