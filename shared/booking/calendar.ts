import ical, { ICalAttendeeStatus, ICalCalendarMethod, ICalEventStatus } from 'ical-generator';
import type { Provider } from '../platform/mail/provider.ts';
import type { Instant } from '../platform/values/fields.ts';
import { isLive } from './rules/registration.ts';
import type { Situation } from './situation.ts';

export interface CalendarEntry {
  method: 'REQUEST' | 'CANCEL' | 'PUBLISH';
  content: string;
}

/** A name is a quoted parameter in iCalendar, which has no way to escape a quote. */
function quotable(name: string): string {
  return name.replace(/["\\]/g, "'");
}

/**
 * The student's calendar entry. It keeps one id for life and its sequence only rises, so a calendar applies each
 * later one to the same entry. `purpose` is `download` for a file fetched from a page rather than mailed.
 */
export function calendarEntry(
  { course, offering, registration }: Situation,
  { organisation, sender }: Pick<Provider, 'organisation' | 'sender'>,
  now: Instant,
  purpose: 'mail' | 'download' = 'mail',
): CalendarEntry {
  const { confirmationNumber, status, name, email } = registration;
  const stands = isLive(registration) && offering.status === 'scheduled';
  const seated = status === 'confirmed' || status === 'completed';
  const mailed = stands ? 'REQUEST' : 'CANCEL';
  const method = purpose === 'download' ? 'PUBLISH' : mailed;
  const liveStatus = seated ? ICalEventStatus.CONFIRMED : ICalEventStatus.TENTATIVE;

  const calendar = ical({
    prodId: { company: 'Course Manager', product: 'Registration' },
    method: ICalCalendarMethod[method],
  });
  calendar.createEvent({
    id: `${confirmationNumber}.${registration.arrival}@course-manager`,
    sequence: registration.version + offering.scheduleVersion + (offering.status === 'cancelled' ? 1 : 0),
    stamp: new Date(now),
    start: new Date(offering.details.startsAt),
    end: new Date(offering.details.endsAt),
    summary: seated || !stands ? course.details.title : `Wait list: ${course.details.title}`,
    location: offering.details.location,
    // Calendars get shared, so the private link stays out.
    description: `${organisation}. Confirmation number ${confirmationNumber}.`,
    status: stands ? liveStatus : ICalEventStatus.CANCELLED,
    organizer: { name: quotable(organisation), email: sender.replyTo ?? sender.address },
    attendees:
      purpose === 'mail' ? [{ name: quotable(name), email, rsvp: false, status: ICalAttendeeStatus.ACCEPTED }] : [],
  });
  return { method, content: `${calendar.toString()}\r\n` };
}
