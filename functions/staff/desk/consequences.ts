/** What a change will really do, in the sentences that its dialog shows. */
import type { RegistrationView } from '../../../shared/booking/rules/registration.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';

export const hasBegun = ({ startsAt }: OfferingView): boolean => startsAt <= new Date().toISOString();

export const hasEnded = ({ endsAt }: OfferingView): boolean => endsAt <= new Date().toISOString();

export function whoIsMailed({ email, sharesAddress, contact }: RegistrationView, about = 'is told by mail'): string {
  if (email === undefined) return 'They have no email address, so they get no mail: tell them yourself.';
  return `${sharesAddress && contact ? `${contact.name}, who booked,` : 'The student'} ${about}.`;
}

/** For a seat that is given up. */
export function whereTheSeatGoes(offering: OfferingView): string {
  const { seats, capacity, closesAt = '', offerMinutes, availability } = offering;
  if (hasEnded(offering)) return 'The course is over, so nobody else gets the seat.';
  if (seats.confirmed + (seats.offered ?? 0) > capacity)
    return 'The offering is over its capacity, so no seat comes free.';
  if (seats.waiting === 0)
    return availability === 'closed' ? 'Nobody is waiting for the seat.' : 'The seat can be booked again.';
  if (hasBegun(offering) && closesAt <= new Date().toISOString())
    return 'The course has begun, so the wait list no longer moves by itself. You can give the seat to someone on it.';
  return offerMinutes === undefined ? 'The first in line gets the seat.' : 'The first in line is offered the seat.';
}

export function whatRemovalDoes(offering: OfferingView, registration: RegistrationView): string[] {
  const { name, status, position, group = [] } = registration;
  const told = status === 'unverified' ? 'No mail is sent.' : whoIsMailed(registration);
  const rest = [told, ...(group.length > 1 ? ['The others in the group keep their places.'] : [])];
  if (status === 'pending') return [`The request of ${name} is dropped before it is decided.`, ...rest];
  if (position !== undefined) return [`${name} loses place ${position} on the wait list.`, ...rest];
  const loss = hasEnded(offering)
    ? `${name} is taken off the roster, and counts as a cancellation.`
    : `${name} loses ${status === 'offered' || status === 'unverified' ? 'the seat that is on hold' : 'their seat'}.`;
  const certificate = status === 'completed' ? ['Their certificate is withdrawn.'] : [];
  return [loss, ...certificate, whereTheSeatGoes(offering), ...rest];
}

export function whoGetsTheCertificate(registration: RegistrationView): string {
  return registration.email === undefined
    ? 'They have no email address, so download the certificate from their page and hand it over.'
    : whoIsMailed(registration, 'gets the certificate by mail');
}
