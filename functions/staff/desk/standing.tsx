/** Where a student stands, in the same words on every list. */
import type { FC } from 'hono/jsx';
import { sessionsAttended } from '../../../shared/booking/rules/attendance.ts';
import type { RegistrationView } from '../../../shared/booking/rules/registration.ts';
import { StatusBadge } from '../../../shared/booking/status-badge.tsx';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { sessionsOf } from '../../../shared/catalog/rules/offering-details.ts';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { Aside } from '../frame/parts.tsx';

export const Status: FC<RegistrationView> = ({ status, code }) => {
  if (code === 'unverified') return <Badge>Never confirmed</Badge>;
  return code === 'called-off' ? <Badge>Called off</Badge> : <StatusBadge status={status} />;
};

export const Standing: FC<RegistrationView> = (registration) => (
  <>
    <Status {...registration} />
    {registration.position && <Aside>number {registration.position} in line</Aside>}
  </>
);

export function attendanceInWords(offering: OfferingView, registration: RegistrationView): string | undefined {
  if (!registration.attendance?.length) return undefined;
  const { length } = sessionsOf(offering);
  const attended = sessionsAttended(registration);
  if (length > 1) return `Came to ${attended} of ${length} sessions`;
  return attended > 0 ? 'Came' : 'Did not come';
}
