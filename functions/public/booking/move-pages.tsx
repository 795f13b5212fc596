/** A student moves to another date of their course: a list of dates, then a question that says what is given up. */

import type { Context } from 'hono';
import type { Child, FC } from 'hono/jsx';
import { moveRegistration } from '../../../shared/booking/move-registration.ts';
import { whyOnlyStaffMayMove } from '../../../shared/booking/rules/transfer.ts';
import { getPublishedOffering } from '../../../shared/catalog/catalog-rows.ts';
import { hasStarted, type Offering } from '../../../shared/catalog/rules/offering.ts';
import { originOfRequest } from '../../../shared/platform/http/api.ts';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading, Pagination } from '../../../shared/platform/pages/page.tsx';
import { EmptyState, Notice } from '../../../shared/platform/pages/status.tsx';
import { remembered } from '../../../shared/platform/store/remembered.ts';
import type { Page } from '../../../shared/platform/store/table.ts';
import { REFUSALS, Refusal } from '../../../shared/platform/values/refusal.ts';
import { prospectOf, SeatsBadge } from '../catalog/availability.tsx';
import { datesOf } from '../catalog/browse.ts';
import { codeInPath } from '../catalog/course-page.tsx';
import { DateButton, DateRow } from '../catalog/date-row.tsx';
import { When } from '../catalog/when.tsx';
import { readForm, type Site, show } from '../frame/site.tsx';
import { sayOf, useSay } from '../frame/visitor.ts';
import { CostOfMoving, chargeOn } from '../payments/consequences.tsx';
import { whenAndWhere } from './offering-facts.tsx';
import { registrationHref, type Standing, wayOutOf } from './standing.tsx';
import { REGISTRATION, visit } from './visit.ts';
import { ownText, weave } from './weave.tsx';

const DATES_PER_PAGE = 30;

function mayMove(standing: Standing): boolean {
  const { status, offering, now } = standing;
  const movable =
    status === 'confirmed' ? !hasStarted(offering, now) : ['waitlisted', 'offered', 'reserved'].includes(status);
  return movable && wayOutOf(standing) !== undefined;
}

const MAX_REMEMBERED = 1000;
const firstDates = new WeakMap<Site, Map<string, () => Promise<Page<Offering>>>>();

/** It only decides whether to show a link, so in a rush one reading serves all who register for the course. */
export async function hasOtherDates(site: Site, standing: Standing): Promise<boolean> {
  if (!mayMove(standing)) return false;
  const { course, offering } = standing;
  const known = firstDates.get(site) ?? new Map<string, () => Promise<Page<Offering>>>();
  if (known.size >= MAX_REMEMBERED) known.clear();
  const read = known.get(course.code) ?? remembered(site.keepSeconds, () => datesOf(site.store, course, { limit: 2 }));
  firstDates.set(site, known.set(course.code, read));
  return (await read()).items.some(({ code }) => code !== offering.code);
}

function isUpToStaff(to: Offering, standing: Standing): boolean {
  try {
    chargeOn(to, standing);
    return whyOnlyStaffMayMove(standing.offering, to, standing.registration) !== undefined;
  } catch (error) {
    if (error instanceof Refusal) return true;
    throw error;
  }
}

/** What the student would get there, if they may go. */
function placeOn(to: Offering, standing: Standing): 'seat' | 'wait-list' | undefined {
  const { offering, now } = standing;
  if (to.code === offering.code || isUpToStaff(to, standing)) return undefined;
  const prospect = prospectOf(to, now);
  return prospect === 'seat' || prospect === 'wait-list' ? prospect : undefined;
}

const Choice: FC<{ to: Offering; standing: Standing }> = ({ to, standing }) => {
  const say = useSay();
  const { registration, now } = standing;
  const place = placeOn(to, standing);
  return (
    <DateRow offering={to}>
      <SeatsBadge offering={to} now={now} />
      {place && (
        <DateButton offering={to} href={registrationHref(registration, `/move/${to.code}`)} primary={place === 'seat'}>
          {say('booking.move.choose')}
        </DateButton>
      )}
      {isUpToStaff(to, standing) && <span class="hint">{say('booking.move.ask-us')}</span>}
    </DateRow>
  );
};

const Choices: FC<{ standing: Standing; dates: Page<Offering> }> = ({ standing, dates }) => {
  const { course, offering, registration } = standing;
  const say = useSay();
  const others = dates.items.filter(({ code }) => code !== offering.code);
  return (
    <>
      <PageHeading
        eyebrow={ownText(course.details.title)}
        title={say('booking.move.title')}
        lead={weave((slot) =>
          say('booking.move.lead', { name: slot(registration.name), when: slot(<When offering={offering} />) }),
        )}
      />
      {others.length > 0 ? (
        <ul class="dates">
          {others.map((to) => (
            <Choice to={to} standing={standing} />
          ))}
        </ul>
      ) : (
        <EmptyState title={say('booking.move.none')} />
      )}
      <Pagination next={dates.next && registrationHref(registration, '/move', { cursor: dates.next })} />
      <Actions>
        <LinkButton href={registrationHref(registration)} kind="quiet">
          {say('booking.move.keep')}
        </LinkButton>
      </Actions>
    </>
  );
};

const Question: FC<{ standing: Standing; to: Offering; waits: boolean }> = ({ standing, to, waits }) => {
  const say = useSay();
  const { course, offering, registration, status } = standing;
  const losesSeat = waits && status !== 'waitlisted';
  const action = losesSeat ? 'booking.move.give-up' : 'booking.move.wait';
  return (
    <>
      <PageHeading
        eyebrow={ownText(course.details.title)}
        title={say(losesSeat ? 'booking.move.give-up-question' : 'booking.move.question')}
        lead={say(`booking.move.${status === 'waitlisted' ? 'line' : 'seat'}-to-${waits ? 'line' : 'seat'}`)}
      />
      <CostOfMoving standing={standing} to={to} waits={waits} />
      <Card title={say('booking.move.new-date')}>
        <Facts
          items={[
            ...whenAndWhere(say, to),
            [say('booking.move.ahead'), waits && to.waiting.toLocaleString(say.locale)],
            [say('booking.name'), ownText(registration.name)],
            [say('booking.move.instead'), <When offering={offering} />],
          ]}
        />
      </Card>
      <Form
        action={registrationHref(registration, `/move/${to.code}`)}
        hidden={{ status, wait: waits ? 'true' : undefined, shownAmount: chargeOn(to, standing)?.amount.toString() }}
        layout="row"
      >
        <Button kind={losesSeat ? 'danger' : 'primary'}>{say(waits ? action : 'booking.move.action')}</Button>
        <LinkButton href={registrationHref(registration)} kind="quiet">
          {say('booking.move.keep')}
        </LinkButton>
      </Form>
    </>
  );
};

/** The refusals that have words of their own. */
const REASONS = [
  'offering-full',
  'waitlist-full',
  'registration-closed',
  'already-registered',
  'cancellation-closed',
  'forbidden',
  'price-changed',
] as const;

export function serveMovePages(site: Site): void {
  const { app, store } = site;

  /** Asks about the date in the address if the student can go there, and otherwise lists the dates. */
  async function showStep(c: Context, refusal?: Refusal): Promise<Response> {
    const { standing } = await visit(store, c);
    if (!mayMove(standing) && !refusal) return c.redirect(registrationHref(standing.registration), 303);
    const say = sayOf(c);
    const title = say('booking.move.title');
    const to = c.req.param('code') ? (await getPublishedOffering(store.table, codeInPath(c))).value : undefined;
    const place = to && mayMove(standing) && placeOn(to, standing);
    const paging = { limit: DATES_PER_PAGE, cursor: c.req.query('cursor') };
    let step: Child = (
      <PageHeading
        title={title}
        actions={<a href={registrationHref(standing.registration)}>{say('booking.page.back')}</a>}
      />
    );
    if (to && place) step = <Question standing={standing} to={to} waits={place === 'wait-list'} />;
    else if (mayMove(standing))
      step = <Choices standing={standing} dates={await datesOf(store, standing.course, paging)} />;
    return show(
      site,
      c,
      { title, width: place ? 'narrow' : 'normal', status: refusal && REFUSALS[refusal.code] },
      <>
        {refusal && (
          <Notice tone="bad" title={say('booking.move.failed')}>
            <p>{say(`booking.move.${REASONS.find((code) => code === refusal.code) ?? 'changed'}`)}</p>
          </Notice>
        )}
        {step}
      </>,
    );
  }

  app.get(`${REGISTRATION}/move`, (c) => showStep(c));
  app.get(`${REGISTRATION}/move/:code`, (c) => showStep(c));

  app.post(`${REGISTRATION}/move/:code`, async (c) => {
    const { status: seen, wait, shownAmount } = await readForm(c);
    const { row, standing } = await visit(store, c);
    const order = { offering: codeInPath(c), wait: wait === 'true', byStaff: false };
    try {
      // Someone who agreed to change lines has not agreed to give up the seat that reached them meanwhile.
      if (order.wait && row.value.status !== seen && row.value.offering !== order.offering)
        throw new Refusal('wrong-status', 'The status has changed.');
      const { value: to } = await getPublishedOffering(store.table, order.offering);
      if (placeOn(to, standing) && (chargeOn(to, standing)?.amount ?? 0) > (Number(shownAmount) || 0))
        throw new Refusal('price-changed', 'That date costs more than the page said.');
      await moveRegistration(store, row, order, originOfRequest(c, { role: 'anyone' }));
      return c.redirect(registrationHref(standing.registration, '', { after: 'moving' }), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return showStep(c, error);
    }
  });
}
