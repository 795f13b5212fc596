import type { FC } from 'hono/jsx';
import { bookingsOf } from '../../../shared/booking/lost-links.ts';
import { addressOfPass, MY_BOOKINGS } from '../../../shared/booking/passes.ts';
import type { Registration } from '../../../shared/booking/rules/registration.ts';
import { isOver } from '../../../shared/catalog/rules/offering.ts';
import { Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { EmptyState } from '../../../shared/platform/pages/status.tsx';
import { foldEmail } from '../../../shared/platform/values/fields.ts';
import { DateRow } from '../catalog/date-row.tsx';
import { paths, type Site, show } from '../frame/site.tsx';
import { sayOf, useSay } from '../frame/visitor.ts';
import { forgetPass, keepPass, provenAddress } from './pass-cookie.ts';
import { registrationHref, type Standing } from './standing.tsx';
import { standingsOf } from './visit.ts';
import { weave } from './weave.tsx';
import { StandingBadge } from './wording.tsx';

const FORGET = `${MY_BOOKINGS}/forget`;

/** The token that was mailed to this address: the group's for its contact, and a student's own for that student. */
function tokenFor(email: string, { token, group, contact, email: own }: Registration): string | undefined {
  const isTheirs = (other = ''): boolean => foldEmail(other) === foldEmail(email);
  if (group && isTheirs(contact?.email)) return group.token;
  return isTheirs(own) ? token : undefined;
}

const Bookings: FC<{ title: string; bookings: Standing[] }> = ({ title, bookings }) =>
  bookings.length === 0 ? null : (
    <Section title={title}>
      <ul class="dates">
        {bookings.map((booking) => {
          const label = `${booking.course.details.title} · ${booking.registration.name}`;
          return (
            <DateRow offering={booking.offering} title={label}>
              <StandingBadge {...booking} />
              <LinkButton href={registrationHref(booking.registration)} kind="quiet">
                {useSay()('booking.mine.open')}
                <span class="visually-hidden">: {label}</span>
              </LinkButton>
            </DateRow>
          );
        })}
      </ul>
    </Section>
  );

export function serveMyBookings(site: Site): void {
  const { app, store } = site;

  app.get(MY_BOOKINGS, async (c) => {
    const pass = c.req.query('pass');
    const email = await (pass === undefined ? provenAddress(site, c) : addressOfPass(store, pass));
    if (email === undefined) return c.redirect(href(paths.lostLink, { expired: pass && 'yes' }), 303);
    if (pass !== undefined) keepPass(site, c, pass);

    const opened = (await bookingsOf(store.table, email)).flatMap((registration) => {
      const token = tokenFor(email, registration);
      return token === undefined ? [] : { registration, token };
    });
    const say = sayOf(c);
    const all = (await standingsOf(store, opened, say.language)).sort(
      (a, b) =>
        a.offering.details.startsAt.localeCompare(b.offering.details.startsAt) ||
        a.registration.name.localeCompare(b.registration.name),
    );
    const isPast = ({ offering, now }: Standing): boolean => isOver(offering, now);
    return show(
      site,
      c,
      { title: say('booking.mine.title') },
      <>
        <PageHeading
          title={say('booking.mine.title')}
          lead={weave((slot) => say('booking.mine.lead', { email: slot(email) }))}
          actions={<LinkButton href={href('/')}>{say('booking.mine.find')}</LinkButton>}
        />
        {all.length === 0 && <EmptyState title={say('booking.mine.none')} />}
        <Bookings title={say('booking.mine.coming')} bookings={all.filter((each) => !isPast(each))} />
        <Bookings title={say('booking.mine.past')} bookings={all.filter(isPast).reverse()} />
        <Form action={href(FORGET)} layout="row">
          <Button kind="quiet">{say('booking.mine.forget')}</Button>
        </Form>
      </>,
    );
  });

  app.post(FORGET, (c) => {
    forgetPass(site, c);
    return c.redirect(href(paths.lostLink), 303);
  });
}
