import type { Child, FC } from 'hono/jsx';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { sessionsOf } from '../../../shared/catalog/rules/offering-details.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { Period } from '../../../shared/platform/pages/time.tsx';
import { When } from '../catalog/when.tsx';
import { ownText } from './weave.tsx';

const Sessions: FC<{ offering: Offering }> = ({ offering: { details } }) => (
  <ol class="sessions">
    {sessionsOf(details).map(({ startsAt, endsAt, location }) => (
      <li>
        <Period from={startsAt} to={endsAt} zone={details.timeZone} allDay={details.allDay} />
        {location !== details.location && <span class="hint session-place">{ownText(location)}</span>}
      </li>
    ))}
  </ol>
);

export function whenAndWhere(say: Say, offering: Offering): [string, Child][] {
  const [first, second] = sessionsOf(offering.details);
  return [
    [say('booking.when'), second ? <Sessions offering={offering} /> : <When offering={offering} />],
    [say('booking.where'), ownText(second ? offering.details.location : first?.location)],
  ];
}
