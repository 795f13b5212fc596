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
import type { Page, Store } from '../../../shared/platform/store/table.ts';
import { REFUSALS, Refusal, type RefusalCode } from '../../../shared/platform/values/refusal.ts';
import { prospectOf, SeatsBadge } from '../catalog/availability.tsx';
import { datesOf } from '../catalog/browse.ts';
import { codeInPath } from '../catalog/course-page.tsx';
import { DateButton, DateRow } from '../catalog/date-row.tsx';
import { When } from '../catalog/when.tsx';
import { readForm, type Site, show } from '../frame/site.tsx';
import { whenAndWhere } from './offering-facts.tsx';
import { mayCancel, registrationHref, type Standing } from './standing.tsx';
import { REGISTRATION, visit } from './visit.ts';

const DATES_PER_PAGE = 30;

function mayMove(standing: Standing): boolean {
  const { status, offering, now } = standing;
  const movable = status === 'confirmed' ? !hasStarted(offering, now) : status === 'waitlisted' || status === 'offered';
  return movable && mayCancel(standing);
}

export async function hasOtherDates(store: Store, standing: Standing): Promise<boolean> {
  if (!mayMove(standing)) return false;
  const { items } = await datesOf(store, standing.course, { limit: 2 });
  return items.some(({ code }) => code !== standing.offering.code);
}

/** What the student would get there, if they may go. */
function placeOn(to: Offering, { offering, registration, now }: Standing): 'seat' | 'wait-list' | undefined {
  if (to.code === offering.code || whyOnlyStaffMayMove(offering, to, registration)) return undefined;
  const prospect = prospectOf(to, now);
  return prospect === 'seat' || prospect === 'wait-list' ? prospect : undefined;
}

const Choice: FC<{ to: Offering; standing: Standing }> = ({ to, standing }) => {
  const { offering, registration, now } = standing;
  const place = placeOn(to, standing);
  return (
    <DateRow offering={to}>
      <SeatsBadge offering={to} now={now} />
      {place && (
        <DateButton offering={to} href={registrationHref(registration, `/move/${to.code}`)} primary={place === 'seat'}>
          Choose
        </DateButton>
      )}
      {whyOnlyStaffMayMove(offering, to, registration) && <span class="hint">Write to us to move here.</span>}
    </DateRow>
  );
};

const Choices: FC<{ standing: Standing; dates: Page<Offering> }> = ({ standing, dates }) => {
  const { course, offering, registration } = standing;
  const others = dates.items.filter(({ code }) => code !== offering.code);
  return (
    <>
      <PageHeading
        eyebrow={course.details.title}
        title="Move to another date"
        lead={
          <>
            {registration.name} is now registered for <When offering={offering} />.
          </>
        }
      />
      {others.length > 0 ? (
        <ul class="dates">
          {others.map((to) => (
            <Choice to={to} standing={standing} />
          ))}
        </ul>
      ) : (
        <EmptyState title="No other dates are planned yet" />
      )}
      <Pagination next={dates.next && registrationHref(registration, '/move', { cursor: dates.next })} />
      <Actions>
        <LinkButton href={registrationHref(registration)} kind="quiet">
          Keep my date
        </LinkButton>
      </Actions>
    </>
  );
};

function consequenceOf({ status }: Standing, waits: boolean): string {
  if (status === 'waitlisted') {
    return waits
      ? 'You give up your place in line, and start at the back of the wait list for the new date.'
      : 'You get a seat on the new date, and give up your place in line for the old one.';
  }
  return waits
    ? 'The new date is full. You give up your seat now, and have no seat on either date until one comes free for you. That may not happen.'
    : 'You get a seat on the new date, and your old seat goes to someone else.';
}

const Question: FC<{ standing: Standing; to: Offering; waits: boolean }> = ({ standing, to, waits }) => {
  const { course, offering, registration, status } = standing;
  const losesSeat = waits && status !== 'waitlisted';
  const action = losesSeat ? 'Give up my seat and wait' : 'Join this wait list';
  return (
    <>
      <PageHeading
        eyebrow={course.details.title}
        title={losesSeat ? 'Give up your seat and wait for this date?' : 'Move to this date?'}
        lead={consequenceOf(standing, waits)}
      />
      <Card title="The new date">
        <Facts
          items={[
            ...whenAndWhere(to),
            ['People ahead of you', waits && to.waiting],
            ['Name', registration.name],
            ['Instead of', <When offering={offering} />],
          ]}
        />
      </Card>
      <Form
        action={registrationHref(registration, `/move/${to.code}`)}
        hidden={{ status, wait: waits ? 'true' : undefined }}
        layout="row"
      >
        <Button kind={losesSeat ? 'danger' : 'primary'}>{waits ? action : 'Move to this date'}</Button>
        <LinkButton href={registrationHref(registration)} kind="quiet">
          Keep my date
        </LinkButton>
      </Form>
    </>
  );
};

const reasons: Partial<Record<RefusalCode, string>> = {
  'offering-full': 'The last seat on that date has just gone.',
  'waitlist-full': 'That date is full, and so is its wait list.',
  'registration-closed': 'Registration for that date is not open.',
  'already-registered': 'You are already registered for that date.',
  'cancellation-closed': 'It is too late to move here. Please write to us.',
  forbidden: 'Only we can move you to that date. Please write to us.',
};

export function serveMovePages(site: Site): void {
  const { app, store } = site;

  /** Asks about the date in the address if the student can go there, and otherwise lists the dates. */
  async function showStep(c: Context, refusal?: Refusal): Promise<Response> {
    const { standing } = await visit(store, c);
    if (!mayMove(standing) && !refusal) return c.redirect(registrationHref(standing.registration), 303);
    const to = c.req.param('code') ? (await getPublishedOffering(store.table, codeInPath(c))).value : undefined;
    const place = to && mayMove(standing) && placeOn(to, standing);
    const paging = { limit: DATES_PER_PAGE, cursor: c.req.query('cursor') };
    let step: Child = (
      <PageHeading
        title="Move to another date"
        actions={<a href={registrationHref(standing.registration)}>Back to my registration</a>}
      />
    );
    if (to && place) step = <Question standing={standing} to={to} waits={place === 'wait-list'} />;
    else if (mayMove(standing))
      step = <Choices standing={standing} dates={await datesOf(store, standing.course, paging)} />;
    return show(
      site,
      c,
      { title: 'Move to another date', width: place ? 'narrow' : 'normal', status: refusal && REFUSALS[refusal.code] },
      <>
        {refusal && (
          <Notice tone="bad" title="You have not been moved">
            <p>{reasons[refusal.code] ?? 'Your registration has changed since you opened the page.'}</p>
          </Notice>
        )}
        {step}
      </>,
    );
  }

  app.get(`${REGISTRATION}/move`, (c) => showStep(c));
  app.get(`${REGISTRATION}/move/:code`, (c) => showStep(c));

  app.post(`${REGISTRATION}/move/:code`, async (c) => {
    const { status: seen, wait } = await readForm(c);
    const { row, standing } = await visit(store, c);
    const order = { offering: codeInPath(c), wait: wait === 'true', byStaff: false };
    try {
      // Someone who agreed to change lines has not agreed to give up the seat that reached them meanwhile.
      if (order.wait && row.value.status !== seen && row.value.offering !== order.offering)
        throw new Refusal('wrong-status', 'The status has changed.');
      await moveRegistration(store, row, order, originOfRequest(c, { role: 'anyone' }));
      return c.redirect(registrationHref(standing.registration, '', { after: 'moving' }), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return showStep(c, error);
    }
  });
}
