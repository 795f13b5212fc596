/** What the pages of one offering have in common. */

import type { FC } from 'hono/jsx';
import { getOfferingRoute } from '../../../shared/catalog/routes.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { type Link, PageHeading, Tabs } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Period, Time } from '../../../shared/platform/pages/time.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { areaLink } from '../frame/area.ts';
import { offeringAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { OFFERINGS } from './areas.ts';
import { OfferingBadge } from './offering-table.tsx';
import { titleOf } from './titles.ts';

export interface OpenOffering {
  offering: OfferingView;
  /** Its course's. */
  title: string;
  /** For the pages below it. */
  trail: Link[];
}

export async function openOffering(visit: Visit, code = visit.param('code')): Promise<OpenOffering> {
  const offering = await visit.api.call(getOfferingRoute, { params: { code } });
  const trail = [areaLink(OFFERINGS), { label: offering.code, href: offeringAt(offering.code) }];
  return { offering, title: await titleOf(visit.api, offering.course), trail };
}

/** The offerings of these bookings, by code. Each is read once. */
export async function offeringsOf(visit: Visit, bookings: { offering: string }[]): Promise<Map<string, OpenOffering>> {
  const codes = [...new Set(bookings.map(({ offering }) => offering))];
  return new Map(await Promise.all(codes.map(async (code) => [code, await openOffering(visit, code)] as const)));
}

export const FirstDay: FC<OpenOffering> = ({ offering }) => (
  <Time at={offering.startsAt} zone={offering.timeZone} precision="date" />
);

/** Everyone who has a seat, holds one or waits for one. */
export function studentsOn({ seats }: OfferingView): number {
  return seats.confirmed + (seats.offered ?? 0) + seats.waiting;
}

export const When: FC<{ offering: OfferingView }> = ({ offering }) => (
  <Period from={offering.startsAt} to={offering.endsAt} zone={offering.timeZone} allDay={offering.allDay} />
);

/** Says which offering a form is about. */
export const OfferingLead: FC<OpenOffering> = ({ offering, title }) => (
  <>
    {title}, <When offering={offering} />
  </>
);

const TABS = { Roster: '', Attendance: '/attendance', Details: '/details', Certificates: '/certificates' };

export const OfferingHeading: FC<OpenOffering & { tab: keyof typeof TABS }> = ({ offering, title, tab }) => (
  <>
    <PageHeading
      title={
        <>
          {title} <OfferingBadge offering={offering} />
        </>
      }
      trail={[areaLink(OFFERINGS)]}
      eyebrow={offering.code}
      lead={
        <>
          <When offering={offering} />
          {offering.sessions && `, in ${counted(offering.sessions.length, 'session')}`}
          <br />
          {offering.location}
        </>
      }
      actions={
        offering.status === 'scheduled' && (
          <>
            <LinkButton href={offeringAt(offering.code, '/add')}>Add a student</LinkButton>
            <LinkButton kind="quiet" href={offeringAt(offering.code, '/announce')}>
              Write to students
            </LinkButton>
            <LinkButton kind="quiet" href={offeringAt(offering.code, '/edit')}>
              Edit
            </LinkButton>
          </>
        )
      }
    />
    {offering.draft && offering.status === 'scheduled' && (
      <Notice tone="warning" title="This is a draft">
        <p>
          Only staff can see it. <a href={offeringAt(offering.code, '/publish')}>Publish</a>
        </p>
      </Notice>
    )}
    <Tabs
      label="Offering"
      links={Object.entries(TABS).map(([label, path]) => ({
        label,
        href: offeringAt(offering.code, path),
        current: label === tab,
      }))}
    />
  </>
);
