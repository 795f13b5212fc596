import type { FC } from 'hono/jsx';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { sessionsOf } from '../../../shared/catalog/rules/offering-details.ts';
import { Moment, Period } from '../../../shared/platform/pages/time.tsx';
import { useSay } from '../frame/visitor.ts';

/** An offering's dates in one line. The hours from the first session's start to the last one's end would mislead. */
export const When: FC<{ offering: Offering; brief?: boolean }> = ({ offering: { details }, brief }) => {
  const say = useSay();
  const { timeZone, allDay } = details;
  const sessions = sessionsOf(details);
  const { startsAt } = sessions[0] ?? details;
  const { endsAt } = sessions.at(-1) ?? details;
  const firstDay = <Moment at={startsAt} zone={timeZone} as="day" />;
  if (sessions.length === 1)
    return brief && !allDay ? firstDay : <Period from={startsAt} to={endsAt} zone={timeZone} allDay={allDay} />;
  return brief ? (
    <>
      {say('catalog.sessionsFrom', { count: sessions.length })} {firstDay}
    </>
  ) : (
    <>
      {say('catalog.sessions', { count: sessions.length })}{' '}
      <Period from={startsAt} to={endsAt} zone={timeZone} allDay />
    </>
  );
};
