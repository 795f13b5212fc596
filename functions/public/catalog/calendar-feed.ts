import ical, { ICalCalendarMethod, ICalEventTransparency } from 'ical-generator';
import { timesOf } from '../../../shared/booking/calendar.ts';
import { CALENDAR_FEED } from '../../../shared/catalog/feed-paths.ts';
import { sessionsOf } from '../../../shared/catalog/rules/offering-details.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { foldCode, HOUR, MINUTE } from '../../../shared/platform/values/fields.ts';
import { paths, type Site } from '../frame/site.tsx';
import { sayOf } from '../frame/visitor.ts';
import { languageQuery, selectDates, sharedFor } from './public-dates.ts';

const MOST_DATES = 500;
/** Keeps the answer well within Lambda's 6 MB. */
const MOST_SESSIONS = 2000;

export function serveCalendarFeed(site: Site): void {
  const { organisation, publicUrl } = site.provider;

  site.app.get(CALENDAR_FEED, async (c) => {
    const say = sayOf(c);
    const { course: only, dates } = await selectDates(site, c, MOST_DATES);
    const events = dates.flatMap(({ course, offering: { code, details, editedVersion } }) => {
      const { title } = course.details;
      const url = new URL(href(paths.offering(code), languageQuery(c)), publicUrl);
      return sessionsOf(details).map((session, at, { length: count }) => ({
        id: `${foldCode(code)}.${at + 1}@${url.host}`,
        sequence: editedVersion,
        stamp: new Date(site.store.now()),
        ...timesOf(session, details),
        summary: count > 1 ? say('calendar.session', { title, number: at + 1, count }) : title,
        location: session.location,
        url: url.href,
        // Not every calendar shows an event's own address.
        description: url.href,
        // A date on offer does not make its reader busy.
        transparency: ICalEventTransparency.TRANSPARENT,
      }));
    });
    const calendar = ical({
      prodId: { company: 'Course Manager', product: 'Catalog' },
      method: ICalCalendarMethod.PUBLISH,
      // The library writes a calendar's name as it is given.
      name: [only?.details.title, organisation]
        .filter(Boolean)
        .join(' · ')
        .replace(/[\\;,]/g, '\\$&'),
      ttl: HOUR,
      events: events.slice(0, MOST_SESSIONS),
    });
    return c.body(`${calendar.toString()}\r\n`, 200, {
      'Content-Type': 'text/calendar; charset=utf-8',
      ...sharedFor(5 * MINUTE),
    });
  });
}
