import type { FC } from 'hono/jsx';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { Badge, type Tone } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { formatTime } from '../../../shared/platform/pages/time.tsx';
import { lastMomentOf } from '../../../shared/platform/time/in-words.ts';
import { Aside } from '../frame/parts.tsx';
import { offeringAt } from '../frame/paths.ts';
import { figure } from '../frame/wording.ts';

function stateOf({ status, availability, opensAt, startsAt, endsAt, audience, draft }: OfferingView): [Tone, string] {
  const now = new Date().toISOString();
  if (status === 'cancelled') return ['bad', 'Called off'];
  if (draft) return ['warning', 'Draft'];
  if (now >= endsAt) return ['neutral', 'Over'];
  if (now >= startsAt) return ['info', 'Running'];
  if (availability === 'full') return ['warning', 'Full'];
  if (availability === 'open') return ['good', audience === 'partners' ? 'Open to partners' : 'Open'];
  return ['neutral', opensAt !== undefined && now < opensAt ? 'Not open yet' : 'Closed'];
}

export const OfferingBadge: FC<{ offering: OfferingView }> = ({ offering }) => {
  const [tone, label] = stateOf(offering);
  return <Badge tone={tone}>{label}</Badge>;
};

const Seats: FC<OfferingView> = ({ seats, capacity }) => (
  <>
    <span class="nowrap">
      {figure(seats.confirmed)} of {figure(capacity)}
    </span>
    <svg class="seats" aria-hidden="true">
      <rect width="100%" height="100%" rx="3" />
      <rect
        class="chart-bar"
        width={`${Math.min(100, (100 * seats.confirmed) / (capacity || 1))}%`}
        height="100%"
        rx="3"
      />
    </svg>
    {Boolean(seats.offered) && <Aside>{figure(seats.offered ?? 0)} on hold</Aside>}
  </>
);

/** Of a course that has begun, the office wants to know when it meets next. */
const NextMeeting: FC<OfferingView> = ({ startsAt, endsAt, timeZone, allDay, sessions = [] }) => {
  const now = new Date().toISOString();
  const next = sessions.findIndex((session) => now < session.endsAt);
  const moment = sessions[next]?.startsAt ?? startsAt;
  const show = (at: string): string => formatTime(at, timeZone, allDay ? 'day' : 'minute');
  const notes = [
    next >= 0 && `Session ${next + 1} of ${sessions.length}`,
    next < 0 && startsAt < now && now < endsAt && `Until ${show(allDay ? lastMomentOf({ startsAt, endsAt }) : endsAt)}`,
    !allDay && timeZone.replaceAll('_', ' '),
  ];
  return (
    <>
      <time class="nowrap" datetime={moment}>
        {show(moment)}
      </time>
      <Aside>{notes.filter(Boolean).join(' · ')}</Aside>
    </>
  );
};

interface OfferingTableProps {
  caption?: string;
  offerings: OfferingView[];
  /** By course code. Not needed where all offerings are of one course. */
  titles?: Map<string, string>;
  empty?: string;
}

export const OfferingTable: FC<OfferingTableProps> = ({ caption = 'Offerings', offerings, titles, empty }) => (
  <Table
    caption={caption}
    empty={empty}
    rows={offerings}
    columns={[
      {
        label: 'Offering',
        cell: ({ code, course }) => (
          <>
            <a href={offeringAt(code)}>{titles?.get(course) ?? code}</a>
            {titles && <Aside>{code}</Aside>}
          </>
        ),
      },
      { label: 'When', cell: (offering) => <NextMeeting {...offering} /> },
      { label: 'Location', cell: ({ location }) => location },
      { label: 'Confirmed', cell: (offering) => offering.status !== 'cancelled' && <Seats {...offering} /> },
      {
        label: 'Waiting',
        kind: 'number',
        cell: ({ status, seats }) => status !== 'cancelled' && figure(seats.waiting),
      },
      { label: 'State', cell: (offering) => <OfferingBadge offering={offering} /> },
    ]}
  />
);
