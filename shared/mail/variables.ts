import type { Notice } from '../booking/notices.ts';
import { dueOn } from '../booking/rules/charge.ts';
import { holdDeadline, isHeld } from '../booking/rules/hold.ts';
import type { Status } from '../booking/rules/registration.ts';
import { hasSeat, isLive } from '../booking/rules/registration.ts';
import { cancelDeadline } from '../booking/rules/seating.ts';
import type { Situation } from '../booking/situation.ts';
import { registrationLink } from '../booking/situation.ts';
import type { Provider } from '../platform/mail/provider.ts';
import { localPeriod, localTime } from '../platform/time/in-words.ts';
import type { Instant } from '../platform/values/fields.ts';
import { formatMoney, total } from '../platform/values/money.ts';
import { addresseeOf } from './rules/addressee.ts';
import { changesThatHold } from './rules/changes.ts';

const STANDING: Record<Status, string> = {
  pending: 'being decided',
  unverified: 'to be confirmed',
  reserved: 'has a seat once it is paid',
  confirmed: 'has a seat',
  completed: 'has completed the course',
  waitlisted: 'on the wait list',
  offered: 'is offered a seat',
  expired: 'not confirmed in time',
  cancelled: 'cancelled',
  refused: 'not registered',
};

/** All that a template can use. What does not apply is null, so that only a misspelt name is undefined. */
export function variablesFor(
  notice: Notice,
  { course, offering, registration, group }: Situation,
  provider: Provider,
  { now, passLink }: { now: Instant; passLink?: string },
): Record<string, unknown> {
  const { details } = offering;
  const { timeZone, location, startsAt } = details;
  const { confirmationNumber, status, code, charge } = registration;
  const due = total((group ?? [registration]).map(dueOn));
  const inMoney = (amount: number): string => formatMoney(amount, charge?.currency ?? 'EUR');
  const { name, email, token, shown } = addresseeOf(notice, registration);
  const cancelBy = cancelDeadline(offering, registration, now);
  const hasSeats = offering.status === 'scheduled' && (group ?? [registration]).some(hasSeat);
  // A mail to a contact names whom it is about.
  const students = group ?? (registration.sharesAddress ? [registration] : []);
  return {
    organisation: provider.organisation,
    student: { name, email: email ?? null },
    course: { code: course.code, title: course.details.title },
    offering: {
      code: offering.code,
      when: localPeriod(details),
      starts: details.allDay ? localPeriod({ ...details, endsAt: startsAt }) : localTime(startsAt, timeZone),
      location,
      sessions: (details.sessions ?? []).map((session) => ({
        when: localPeriod({ ...details, ...session }),
        location: session.location ?? null,
      })),
      joining: (hasSeats && details.joining) || null,
      cancelBy: cancelBy === undefined ? null : localTime(cancelBy, timeZone),
    },
    registration: {
      confirmationNumber,
      status,
      code: code ?? null,
      link: registrationLink(provider.publicUrl, { confirmationNumber, token }),
      offerExpiresAt: isHeld(registration) ? localTime(holdDeadline(offering, registration, now), timeZone) : null,
    },
    students: students.map((each) => ({
      name: shown(each.name),
      confirmationNumber: each.confirmationNumber,
      standing: STANDING[each.status],
    })),
    payment:
      charge && charge.method !== 'account' && charge.amount > 0
        ? {
            price: inMoney(total((group ?? [registration]).filter(isLive).map((each) => each.charge?.amount ?? 0))),
            due: due > 0 ? inMoney(due) : null,
          }
        : { price: null, due: null },
    money: {
      amount: notice.money ? formatMoney(notice.money.amount, notice.money.currency) : null,
      number: notice.money?.number ?? null,
      dueOn: notice.money?.dueOn
        ? localPeriod({ startsAt: notice.money.dueOn, endsAt: notice.money.dueOn, timeZone: 'UTC', allDay: true })
        : null,
    },
    position: notice.position ?? null,
    changes: notice.change ? changesThatHold(notice.change, details) : [],
    message: { subject: notice.message?.subject ?? null, body: notice.message?.body ?? null },
    invitationLink: notice.invitation ? `${provider.publicUrl}/offerings/${notice.invitation}` : null,
    myBookingsLink: passLink ?? null,
    verificationUrl: notice.certificate?.verificationUrl ?? null,
  };
}
