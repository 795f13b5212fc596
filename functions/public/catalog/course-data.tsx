import { raw } from 'hono/html';
import type { FC } from 'hono/jsx';
import { summaryOf } from '../../../shared/catalog/description.tsx';
import type { Course } from '../../../shared/catalog/rules/course.ts';
import { isOnline } from '../../../shared/catalog/rules/filter.ts';
import { closingTime, freeSeats, type Offering } from '../../../shared/catalog/rules/offering.ts';
import { amountAt } from '../../../shared/catalog/rules/price.ts';
import { picturePath } from '../../../shared/organisation/pictures.ts';
import type { Provider } from '../../../shared/platform/mail/provider.ts';
import { daysOf } from '../../../shared/platform/time/in-words.ts';
import type { Instant } from '../../../shared/platform/values/fields.ts';
import { decimalText } from '../../../shared/platform/values/money.ts';
import { paths } from '../frame/site.tsx';
import { prospectOf } from './availability.tsx';

export interface CourseDate {
  offering: Offering;
  /** Their names. */
  trainers: string[];
}

/** schema.org takes a date without a time for a whole day. */
function spanOf({ details }: Offering, { startsAt, endsAt }: { startsAt: Instant; endsAt: Instant }): object {
  if (!details.allDay) return { startDate: startsAt, endDate: endsAt };
  const { first, last } = daysOf({ startsAt, endsAt, timeZone: details.timeZone });
  return { startDate: first, endDate: last };
}

function instanceOf({ offering, trainers }: CourseDate, name: string, publicUrl: string, now: Instant): object {
  const { sessions, location, capacity, opensAt, price } = offering.details;
  const url = publicUrl + paths.offering(offering.code);
  const prospect = prospectOf(offering, now);
  const unavailable = prospect === 'wait-list' || prospect === 'full' ? 'SoldOut' : 'OutOfStock';
  return {
    '@type': 'CourseInstance',
    name,
    url,
    ...spanOf(offering, offering.details),
    location,
    courseMode: isOnline(location) ? 'online' : 'onsite',
    instructor: trainers.length > 0 ? trainers.map((person) => ({ '@type': 'Person', name: person })) : undefined,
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
      price: price && decimalText(amountAt(price, now), price.currency),
      priceCurrency: price?.currency,
      validFrom: opensAt,
      validThrough: closingTime(offering),
    },
  };
}

/** schema.org Course data for search engines. */
export const CourseData: FC<{ course: Course; dates: CourseDate[]; provider: Provider; now: Instant }> = ({
  course: { code, details },
  dates,
  provider: { organisation, publicUrl },
  now,
}) => {
  const data = {
    '@context': 'https://schema.org',
    '@type': 'Course',
    name: details.title,
    description: details.description && summaryOf(details.description),
    image: details.picture && publicUrl + picturePath(details.picture),
    courseCode: code,
    url: publicUrl + paths.course(code),
    provider: { '@type': 'Organization', name: organisation, url: publicUrl },
    hasCourseInstance: dates.map((date) => instanceOf(date, details.title, publicUrl, now)),
  };
  // HTML escapes mean nothing inside a script element, so "</script>" in a title is disarmed in JSON's own way.
  return <script type="application/ld+json">{raw(JSON.stringify(data).replaceAll('<', '\\u003c'))}</script>;
};
