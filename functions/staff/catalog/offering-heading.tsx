/** What the pages of one offering have in common. */

import type { FC } from 'hono/jsx';
import { getOfferingRoute } from '../../../shared/catalog/routes.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { type Link, PageHeading, Tabs } from '../../../shared/platform/pages/page.tsx';
import { Period } from '../../../shared/platform/pages/time.tsx';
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

export const When: FC<{ offering: OfferingView }> = ({ offering }) => (
  <Period from={offering.startsAt} to={offering.endsAt} zone={offering.timeZone} />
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
