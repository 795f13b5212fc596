import type { FC } from 'hono/jsx';
import { Badge } from '../platform/pages/status.tsx';

const registrationStatuses = {
  pending: ['neutral', 'Pending'],
  unverified: ['info', 'Address not confirmed'],
  reserved: ['info', 'Awaiting payment'],
  confirmed: ['good', 'Confirmed'],
  waitlisted: ['warning', 'On the wait list'],
  offered: ['info', 'Seat offered'],
  expired: ['neutral', 'Ran out'],
  cancelled: ['neutral', 'Cancelled'],
  completed: ['good', 'Completed'],
  refused: ['bad', 'Refused'],
} as const;

export const StatusBadge: FC<{ status: keyof typeof registrationStatuses; label?: string }> = ({ status, label }) => {
  const [tone, english] = registrationStatuses[status];
  return <Badge tone={tone}>{label ?? english}</Badge>;
};
