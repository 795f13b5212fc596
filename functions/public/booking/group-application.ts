/** From what was typed into the form for several people to the page that follows it. */
import type { Context } from 'hono';
import * as z from 'zod';
import { bookGroup } from '../../../shared/booking/book-group.ts';
import { bookedBy } from '../../../shared/booking/group-rows.ts';
import {
  type Asked,
  idempotencyOf,
  objectionsOf,
  studentIn,
  type Typed,
  termsIn,
} from '../../../shared/booking/posted-application.ts';
import type { GroupBooking } from '../../../shared/booking/rules/group-booking.ts';
import { MAX_GROUP } from '../../../shared/booking/rules/registration.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { type HttpEnv, originOfRequest } from '../../../shared/platform/http/api.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { type FieldError, invalidFields, Refusal } from '../../../shared/platform/values/refusal.ts';
import { paths, type Site } from '../frame/site.tsx';
import { askedIn } from './application.ts';
import { ownsMailbox } from './pass-cookie.ts';
import { registrationHref } from './standing.tsx';

const peopleSchema = z.coerce.number().int().min(1).max(MAX_GROUP).catch(2);

/** The numbers of the people that the form shows. Each one's fields end in `.number`. */
export function peopleIn(typed: Typed, added = 0): number[] {
  return Array.from({ length: Math.min(peopleSchema.parse(typed.people) + added, MAX_GROUP) }, (_, at) => at + 1);
}

function typedFor(typed: Typed, person: number): Typed {
  const suffix = `.${person}`;
  const own = Object.entries(typed).filter(([field]) => field.endsWith(suffix));
  return Object.fromEntries(own.map(([field, value]) => [field.slice(0, -suffix.length), value]));
}

/** Leaving someone's fields empty takes them out of the booking. */
function filledIn(typed: Typed): number[] {
  const filled = peopleIn(typed).filter((person) =>
    Object.values(typedFor(typed, person)).some((text) => text?.trim()),
  );
  return filled.length > 0 ? filled : [1];
}

function about(person: number, error: FieldError): FieldError {
  return { ...error, field: `${error.field}.${person}` };
}

function bookingIn(typed: Typed, asked: Asked): GroupBooking {
  const { details } = asked.offering;
  const studentAt = (person: number) => studentIn(typedFor(typed, person), 'optional', details.questions);
  const people = filledIn(typed);
  const errors = [
    ...objectionsOf(() => studentIn(typed, 'own')),
    ...people.flatMap((person) => objectionsOf(() => studentAt(person)).map((error) => about(person, error))),
    ...objectionsOf(() => termsIn(typed, asked)),
  ];
  if (errors.length > 0) throw invalidFields(errors);
  const { name, email = '' } = studentIn(typed, 'own');
  return { contact: { name, email }, students: people.map(studentAt), split: typed.split === 'true' || undefined };
}

/** A refusal names students by their place in the booking, which leaves out the form's empty rows. */
function inFormTerms({ code, message, errors }: Refusal, typed: Typed): Refusal {
  const people = filledIn(typed);
  const placed = errors.map((error) => {
    const [, at, field = 'name'] = /^students\.(\d+)(?:\.(.+))?$/.exec(error.field) ?? [];
    const person = people[Number(at)];
    return person === undefined ? error : about(person, { ...error, field });
  });
  return new Refusal(code, message, placed);
}

export async function bookByForm(site: Site, c: Context<HttpEnv>, offering: Offering, typed: Typed): Promise<string> {
  const { store } = site;
  const asked = askedIn(c, offering);
  const booking = bookingIn(typed, asked);
  const { email } = booking.contact;
  const terms = { ...termsIn(typed, asked), idempotency: idempotencyOf('group-form', offering, typed) };
  const origin = originOfRequest(c, { role: 'anyone' });
  const answer = await bookGroup(store, offering.code, booking, terms, origin).catch((error: unknown) => {
    throw error instanceof Refusal ? inFormTerms(error, typed) : error;
  });
  if ('token' in answer) {
    const { confirmationNumber = '' } = answer.registrations[0] ?? {};
    return registrationHref({ confirmationNumber, token: answer.token }, '/group');
  }
  // The mailbox's owner need not wait for a mail, which strangers may have used up.
  const booked = (await ownsMailbox(site, c, email)) ? await bookedBy(store.table, email) : [];
  const [latest] = booked
    .map(({ value }) => value)
    .filter((each) => each.offering === offering.code && ['unverified', 'pending'].includes(each.status))
    .sort((a, b) => b.arrival.localeCompare(a.arrival));
  return latest?.group
    ? registrationHref({ ...latest, token: latest.group.token }, '/group')
    : href(paths.checkMail(offering.code));
}
