import type { FC } from 'hono/jsx';
import {
  closingTime,
  freeSeats,
  hasRoomInLine,
  hasSeatForNewcomer,
  type Offering,
  whyClosed,
} from '../../../shared/catalog/rules/offering.ts';
import { Badge, type Tone } from '../../../shared/platform/pages/status.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import type { Instant } from '../../../shared/platform/values/fields.ts';

/** What a member of the public would get by registering now. */
export type Prospect = 'seat' | 'wait-list' | 'full' | 'not-yet' | 'closed' | 'called-off' | 'partners-only';

export function prospectOf(offering: Offering, now: Instant): Prospect {
  const { audience } = offering.details;
  if (offering.status === 'cancelled') return 'called-off';
  if (audience === 'partners') return 'partners-only';
  if (whyClosed(offering, now)) return now < closingTime(offering) ? 'not-yet' : 'closed';
  if (hasSeatForNewcomer(offering)) return 'seat';
  return hasRoomInLine(offering) ? 'wait-list' : 'full';
}

const badges: Record<Exclude<Prospect, 'seat'>, [Tone, string]> = {
  'wait-list': ['warning', 'Wait list open'],
  full: ['neutral', 'Full'],
  'not-yet': ['info', 'Not open yet'],
  closed: ['neutral', 'Closed'],
  'called-off': ['bad', 'Called off'],
  'partners-only': ['neutral', 'Through partners'],
};

export const SeatsBadge: FC<{ offering: Offering; now: Instant }> = ({ offering, now }) => {
  const prospect = prospectOf(offering, now);
  if (prospect === 'seat') return <Badge tone="good">{counted(freeSeats(offering), 'seat')} left</Badge>;
  const [tone, label] = badges[prospect];
  return <Badge tone={tone}>{label}</Badge>;
};
