import type { Notice } from '../booking/notices.ts';
import { dueOn } from '../booking/rules/charge.ts';
import { holdDeadline, isHeld } from '../booking/rules/hold.ts';
import type { Status } from '../booking/rules/registration.ts';
import { hasSeat, isLive } from '../booking/rules/registration.ts';
import { cancelDeadline } from '../booking/rules/seating.ts';
import type { Situation } from '../booking/situation.ts';
import { registrationLink } from '../booking/situation.ts';
import { inLanguage } from '../catalog/rules/course.ts';
import { localDay, localPeriod, localTime } from '../platform/time/in-words.ts';
import type { Instant } from '../platform/values/fields.ts';
import { formatMoney, total } from '../platform/values/money.ts';
import type { Letterhead } from './letterhead.ts';
import { addresseeOf } from './rules/addressee.ts';
import { changesThatHold } from './rules/changes.ts';

/** All that a template can use. What does not apply is null, so that only a misspelt name is undefined. */
export interface Variables {
  organisation: string;
  greeting: string;
  student: { name: string; email: string | null };
  course: { code: string; title: string };
  offering: {
    code: string;
    when: string;
    starts: string;
    location: string;
    sessions: { when: string; location: string | null }[];
    joining: string | null;
    cancelBy: string | null;
  };
  registration: {
    confirmationNumber: string;
    status: Status;
    code: string | null;
    link: string;
    offerExpiresAt: string | null;
  };
  students: { name: string; confirmationNumber: string; standing: string }[];
  payment: { price: string | null; due: string | null; cameLate: boolean };
  money: { amount: string | null; number: string | null; dueOn: string | null };
  position: number | null;
  changes: { what: string; before: string; after: string }[];
  message: { subject: string | null; body: string | null };
  invitationLink: string | null;
  myBookingsLink: string | null;
  verificationUrl: string | null;
}

export function variablesFor(
  notice: Notice,
  { course, offering, registration, group }: Situation,
  { say, link, publicUrl, name: organisation }: Letterhead,
  { now, passLink }: { now: Instant; passLink?: string },
): Variables {
  const { locale } = say;
  const { details } = offering;
  const { timeZone, location, startsAt } = details;
  const { confirmationNumber, status, code, charge } = registration;
  const due = total((group ?? [registration]).map(dueOn));
  const inMoney = (amount: number): string => formatMoney(amount, charge?.currency ?? 'EUR', locale);
  const { name, email, token, shown } = addresseeOf(notice, registration);
  const cancelBy = cancelDeadline(offering, registration, now);
  const hasSeats = offering.status === 'scheduled' && (group ?? [registration]).some(hasSeat);
  // A mail to a contact names whom it is about.
  const students = group ?? (registration.sharesAddress ? [registration] : []);
  return {
    organisation,
    greeting: name === undefined ? say('mail.greetingUnnamed') : say('mail.greeting', { name }),
    student: { name: name ?? say('mail.unnamed'), email: email ?? null },
    course: { code: course.code, title: inLanguage(course, say.language).details.title },
    offering: {
      code: offering.code,
      when: localPeriod(details, locale),
      starts: details.allDay ? localDay(startsAt, timeZone, locale) : localTime(startsAt, timeZone, locale),
      location,
      sessions: (details.sessions ?? []).map((session) => ({
        when: localPeriod({ ...details, ...session }, locale),
        location: session.location ?? null,
      })),
      joining: (hasSeats && details.joining) || null,
      cancelBy: cancelBy === undefined ? null : localTime(cancelBy, timeZone, locale),
    },
    registration: {
      confirmationNumber,
      status,
      code: code ?? null,
      link: link(registrationLink(publicUrl, { confirmationNumber, token })),
      offerExpiresAt: isHeld(registration)
        ? localTime(holdDeadline(offering, registration, now), timeZone, locale)
        : null,
    },
    students: students.map((each) => ({
      name: shown(each.name) ?? say('mail.unnamed'),
      confirmationNumber: each.confirmationNumber,
      standing: say(`mail.standing.${each.status}`),
    })),
    payment:
      charge && charge.method !== 'account' && charge.amount > 0
        ? {
            price: inMoney(total((group ?? [registration]).filter(isLive).map((each) => each.charge?.amount ?? 0))),
            due: due > 0 ? inMoney(due) : null,
            // Whoever moved here had paid before.
            cameLate: code === 'unpaid' && !registration.moved,
          }
        : { price: null, due: null, cameLate: false },
    money: {
      amount: notice.money ? formatMoney(notice.money.amount, notice.money.currency, locale) : null,
      number: notice.money?.number ?? null,
      dueOn: notice.money?.dueOn ? localDay(notice.money.dueOn, 'UTC', locale) : null,
    },
    position: notice.position ?? null,
    changes: (notice.change ? changesThatHold(notice.change, details, locale) : []).map(({ what, before, after }) => ({
      what: typeof what === 'number' ? say('mail.session', { number: what }) : say(`mail.change.${what}`),
      before: before ?? say('mail.change.unplanned'),
      after: after ?? say('mail.change.cancelled'),
    })),
    message: { subject: notice.message?.subject ?? null, body: notice.message?.body ?? null },
    invitationLink: notice.invitation ? link(`${publicUrl}/offerings/${notice.invitation}`) : null,
    myBookingsLink: passLink ? link(passLink) : null,
    verificationUrl: notice.certificate ? link(notice.certificate.verificationUrl) : null,
  };
}
