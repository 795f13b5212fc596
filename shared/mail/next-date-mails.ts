/** The mails to someone who asks for a course's next date. They belong to no registration, and hold nothing that the caller typed. */
import type { Template } from '../platform/mail/template.ts';
import { keptInOrder } from './layout/direction.ts';
import type { Labels } from './layout/html.tsx';
import type { Letterhead } from './letterhead.ts';
import { fillIn } from './render.ts';

export const nextDateMails = {
  'next-date-confirm': { name: 'Next date: please confirm', sentWhen: 'Someone asks to hear of a course’s next date' },
  'next-date-already': { name: 'Next date: already on the list', sentWhen: 'Someone who is on that list asks again' },
  'next-date': { name: 'Next date: you can book', sentWhen: 'A course that someone waits for has a free seat' },
};
export type NextDateName = keyof typeof nextDateMails;

export function isNextDate(name: string): name is NextDateName {
  return name in nextDateMails;
}

/** What follows the wording, so that no rewording can lose the consent's link or the way out. */
export interface NextDateFacts {
  course: { code: string; title: string };
  confirm?: { href: string; days: number };
  date?: { href: string; sessions: string[]; location: string };
  leave: string;
}

export function nextDateVariables({ course }: NextDateFacts, { name }: Letterhead): object {
  return { organisation: name, course };
}

export function nextDateWords(
  { subject, body }: Template,
  facts: NextDateFacts,
  letterhead: Letterhead,
): Template & { labels: Labels } {
  const { say } = letterhead;
  const { confirm, date, leave } = facts;
  const variables = nextDateVariables(facts, letterhead);
  const paragraphs = [fillIn(body, variables, say.dir)];
  const labels: Labels = new Map();
  const addLink = (lead: string, href: string, label: string, isButton = true): void => {
    paragraphs.push(`${lead}\n${href}`);
    labels.set(href, { label, isButton });
  };
  const line = (label: string, value: string): string =>
    say('mail.labelled', { label, value: say.dir === 'rtl' ? keptInOrder(value) : value });

  if (confirm) {
    addLink(say('interest.mail.confirm.link', { days: confirm.days }), confirm.href, say('interest.unverified.button'));
  }
  if (date) {
    const sessions = date.sessions.map((when, at, all) =>
      line(all.length > 1 ? say('mail.session', { number: at + 1 }) : say('mail.when'), when),
    );
    paragraphs.push([...sessions, line(say('mail.where'), date.location)].join('\n'));
    addLink(say('interest.mail.date.link'), date.href, say('catalog.action.seat'));
  }
  addLink(say('interest.mail.leave'), leave, say('interest.leave.button'), false);
  return { subject: fillIn(subject, variables, say.dir), body: paragraphs.join('\n\n'), labels };
}
