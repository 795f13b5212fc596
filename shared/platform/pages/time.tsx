import type { Child, FC } from 'hono/jsx';
import { daysOf } from '../time/in-words.ts';
import { zonedFormat } from '../time/zoned-format.ts';

const day = { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' } as const;
const clock = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const;
const styles = {
  date: zonedFormat({ day: 'numeric', month: 'long', year: 'numeric' }),
  month: zonedFormat({ month: 'short' }),
  dayOfMonth: zonedFormat({ day: 'numeric' }),
  day: zonedFormat(day),
  clock: zonedFormat(clock),
  minute: zonedFormat({ ...day, ...clock }),
  second: zonedFormat({ ...day, ...clock, weekday: undefined, second: '2-digit' }),
};

export function formatTime(at: string, zone: string, style: keyof typeof styles): string {
  return styles[style](zone)
    .format(new Date(at))
    .replace(/^(\p{L}+),/u, '$1');
}

const Zone: FC<{ zone: string }> = ({ zone }) => <span class="zone">{zone.replaceAll('_', ' ')}</span>;

/** An instant as the clocks of `zone` show it, with the zone's name wherever a time of day appears. */
export const Time: FC<{ at: string; zone?: string; precision?: 'date' | 'minute' | 'second' }> = ({
  at,
  zone = 'UTC',
  precision = 'minute',
}) => (
  <>
    <time datetime={at}>{formatTime(at, zone, precision)}</time>
    {precision !== 'date' && (
      <>
        {' '}
        <Zone zone={zone} />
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
  if (allDay) {
    const { first, last } = daysOf({ startsAt: from, endsAt: to, timeZone: zone });
    const shown = (date: string): Child => <time datetime={date}>{formatTime(date, 'UTC', 'day')}</time>;
    return (
      <>
        {shown(first)}
        {first !== last && <> to {shown(last)}</>}
      </>
    );
  }
  const sameDay = formatTime(from, zone, 'day') === formatTime(to, zone, 'day');
  return (
    <>
      <time datetime={from}>{formatTime(from, zone, 'minute')}</time> to{' '}
      <time datetime={to}>{formatTime(to, zone, sameDay ? 'clock' : 'minute')}</time> <Zone zone={zone} />
    </>
  );
};
