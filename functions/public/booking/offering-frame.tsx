/** What stands around a registration form: the date's facts, or why it takes no form. */
import type { Context } from 'hono';
import type { Child } from 'hono/jsx';
import { type CourseRun, readRun } from '../../../shared/booking/situation.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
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
import { whenAndWhere } from './offering-facts.tsx';

export async function readPublishedRun({ store }: Site, c: Context): Promise<CourseRun> {
  const run = await readRun(store.table, codeInPath(c));
  if (run.offering.details.draft) throw notFound('such offering');
  return run;
}

const obstacles: Partial<Record<Prospect, string>> = {
  full: 'Every seat is taken, and there is no room on a wait list',
  'not-yet': 'Registration has not opened yet',
  closed: 'Registration has closed',
  'called-off': 'This date has been called off',
  'partners-only': 'This date is booked through our partners only',
};

function deadlinesOf({ details }: Offering, prospect: Prospect): [string, Child][] {
  if (prospect === 'called-off') return [];
  const time = (at?: string): Child => at && <Time at={at} zone={details.timeZone} />;
  return [
    ['Registration opens', prospect === 'not-yet' && time(details.opensAt)],
    ['Register by', time(details.closesAt)],
    ['Cancel by', time(details.cancelBy)],
  ];
}

interface Framed {
  title: string;
  form: (prospect: Prospect) => Child;
  refusal?: Refusal;
  /** What to say about the refusal if there is no form left to say it. */
  outcome?: string;
}

export function showOffering(
  site: Site,
  c: Context,
  { course, offering }: CourseRun,
  { title, form, refusal, outcome = 'No registration was made.' }: Framed,
): Response | Promise<Response> {
  const now = site.store.now();
  const prospect = prospectOf(offering, now);
  const obstacle = obstacles[prospect];
  const courseHref = href(course.removed ? '/' : paths.course(course.code));
  return show(
    site,
    c,
    { title: refusal ? `Error: ${title}` : title, status: refusal && REFUSALS[refusal.code] },
    <>
      <PageHeading
        trail={[
          { label: 'All courses', href: href('/') },
          { label: course.code, href: courseHref },
        ]}
        title={course.details.title}
      />
      <div class="split aside-first">
        <Facts
          items={[
            ...whenAndWhere(offering),
            ['Seats', <SeatsBadge offering={offering} now={now} />],
            ...deadlinesOf(offering, prospect),
          ]}
        />
        {obstacle ? (
          <Notice tone={refusal ? 'bad' : 'neutral'} title={obstacle}>
            {refusal && <p>{outcome}</p>}
            <div class="actions">
              <LinkButton href={courseHref} kind="quiet">
                See other dates
              </LinkButton>
            </div>
          </Notice>
        ) : (
          form(prospect)
        )}
      </div>
    </>,
  );
}
