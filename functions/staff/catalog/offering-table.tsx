import type { FC } from 'hono/jsx';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { Badge, type Tone } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { formatTime } from '../../../shared/platform/pages/time.tsx';
import { Aside } from '../frame/parts.tsx';
import { offeringAt } from '../frame/paths.ts';
import { figure } from '../frame/wording.ts';

function stateOf({ status, availability, opensAt, startsAt, endsAt, audience }: OfferingView): [Tone, string] {
  const now = new Date().toISOString();
  if (status === 'cancelled') return ['bad', 'Called off'];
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
  </>
);

interface OfferingTableProps {
  offerings: OfferingView[];
  /** By course code. Not needed where all offerings are of one course. */
  titles?: Map<string, string>;
  empty: string;
}

export const OfferingTable: FC<OfferingTableProps> = ({ offerings, titles, empty }) => (
  <Table
    caption="Offerings"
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
      {
        label: 'Starts',
        cell: ({ startsAt, timeZone }) => (
          <>
            <time class="nowrap" datetime={startsAt}>
              {formatTime(startsAt, timeZone, 'minute')}
            </time>
            <Aside>{timeZone.replaceAll('_', ' ')}</Aside>
          </>
        ),
      },
      { label: 'Location', cell: ({ location }) => location },
      { label: 'Confirmed', cell: (offering) => <Seats {...offering} /> },
      { label: 'Waiting', kind: 'number', cell: ({ seats }) => figure(seats.waiting) },
      { label: 'State', cell: (offering) => <OfferingBadge offering={offering} /> },
    ]}
  />
);
