/** The dates that the local stack starts with. The console reads them too, to know what it may remove. */
import type { SAMPLE_COURSES } from './sample-courses.ts';

const places = {
  BERLIN: { location: 'Berlin, Training Centre Mitte, room 2', timeZone: 'Europe/Berlin' },
  LONDON: { location: 'London, Riverside Rooms, 3rd floor', timeZone: 'Europe/London' },
  NYC: { location: 'New York, Midtown Campus, room 14', timeZone: 'America/New_York' },
  TOKYO: { location: 'Tokyo, Shinagawa Learning Centre', timeZone: 'Asia/Tokyo' },
  SYDNEY: { location: 'Sydney, Harbour Campus, room 5', timeZone: 'Australia/Sydney' },
  ONLINE: { location: 'Online', timeZone: 'America/Los_Angeles' },
};

interface Plan {
  course: keyof typeof SAMPLE_COURSES;
  place: keyof typeof places;
  inWeeks: number;
  days: number;
  capacity: number;
  allDay?: true;
  /** It meets on this many evenings, a week apart. */
  evenings?: number;
  /** Its price, by card or invoice. */
  euros?: number;
}

const plans: Plan[] = [
  { course: 'AWS-101', place: 'BERLIN', inWeeks: 6, days: 1, capacity: 2 },
  { course: 'AWS-101', place: 'NYC', inWeeks: 8, days: 1, capacity: 24 },
  { course: 'AWS-101', place: 'ONLINE', inWeeks: 11, days: 1, capacity: 60 },
  { course: 'MSG-210', place: 'LONDON', inWeeks: 7, days: 2, capacity: 16 },
  { course: 'MSG-210', place: 'TOKYO', inWeeks: 13, days: 2, capacity: 16 },
  { course: 'DDB-220', place: 'BERLIN', inWeeks: 9, days: 1, capacity: 12 },
  { course: 'TS-150', place: 'SYDNEY', inWeeks: 10, days: 3, capacity: 18 },
  { course: 'TS-150', place: 'ONLINE', inWeeks: 15, days: 3, capacity: 40 },
  { course: 'SEC-300', place: 'LONDON', inWeeks: 12, days: 1, capacity: 8 },
  { course: 'LEAD-120', place: 'NYC', inWeeks: 14, days: 2, capacity: 10, allDay: true },
  { course: 'SQL-110', place: 'LONDON', inWeeks: 10, days: 1, capacity: 14, evenings: 6 },
  { course: 'ARC-400', place: 'BERLIN', inWeeks: 8, days: 2, capacity: 12, euros: 890 },
];

export const SAMPLE_OFFERINGS = plans.map(({ place, ...plan }) => ({
  code: `${plan.course}-${place}`,
  ...places[place],
  ...plan,
}));
