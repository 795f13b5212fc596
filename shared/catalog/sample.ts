/** The catalog that the local stack starts with. The console reads it too, to know what it may remove. */
export const SAMPLE_COURSES = {
  'AWS-101': {
    title: 'AWS Fundamentals',
    description:
      'Accounts, identity, networks, storage and compute in one day. You deploy a small web application and learn to read its bill. No cloud experience is needed.',
  },
  'MSG-210': {
    title: 'Messaging with Queues and Topics',
    description:
      'Design systems that keep working when a part fails. Covers ordering, retries, dead letters and repeated messages, with exercises on SQS and SNS.',
  },
  'DDB-220': {
    title: 'Data Modelling for DynamoDB',
    description:
      'Start from access patterns and arrive at keys, indexes and transactions. Bring a schema of your own for the afternoon workshop.',
  },
  'TS-150': {
    title: 'TypeScript in Practice',
    description:
      'For JavaScript developers who want the compiler on their side: narrowing, generics, checking outside data, and moving an existing code base over.',
  },
  'SEC-300': {
    title: 'Threat Modelling Workshop',
    description:
      'Find the weak points of a design before it is built. Small groups work through a real architecture and leave with a ranked list of fixes.',
  },
  'LEAD-120': {
    title: 'Leading Your First Team',
    description:
      'One-to-ones, feedback, delegation and planning for engineers who have just become leads. Mostly practice, in pairs.',
  },
  'SQL-110': {
    title: 'SQL in Six Evenings',
    description:
      'From a first SELECT to joins, grouping and window functions, with a week between evenings to try each on your own data.',
  },
};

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
];

export const SAMPLE_OFFERINGS = plans.map(({ place, ...plan }) => ({
  code: `${plan.course}-${place}`,
  ...places[place],
  ...plan,
}));
