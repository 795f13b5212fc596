import { raw } from 'hono/html';
import type { FC } from 'hono/jsx';
import type { Course } from '../../../shared/catalog/rules/course.ts';
import { closingTime, freeSeats, type Offering } from '../../../shared/catalog/rules/offering.ts';
import type { Provider } from '../../../shared/platform/mail/provider.ts';
import { daysOf } from '../../../shared/platform/time/in-words.ts';
import type { Instant } from '../../../shared/platform/values/fields.ts';
import { paths } from '../frame/site.tsx';
import { prospectOf } from './availability.tsx';

/** schema.org takes a date without a time for a whole day. */
function spanOf({ details }: Offering, { startsAt, endsAt }: { startsAt: Instant; endsAt: Instant }): object {
  if (!details.allDay) return { startDate: startsAt, endDate: endsAt };
  const { first, last } = daysOf({ startsAt, endsAt, timeZone: details.timeZone });
  return { startDate: first, endDate: last };
}

function instanceOf(offering: Offering, name: string, publicUrl: string, now: Instant): object {
  const { sessions, location, capacity, opensAt } = offering.details;
  const url = publicUrl + paths.offering(offering.code);
  const prospect = prospectOf(offering, now);
  const unavailable = prospect === 'wait-list' || prospect === 'full' ? 'SoldOut' : 'OutOfStock';
  return {
    '@type': 'CourseInstance',
    name,
    url,
    ...spanOf(offering, offering.details),
    location,
    subEvent: sessions?.map((session) => ({
      '@type': 'Event',
      name,
      ...spanOf(offering, session),
      location: session.location ?? location,
    })),
    maximumAttendeeCapacity: capacity,
    remainingAttendeeCapacity: offering.waiting > 0 ? 0 : freeSeats(offering),
    offers: {
      '@type': 'Offer',
      url,
      availability: `https://schema.org/${prospect === 'seat' ? 'InStock' : unavailable}`,
      validFrom: opensAt,
      validThrough: closingTime(offering),
    },
  };
}

/** schema.org Course data for search engines. */
export const CourseData: FC<{ course: Course; dates: Offering[]; provider: Provider; now: Instant }> = ({
  course: { code, details },
  dates,
  provider: { organisation, publicUrl },
  now,
}) => {
  const data = {
    '@context': 'https://schema.org',
    '@type': 'Course',
    name: details.title,
    description: details.description,
    courseCode: code,
    url: publicUrl + paths.course(code),
    provider: { '@type': 'Organization', name: organisation, url: publicUrl },
    hasCourseInstance: dates.map((offering) => instanceOf(offering, details.title, publicUrl, now)),
  };
  // HTML escapes mean nothing inside a script element, so "</script>" in a title is disarmed in JSON's own way.
  return <script type="application/ld+json">{raw(JSON.stringify(data).replaceAll('<', '\\u003c'))}</script>;
};
