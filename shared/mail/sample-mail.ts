import type { Notice } from '../booking/notices.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { newOffering } from '../catalog/rules/editing.ts';
import { paymentMails } from '../payments/mails.ts';
import type { Template } from '../platform/mail/template.ts';
import { localPeriod } from '../platform/time/in-words.ts';
import type { Letterhead } from './letterhead.ts';
import type { TemplateName, WordingName } from './mails.ts';
import { MAILS } from './mails.ts';
import {
  isNextDate,
  type NextDateFacts,
  type NextDateName,
  nextDateVariables,
  nextDateWords,
} from './next-date-mails.ts';
import { type Letter, layOut, renderLetter } from './render.ts';
import { type Variables, variablesFor } from './variables.ts';

const schedule = {
  startsAt: '2035-06-12T07:00:00.000Z',
  endsAt: '2035-06-12T15:00:00.000Z',
  timeZone: 'Europe/Berlin',
  location: 'Room 2, Harbour Street 14',
};
const earlier = {
  ...schedule,
  startsAt: '2035-06-05T07:00:00.000Z',
  endsAt: '2035-06-05T15:00:00.000Z',
  location: 'Room 1, Harbour Street 14',
};
const COURSE = { code: 'SAMPLE', title: 'First Aid at Work' };

/** Made-up data for previews and tests, with the same names that a real mail has. */
export function sampleVariables(template: TemplateName, letterhead: Letterhead): Variables {
  const registration: Registration = {
    confirmationNumber: '7K4M-9XQ2',
    token: 'sample',
    offering: 'SAMPLE-1',
    name: 'Sam Sample',
    email: 'sam@example.com',
    status: MAILS[template].sample ?? 'confirmed',
    code: template === 'refused' ? 'waitlist-full' : undefined,
    version: 1,
    requestedAt: earlier.startsAt,
    arrival: '',
    correlationId: '',
    charge:
      template in paymentMails || template === 'reserved'
        ? {
            account: '',
            method: 'card',
            currency: 'EUR',
            listed: 12_000,
            amount: 12_000,
            paid: template === 'refund' ? 12_000 : 0,
            refunded: 0,
            waived: 0,
          }
        : undefined,
    offerExpiresAt: earlier.startsAt,
  };
  const notice: Notice = {
    template,
    confirmationNumber: registration.confirmationNumber,
    offering: registration.offering,
    position: 3,
    money: { amount: 12_000, currency: 'EUR', number: 'INV-000042', dueOn: earlier.startsAt },
    change: { before: earlier, after: schedule },
    message: { subject: 'What to bring', body: 'This is where your own message goes.' },
    certificate: { file: '', verificationUrl: `${letterhead.publicUrl}/certificates/sample` },
  };
  const course = { code: COURSE.code, details: { title: COURSE.title }, version: 1, removed: false };
  const offering = newOffering(registration.offering, { course: course.code, ...schedule, capacity: 12 });
  const group =
    template === 'booked'
      ? [registration, { ...registration, confirmationNumber: 'B8RW-3HVT', name: 'Kim Sample' }]
      : undefined;
  return variablesFor(notice, { course, offering, registration, group }, letterhead, { now: earlier.startsAt });
}

function sampleNextDate(name: NextDateName, { publicUrl, say }: Letterhead): NextDateFacts {
  const href = `${publicUrl}/courses/${COURSE.code}`;
  const sessions = [localPeriod(schedule, say.locale)];
  return {
    course: COURSE,
    confirm: name === 'next-date-confirm' ? { href, days: 3 } : undefined,
    date: name === 'next-date' ? { href, sessions, location: schedule.location } : undefined,
    leave: `${href}/interest`,
  };
}

/** What a mail's wording can use, and the letter that a wording makes of it. */
export function sampleOf(
  name: WordingName,
  letterhead: Letterhead,
): { variables: object; letter(template: Template): Letter } {
  if (isNextDate(name)) {
    const facts = sampleNextDate(name, letterhead);
    return {
      variables: nextDateVariables(facts, letterhead),
      letter: (template) => layOut(nextDateWords(template, facts, letterhead), letterhead),
    };
  }
  const variables = sampleVariables(name, letterhead);
  return { variables, letter: (template) => renderLetter(template, letterhead, variables) };
}

/** Such as `student.name`. */
export function namesIn(variables: object): string[] {
  return Object.entries(variables).flatMap(([name, value]: [string, unknown]) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? namesIn(value).map((inner) => `${name}.${inner}`)
      : name,
  );
}
