import type { FC } from 'hono/jsx';
import { daysOf, until, zoneName } from '../time/in-words.ts';
import { zonedFormat } from '../time/zoned-format.ts';
import { useWords } from './words.ts';

const day = { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' } as const;
const clock = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
const styles = {
  date: zonedFormat({ day: 'numeric', month: 'long', year: 'numeric' }),
  monthOfYear: zonedFormat({ month: 'long', year: 'numeric' }),
  month: zonedFormat({ month: 'short' }),
  dayOfMonth: zonedFormat({ day: 'numeric' }),
  day: zonedFormat(day),
  clock: zonedFormat(clock),
  minute: zonedFormat({ ...day, ...clock }),
  second: zonedFormat({ ...day, ...clock, weekday: undefined, second: '2-digit' }),
};

export function formatTime(at: string, zone: string, style: keyof typeof styles, locale = 'en-GB'): string {
  const text = styles[style](zone, locale).format(new Date(at));
  return locale === 'en-GB' ? text.replace(/^(\p{L}+),/u, '$1') : text;
}

const Zone: FC<{ at: string; zone: string }> = ({ at, zone }) => (
  <span class="zone">{zoneName(at, zone, useWords().locale).replaceAll('_', ' ')}</span>
);

/** In the page's language, without the zone's name. */
export const Moment: FC<{ at: string; zone: string; as: keyof typeof styles }> = ({ at, zone, as }) => (
  <time datetime={at}>{formatTime(at, zone, as, useWords().locale)}</time>
);

/** An instant as the clocks of `zone` show it, with the zone's name wherever a time of day appears. */
export const Time: FC<{ at: string; zone?: string; precision?: 'date' | 'minute' | 'second' }> = ({
  at,
  zone = 'UTC',
  precision = 'minute',
}) => (
  <>
    <Moment at={at} zone={zone} as={precision} />
    {precision !== 'date' && (
      <>
        {' '}
        <Zone at={at} zone={zone} />
      </>
    )}
  </>
);

export const Period: FC<{ from: string; to: string; zone: string; allDay?: boolean }> = ({
  from,
  to,
  zone,
  allDay,
}) => {
  const between = until(useWords().locale);
  if (allDay) {
    const { first, last } = daysOf({ startsAt: from, endsAt: to, timeZone: zone });
    return (
      <>
        <Moment at={first} zone="UTC" as="day" />
        {first !== last && (
          <>
            {between}
            <Moment at={last} zone="UTC" as="day" />
          </>
        )}
      </>
    );
  }
  const sameDay = formatTime(from, zone, 'day') === formatTime(to, zone, 'day');
  return (
    <>
      <Moment at={from} zone={zone} as="minute" />
      {between}
      <Moment at={to} zone={zone} as={sameDay ? 'clock' : 'minute'} /> <Zone at={from} zone={zone} />
    </>
  );
};
