import type { FC } from 'hono/jsx';
import { WAITLIST } from '../../../shared/booking/queues.ts';
import type { overviewRoute } from '../../../shared/operations/routes.ts';
import { MAILBOX } from '../../../shared/platform/mail/mailbox.ts';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import type { AnswerOf } from '../frame/api-client.ts';
import { at, queueAt } from '../frame/paths.ts';

type HealthProps = AnswerOf<typeof overviewRoute>['health'] & { hasUndrawable: boolean };

export const Health: FC<HealthProps> = ({ deadLetters, mailWaiting, overdueOfferings, hasUndrawable }) => {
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
    hasUndrawable && (
      <p>
        A certificate has letters that cannot be printed. <a href={at('/certificates')}>Give another spelling</a>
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
