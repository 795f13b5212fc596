import type { Course } from '../catalog/rules/course.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import type { Registration } from './rules/registration.ts';

/** What a mail or a calendar entry is about, as it stands now. */
export interface Situation {
  course: Course;
  offering: Offering;
  registration: Registration;
}

/** The page on which a student sees and changes their registration. */
export function registrationLink(
  publicUrl: string,
  { confirmationNumber, token }: Pick<Registration, 'confirmationNumber' | 'token'>,
): string {
  return `${publicUrl}/registrations/${confirmationNumber}?token=${token}`;
}
