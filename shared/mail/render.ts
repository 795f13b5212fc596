import { Liquid } from 'liquidjs';
import { piecesOf } from '../platform/mail/linked-text.ts';
import type { Template } from '../platform/mail/template.ts';
import htmlLayoutFile from './templates/layout.html.liquid?raw';
import textLayoutFile from './templates/layout.text.liquid?raw';

export interface Letter {
  subject: string;
  text: string;
  html: string;
}

// Staff edit templates, so these engines read no files and stop a runaway loop.
const limits = { templates: {}, strictFilters: true, parseLimit: 20_000, renderLimit: 2000, memoryLimit: 5_000_000 };
const words = new Liquid({ ...limits, strictVariables: true });
const textEngine = new Liquid(limits);
const htmlEngine = new Liquid({ ...limits, outputEscape: 'escape' });
const textLayout = textEngine.parse(textLayoutFile);
htmlEngine.registerFilter('lines', (text: unknown) => String(text).split(/\r?\n/).map(piecesOf));
const htmlLayout = htmlEngine.parse(htmlLayoutFile);

/** Puts finished words into the two layouts. */
export function layOut({ subject, body }: Template, variables: Record<string, unknown>): Letter {
  const oneLine = subject.replace(/\s+/g, ' ').trim();
  const paragraphs = body.split(/(?:\r?\n){2,}/);
  const scope = { ...variables, subject: oneLine, body, paragraphs };
  return {
    subject: oneLine,
    text: `${String(textEngine.renderSync(textLayout, scope)).trim()}\n`,
    html: String(htmlEngine.renderSync(htmlLayout, scope)),
  };
}

/** Throws if the text is broken Liquid or uses a name that does not exist. */
export function fillIn(text: string, variables: Record<string, unknown>): string {
  return String(words.parseAndRenderSync(text, variables))
    .trim()
    .replace(/\n{3,}/g, '\n\n');
}

export function renderLetter({ subject, body }: Template, variables: Record<string, unknown>): Letter {
  return layOut({ subject: fillIn(subject, variables), body: fillIn(body, variables) }, variables);
}
