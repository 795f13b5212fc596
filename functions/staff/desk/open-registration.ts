import { getRegistrationRoute } from '../../../shared/booking/routes.ts';
import type { RegistrationView } from '../../../shared/booking/rules/registration.ts';
import { type OpenOffering, openOffering } from '../catalog/offering-heading.tsx';
import { offeringAt, registrationAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';

export interface OpenRegistration extends OpenOffering {
  registration: RegistrationView;
  params: { confirmationNumber: string };
  /** Where a form leads back to: the roster or the registration, whichever it was opened from. */
  back: string;
}

export async function openRegistration(visit: Visit): Promise<OpenRegistration> {
  const registration = await visit.api.call(getRegistrationRoute, {
    params: { confirmationNumber: visit.param('number') },
  });
  const { confirmationNumber, name } = registration;
  const open = { ...(await openOffering(visit, registration.offering)), registration, params: { confirmationNumber } };
  if (visit.query.from === 'roster') return { ...open, back: offeringAt(open.offering.code) };
  const back = registrationAt(confirmationNumber);
  return { ...open, back, trail: [...open.trail, { label: name, href: back }] };
}
