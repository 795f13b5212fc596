/** States for testing the rules, built by the rules themselves. */

import { decide } from '../../shared/booking/rules/seating.ts';
import { newOffering } from '../../shared/catalog/rules/editing.ts';
import { offeringDetailsSchema } from '../../shared/catalog/rules/offering-details.ts';

export const WINTER = '2041-01-15T10:00:00.000Z';

export const detailsWith = (fields = {}) =>
  offeringDetailsSchema.parse({
    course: 'SQS',
    startsAt: '2041-07-01T09:00:00+02:00',
    endsAt: '2041-07-01T17:00:00+02:00',
    timeZone: 'Europe/Berlin',
    location: 'Room 1',
    capacity: 1,
    ...fields,
  });

export const aRequest = (name = 'Ada', requestedAt = WINTER) => ({
  confirmationNumber: '7K4M-9XQ2',
  token: 'st_secret',
  offering: 'SQS-1',
  name,
  email: 'ada@example.com',
  proven: true,
  status: 'pending',
  version: 0,
  requestedAt,
  arrival: '1',
  correlationId: 'request-1',
});

/** An offering for which this many students have registered, one after the other. */
export function given(fields, count = 0) {
  let offering = newOffering('SQS-1', detailsWith(fields));
  const students = [];
  while (students.length < count) {
    const move = decide(offering, aRequest(`Student ${students.length + 1}`), WINTER);
    offering = move.offering;
    students.push(move.registration);
  }
  return { offering, students };
}
