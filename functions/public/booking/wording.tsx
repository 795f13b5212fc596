/** Where a registration stands, in the student's words. */
import type { Child, FC } from 'hono/jsx';
import { mustPayFirst } from '../../../shared/booking/rules/charge.ts';
import { holdDeadline, isAnswered, isHeld } from '../../../shared/booking/rules/hold.ts';
import type { Ending } from '../../../shared/booking/rules/registration.ts';
import { StatusBadge } from '../../../shared/booking/status-badge.tsx';
import { lineStopsAt } from '../../../shared/catalog/rules/offering.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { Badge, type Tone } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { useSay } from '../frame/visitor.ts';
import { awaitsAnswer, mayVerify, type Standing } from './standing.tsx';
import { weave } from './weave.tsx';

export interface Wording {
  tone: Tone;
  headline: string;
  detail: Child;
}

export const StandingBadge: FC<Standing> = ({ status, ending }) => {
  const say = useSay();
  return ending === 'unverified' ? (
    <Badge>{say('booking.status.lapsed')}</Badge>
  ) : (
    <StatusBadge status={status} label={say(`booking.status.${status}`)} />
  );
};

export const HoldEnd: FC<Standing> = ({ offering, registration, now }) => (
  <strong>
    <Time at={holdDeadline(offering, registration, now)} zone={offering.details.timeZone} />
  </strong>
);

export function eyebrowOf(say: Say, { booker, registration }: Standing): Child {
  return booker
    ? weave((slot) => say('booking.page.theirs', { name: slot(registration.name) }))
    : say('booking.page.yours');
}

/** A payment that has left the payer and has not settled the seat yet. */
export function paymentUnderWay(
  standing: Standing,
  checking: boolean,
): 'checking' | 'processing' | 'received' | undefined {
  const { status, registration } = standing;
  if (checking) return 'checking';
  if (status !== 'reserved') return undefined;
  if (isAnswered(registration)) return 'received';
  return registration.charge?.processing ? 'processing' : undefined;
}

function endingWording(say: Say, ending: Ending | undefined): Wording {
  const worded = (tone: Tone, headline: string, detail: string): Wording => ({ tone, headline, detail });
  switch (ending) {
    case undefined:
    case 'erased':
      return worded('neutral', say('booking.headline.cancelled'), say(`booking.detail.${ending ?? 'cancelled'}`));
    case 'declined':
    case 'unpaid':
      return worded('neutral', say(`booking.headline.${ending}`), say(`booking.detail.${ending}`));
    case 'unverified':
      return worded('neutral', say('booking.headline.lapsed'), say('booking.detail.lapsed'));
    case 'called-off':
      return worded('bad', say('booking.obstacle.called-off'), say('booking.detail.called-off'));
    case 'waitlist-full':
    case 'not-enough-seats':
    case 'registration-closed':
      return worded('bad', say('booking.headline.refused'), say(`booking.detail.${ending}`));
  }
}

function waitingDetail(say: Say, { offering, registration, position = 0, now }: Standing): Child {
  if (now >= lineStopsAt(offering)) return say('booking.detail.line-stopped');
  const unpaid = offering.details.offerMinutes === undefined ? 'waitlisted' : 'waitlisted-offer';
  const next = mustPayFirst(registration) ? 'waitlisted-pay' : unpaid;
  const place = <strong>{say('booking.detail.position', { position })}</strong>;
  return weave((slot) => say(`booking.detail.${next}`, { place: slot(place) }));
}

export function wordingOf(say: Say, standing: Standing, checking = false): Wording {
  const { status, ending, registration } = standing;
  const plain = (
    tone: Tone,
    key: 'answered' | 'pending' | 'not-yours-to-confirm' | 'confirmed' | 'completed' | 'expired',
  ): Wording => ({
    tone,
    headline: say(`booking.headline.${key}`),
    detail: say(`booking.detail.${key}`),
  });
  const until = (key: 'reserved' | 'offered' | 'keeping-seat' | 'keeping-place'): Child =>
    weave((slot) => say(`booking.detail.${key}`, { until: slot(<HoldEnd {...standing} />) }));

  const payment = paymentUnderWay(standing, checking);
  if (payment) return { tone: 'info', headline: say(`pay.${payment}.headline`), detail: say(`pay.${payment}.detail`) };
  if (isHeld(standing) && !awaitsAnswer(standing)) return plain('info', 'answered');
  switch (status) {
    case 'pending':
      return plain('info', status);
    case 'unverified':
      return mayVerify(standing)
        ? {
            tone: 'info',
            headline: say('booking.headline.unverified'),
            detail: until(`keeping-${registration.hold?.keeps ?? 'seat'}`),
          }
        : plain('info', 'not-yours-to-confirm');
    case 'reserved':
    case 'offered':
      return { tone: 'info', headline: say(`booking.headline.${status}`), detail: until(status) };
    case 'confirmed':
    case 'completed':
      return plain('good', status);
    case 'waitlisted':
      return { tone: 'warning', headline: say('booking.headline.waitlisted'), detail: waitingDetail(say, standing) };
    case 'expired':
      return ending ? endingWording(say, ending) : plain('neutral', status);
    case 'cancelled':
    case 'refused':
      return endingWording(say, ending);
  }
}
