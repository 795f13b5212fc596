import ical, { ICalAttendeeStatus, ICalCalendarMethod, ICalEventStatus } from 'ical-generator';
import { inLanguage } from '../catalog/rules/course.ts';
import type { OfferingDetails, Session } from '../catalog/rules/offering-details.ts';
import { sessionsOf } from '../catalog/rules/offering-details.ts';
import { speak } from '../languages/speak.ts';
import type { Provider } from '../platform/mail/provider.ts';
import { daysOf } from '../platform/time/in-words.ts';
import type { Instant } from '../platform/values/fields.ts';
import { asciiAddress, DAY, plusSeconds } from '../platform/values/fields.ts';
import { hasLapsed } from './rules/hold.ts';
import { isInLine } from './rules/move.ts';
import { hasSeat, isLive } from './rules/registration.ts';
import type { Situation } from './situation.ts';

export interface CalendarEntry {
  method: 'REQUEST' | 'CANCEL' | 'PUBLISH';
  content: string;
}

/** A name is a quoted parameter in iCalendar, which has no way to escape a quote. */
function quotable(name: string): string {
  return name.replace(/["\\]/g, "'");
}

/** A calendar takes a whole day as a date, and its end as the day after. */
export function timesOf(
  { startsAt, endsAt }: Session,
  { allDay, timeZone }: OfferingDetails,
): { start: Date; end: Date; allDay?: boolean } {
  if (!allDay) return { start: new Date(startsAt), end: new Date(endsAt) };
  const { first, last } = daysOf({ startsAt, endsAt, timeZone });
  return { start: new Date(first), end: new Date(plusSeconds(last, DAY)), allDay };
}

/** An address is a URI here, and the library writes it as it is given. */
function asUri(email: string): string {
  return (asciiAddress(email) ?? email).split('@').map(encodeURIComponent).join('@');
}

/**
 * The student's calendar entries, one for each session. Each keeps its id for life and its sequence only rises, also
 * across a move, so a calendar applies each later one to the same entry. `purpose` is `download` for a file fetched
 * from a page rather than mailed.
 */
export function calendarEntry(
  { course, offering, registration }: Situation,
  { organisation, sender }: Pick<Provider, 'organisation' | 'sender'>,
  now: Instant,
  purpose: 'mail' | 'download' = 'mail',
): CalendarEntry {
  const { confirmationNumber, name, email, moved } = registration;
  const sessions = sessionsOf(offering.details);
  const entries = Math.max(sessions.length, offering.mostSessions ?? 1, moved?.sessions ?? 1);
  const stands = isLive(registration) && offering.status === 'scheduled' && !hasLapsed(offering, registration, now);
  const seated = hasSeat(registration);
  const mailed = stands ? 'REQUEST' : 'CANCEL';
  // An invitation may hold only one event.
  const method = purpose === 'download' || entries > 1 ? 'PUBLISH' : mailed;
  const liveStatus = seated ? ICalEventStatus.CONFIRMED : ICalEventStatus.TENTATIVE;
  const say = speak(registration.language);
  const courseTitle = inLanguage(course, say.language).details.title;
  const title = isInLine(registration) && stands ? say('calendar.waiting', { title: courseTitle }) : courseTitle;

  const calendar = ical({
    prodId: { company: 'Course Manager', product: 'Registration' },
    method: ICalCalendarMethod[method],
  });
  for (let at = 0; at < entries; at += 1) {
    const session = sessions[at];
    calendar.createEvent({
      id: `${confirmationNumber}.${registration.arrival}${at > 0 ? `.${at + 1}` : ''}@course-manager`,
      sequence:
        registration.version +
        offering.scheduleVersion +
        (moved?.scheduleVersion ?? 0) +
        (offering.status === 'cancelled' ? 1 : 0),
      stamp: new Date(now),
      ...timesOf(session ?? offering.details, offering.details),
      summary:
        session && sessions.length > 1
          ? say('calendar.session', { title, number: at + 1, count: sessions.length })
          : title,
      location: session?.location,
      // Calendars get shared, so the private link and the joining details stay out.
      description: say('calendar.description', { organisation, number: confirmationNumber }),
      status: stands && session ? liveStatus : ICalEventStatus.CANCELLED,
      organizer: { name: quotable(organisation), email: asUri(sender.replyTo ?? sender.address) },
      attendees:
        method === 'PUBLISH' || email === undefined
          ? []
          : [{ name: quotable(name), email: asUri(email), rsvp: false, status: ICalAttendeeStatus.ACCEPTED }],
    });
  }
  return { method, content: `${calendar.toString()}\r\n` };
}
