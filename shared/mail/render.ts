import { Liquid } from 'liquidjs';
import type { Notice } from '../booking/notices.ts';
import { offerDeadline } from '../booking/rules/seating.ts';
import { registrationLink, type Situation } from '../booking/situation.ts';
import type { Provider } from '../platform/mail/provider.ts';
import type { Template } from '../platform/mail/template.ts';
import { localPeriod, localTime } from '../platform/time/in-words.ts';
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
const htmlLayout = htmlEngine.parse(htmlLayoutFile);

function changesIn({ change }: Notice): { what: string; before: string; after: string }[] {
  if (!change) return [];
  return [
    { what: 'The time', before: localPeriod(change.before), after: localPeriod(change.after) },
    { what: 'The place', before: change.before.location, after: change.after.location },
  ].filter(({ before, after }) => before !== after);
}

/** All that a template can use. What does not apply is null, so that only a misspelt name is undefined. */
export function variablesFor(
  notice: Notice,
  { course, offering, registration }: Situation,
  provider: Provider,
): Record<string, unknown> {
  const { timeZone, cancelBy, location, startsAt } = offering.details;
  const { confirmationNumber, status, code, name, email } = registration;
  return {
    organisation: provider.organisation,
    student: { name, email },
    course: { code: course.code, title: course.details.title },
    offering: {
      code: offering.code,
      when: localPeriod(offering.details),
      starts: localTime(startsAt, timeZone),
      location,
      cancelBy: cancelBy === undefined ? null : localTime(cancelBy, timeZone),
    },
    registration: {
      confirmationNumber,
      status,
      code: code ?? null,
      link: registrationLink(provider.publicUrl, registration),
      offerExpiresAt: status === 'offered' ? localTime(offerDeadline(offering, registration), timeZone) : null,
    },
    position: notice.position ?? null,
    changes: changesIn(notice),
    message: { subject: notice.message?.subject ?? null, body: notice.message?.body ?? null },
    verificationUrl: notice.certificate?.verificationUrl ?? null,
  };
}

/** Puts finished words into the two layouts. */
export function layOut({ subject, body }: Template, variables: Record<string, unknown>): Letter {
  const oneLine = subject.replace(/\s+/g, ' ').trim();
  const paragraphs = body.split(/(?:\r?\n){2,}/).map((paragraph) => paragraph.split(/\r?\n/));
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
