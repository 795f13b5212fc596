import type { FC } from 'hono/jsx';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { sessionsOf } from '../../../shared/catalog/rules/offering-details.ts';
import { formatTime, Period } from '../../../shared/platform/pages/time.tsx';

/** An offering's dates in one line. The hours from the first session's start to the last one's end would mislead. */
export const When: FC<{ offering: Offering; brief?: boolean }> = ({ offering: { details }, brief }) => {
  const { timeZone, allDay } = details;
  const sessions = sessionsOf(details);
  const { startsAt } = sessions[0] ?? details;
  const { endsAt } = sessions.at(-1) ?? details;
  const firstDay = <time datetime={startsAt}>{formatTime(startsAt, timeZone, 'day')}</time>;
  if (sessions.length === 1)
    return brief && !allDay ? firstDay : <Period from={startsAt} to={endsAt} zone={timeZone} allDay={allDay} />;
  return brief ? (
    <>
      {sessions.length} sessions from {firstDay}
    </>
  ) : (
    <>
      {sessions.length} sessions: <Period from={startsAt} to={endsAt} zone={timeZone} allDay />
    </>
  );
};
