import type { FC } from 'hono/jsx';
import { hasSeat } from '../../../shared/booking/rules/registration.ts';
import { piecesOf } from '../../../shared/platform/mail/linked-text.ts';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { useSay } from '../frame/visitor.ts';
import type { Standing } from './standing.tsx';

/** Shows nothing to someone without a seat. */
export const JoiningDetails: FC<Standing> = (standing) => {
  const { status, details } = standing.offering;
  if (!details.joining || status !== 'scheduled' || !hasSeat(standing)) return null;
  return (
    <Card title={useSay()('booking.how-to-join')}>
      <p class="prose joining" dir="auto">
        {piecesOf(details.joining).map(({ text, href }) =>
          href ? (
            <a href={href} rel="noreferrer">
              {text}
            </a>
          ) : (
            text
          ),
        )}
      </p>
    </Card>
  );
};
