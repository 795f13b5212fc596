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
import type { Instant } from '../../../shared/platform/values/fields.ts';
import { useSay } from '../frame/visitor.ts';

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

const tones: Record<Prospect, Tone> = {
  seat: 'good',
  'wait-list': 'warning',
  full: 'neutral',
  'not-yet': 'info',
  closed: 'neutral',
  'called-off': 'bad',
  'partners-only': 'neutral',
};

export const SeatsBadge: FC<{ offering: Offering; now: Instant }> = ({ offering, now }) => {
  const say = useSay();
  const prospect = prospectOf(offering, now);
  return (
    <Badge tone={tones[prospect]}>
      {prospect === 'seat'
        ? say('catalog.seatsLeft', { count: freeSeats(offering) })
        : say(`catalog.prospect.${prospect}`)}
    </Badge>
  );
};
