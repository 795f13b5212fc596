/** What stands around a registration form: the date's facts, or why it takes no form. */

import type { Context } from 'hono';
import type { Child } from 'hono/jsx';
import { trainerNames } from '../../../shared/access/trainers.ts';
import type { CourseRun } from '../../../shared/booking/situation.ts';
import { summaryOf } from '../../../shared/catalog/description.tsx';
import { inLanguage } from '../../../shared/catalog/rules/course.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Facts } from '../../../shared/platform/pages/content.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { notFound, REFUSALS, type Refusal } from '../../../shared/platform/values/refusal.ts';
import { type Prospect, prospectOf, SeatsBadge } from '../catalog/availability.tsx';
import { codeInPath } from '../catalog/course-page.tsx';
import { paths, type Site, show } from '../frame/site.tsx';
import { sayOf } from '../frame/visitor.ts';
import { priceFacts } from '../payments/price-facts.tsx';
import type { Filling } from './application-form.tsx';
import { whenAndWhere } from './offering-facts.tsx';
import { readRunAtOnce } from './read-run.ts';
import { ownText } from './weave.tsx';

export async function readPublishedRun({ store }: Site, c: Context): Promise<CourseRun> {
  const run = await readRunAtOnce(store.table, codeInPath(c));
  if (run.offering.details.draft) throw notFound('such offering');
  return { ...run, course: inLanguage(run.course, sayOf(c).language) };
}

function deadlinesOf(say: Say, { details }: Offering, prospect: Prospect): [string, Child][] {
  const time = (at?: string): Child => at && <Time at={at} zone={details.timeZone} />;
  return [
    [say('booking.opens'), prospect === 'not-yet' && time(details.opensAt)],
    [say('booking.register-by'), time(details.closesAt)],
    [say('booking.cancel-by'), !details.price && time(details.cancelBy)],
  ];
}

interface Framed {
  title: string;
  form: (filling: Filling) => Child;
  refusal?: Refusal;
  /** What to say about the refusal if there is no form left to say it. */
  outcome?: string;
}

export async function showOffering(
  site: Site,
  c: Context,
  { course, offering }: CourseRun,
  { title, form, refusal, outcome }: Framed,
): Promise<Response> {
  const say = sayOf(c);
  const { trainers = [] } = offering.details;
  const names = trainers.length > 0 ? (await trainerNames(site.store.table))(trainers) : [];
  const now = site.store.now();
  const prospect = prospectOf(offering, now);
  const { title: name, description, picture } = course.details;
  const preview = { title: name, description: summaryOf(description), picture, path: paths.offering(offering.code) };
  const courseHref = href(course.removed ? '/' : paths.course(course.code));
  return show(
    site,
    c,
    {
      title: refusal ? say('booking.error-title', { title }) : title,
      status: refusal && REFUSALS[refusal.code],
      preview,
    },
    <>
      <PageHeading
        trail={[
          { label: say('booking.all-courses'), href: href('/') },
          { label: course.code, href: courseHref },
        ]}
        title={ownText(name)}
      />
      {preview.description && (
        <p class="muted" dir="auto">
          {preview.description}
        </p>
      )}
      <div class="split aside-first">
        <Facts
          items={[
            ...whenAndWhere(say, offering),
            [say('booking.trainers', { count: names.length }), ownText(new Intl.ListFormat(say.locale).format(names))],
            [say('booking.seats'), <SeatsBadge offering={offering} now={now} />],
            ...(prospect === 'called-off'
              ? []
              : [...priceFacts(say, offering, now), ...deadlinesOf(say, offering, prospect)]),
          ]}
        />
        {prospect !== 'seat' && prospect !== 'wait-list' ? (
          <Notice tone={refusal ? 'bad' : 'neutral'} title={say(`booking.obstacle.${prospect}`)}>
            {refusal && <p>{outcome ?? say('booking.refused.nothing-made')}</p>}
            <div class="actions">
              <LinkButton href={courseHref} kind="quiet">
                {say('booking.other-dates')}
              </LinkButton>
            </div>
          </Notice>
        ) : (
          form({ offering, now, waits: prospect === 'wait-list' })
        )}
      </div>
    </>,
  );
}
