import type { FC } from 'hono/jsx';
import { WAITLIST } from '../../../shared/booking/queues.ts';
import { overviewRoute } from '../../../shared/operations/routes.ts';
import { RELAY_RETRIES } from '../../../shared/platform/deployment/names.ts';
import { MAILBOX } from '../../../shared/platform/mail/mailbox.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import type { AnswerOf } from '../frame/api-client.ts';
import type { Pages } from '../frame/desk.tsx';
import { at, queueAt } from '../frame/paths.ts';
import { elapsed, figure } from '../frame/wording.ts';
import { HEALTH } from './areas.ts';
import { DayChart } from './day-chart.tsx';

type HealthProps = AnswerOf<typeof overviewRoute>['health'];

const Health: FC<HealthProps> = ({ deadLetters, mailWaiting, mailStalled, postponed = 0, overdueOfferings }) => {
  const concerns = [
    deadLetters > 0 && (
      <p>
        {counted(deadLetters, 'message', 'messages')} could not be handled.{' '}
        <a href={at('/queues')}>See the dead letters</a>
      </p>
    ),
    overdueOfferings > 0 && (
      <p>
        Offers, reminders or free seats are over five minutes late on{' '}
        {counted(overdueOfferings, 'offering', 'offerings')}.{' '}
        <a href={queueAt(WAITLIST.name)}>See the wait-list queue</a>
      </p>
    ),
    mailStalled && <p>No mail has gone out for ten minutes.</p>,
    postponed > 0 && (
      <p>
        A queue or topic is not taking {counted(postponed, 'message')}.{' '}
        <a href={queueAt(RELAY_RETRIES.name)}>See the relay’s retries</a>
      </p>
    ),
  ].filter(Boolean);
  const mail = mailWaiting > 0 && (
    <p>
      {counted(mailWaiting, 'mail is', 'mails are')} waiting to go out.{' '}
      <a href={queueAt(MAILBOX.name)}>See the mail queue</a>
    </p>
  );
  return concerns.length > 0 ? (
    <Notice tone="warning" title="Something needs your attention">
      {concerns}
      {mail}
    </Notice>
  ) : (
    <Notice tone="good" title="Everything is running">
      {mail || <p>No mail is waiting, no message has failed and nothing is overdue.</p>}
    </Notice>
  );
};

export function serveHealthPage(pages: Pages): void {
  pages.get(HEALTH.path, async (visit) => {
    const { health, days, partial } = await visit.api.call(overviewRoute);
    return visit.show(
      HEALTH.label,
      <>
        <PageHeading title={HEALTH.label} />
        <Health {...health} />
        {partial && <p class="hint">There was more than can be counted at once, so the true figures are higher.</p>}
        <div class="columns">
          <DayChart
            title="Registrations"
            series={['Confirmed', 'Wait-listed']}
            days={days.map(({ day, confirmed, waitlisted }) => ({ day, values: [confirmed, waitlisted] }))}
            format={figure}
          />
          <DayChart
            title="Time from request to mail"
            series={['Half within', '95% within']}
            days={days.map(({ day, requestToMailMs: ms }) => ({ day, values: [ms?.median, ms?.p95] }))}
            format={elapsed}
          />
        </div>
      </>,
    );
  });
}
