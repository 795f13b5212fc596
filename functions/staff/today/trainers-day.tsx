import type { FC } from 'hono/jsx';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { ownOfferingsRoute } from '../../../shared/desk/roster-routes.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { EmptyState } from '../../../shared/platform/pages/status.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { DAY, plusSeconds } from '../../../shared/platform/values/fields.ts';
import { When } from '../catalog/offering-heading.tsx';
import { OfferingTable } from '../catalog/offering-table.tsx';
import { titlesOf } from '../catalog/titles.ts';
import { OVERVIEW } from '../frame/area.ts';
import { Unseen } from '../frame/parts.tsx';
import { offeringAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';

const PAST_DAYS = 60;

const AtHand: FC<{ offering: OfferingView; title?: string }> = ({ offering, title = offering.course }) => (
  <Card title={title}>
    <p>
      <When offering={offering} />
      <br />
      {offering.location} · {counted(offering.seats.confirmed, 'student')}
    </p>
    <Actions>
      <LinkButton href={offeringAt(offering.code, '/attendance')}>
        Take attendance<Unseen>of {offering.code}</Unseen>
      </LinkButton>
      <LinkButton kind="quiet" href={offeringAt(offering.code)}>
        Roster<Unseen>of {offering.code}</Unseen>
      </LinkButton>
    </Actions>
  </Card>
);

export async function showTrainersDay(visit: Visit): Promise<Response> {
  const now = new Date().toISOString();
  const { items } = await visit.api.call(ownOfferingsRoute, { query: { from: plusSeconds(now, -PAST_DAYS * DAY) } });
  const titles = await titlesOf(visit.api, items);
  const ahead = items.filter(({ endsAt }) => now < endsAt);
  const atHand = ahead.filter(({ status, startsAt }) => status === 'scheduled' && startsAt < plusSeconds(now, DAY));
  const lists = {
    'Coming up': ahead.filter((offering) => !atHand.includes(offering)),
    'Recently over': items.filter(({ endsAt }) => endsAt <= now).reverse(),
  };
  return visit.show(
    OVERVIEW.label,
    <>
      <PageHeading title="Your offerings" />
      {items.length === 0 && (
        <EmptyState title="You have no offering at the moment">
          <p>They appear here once the office names you as their trainer.</p>
        </EmptyState>
      )}
      {atHand.map((offering) => (
        <AtHand offering={offering} title={titles.get(offering.course)} />
      ))}
      {Object.entries(lists).map(
        ([title, offerings]) =>
          offerings.length > 0 && (
            <Section title={title}>
              <OfferingTable caption={title} offerings={offerings} titles={titles} />
            </Section>
          ),
      )}
    </>,
  );
}
