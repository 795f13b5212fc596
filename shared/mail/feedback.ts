import { registrationKey, registrations } from '../booking/registration-rows.ts';
import type { MailProblem } from '../booking/rules/registration.ts';
import { MAIL_TAG, REGISTRATION_TAG } from '../platform/mail/post.ts';
import { json } from '../platform/queues/listener.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { put, type Table } from '../platform/store/table.ts';
import { type MailFeedback, mailFeedbackSchema } from './feedback-messages.ts';
import { mailKey, mailRecords } from './mail-rows.ts';

/** SES greets a new destination with a line of plain text, which is no event. */
export function readFeedback(body: string): MailFeedback | undefined {
  return body.startsWith('Successfully validated SNS topic') ? undefined : json(mailFeedbackSchema)(body);
}

function problemIn(feedback: MailFeedback): MailProblem {
  if (feedback.eventType === 'Bounce') {
    const { bounceType, bounceSubType, timestamp } = feedback.bounce;
    return { kind: 'bounce', detail: `${bounceType}: ${bounceSubType}`, at: timestamp };
  }
  return {
    kind: 'complaint',
    detail: feedback.complaint.complaintFeedbackType ?? 'unspecified',
    at: feedback.complaint.timestamp,
  };
}

/** Notes a bounce or complaint on the mail it answers, and the latest one on the registration. */
export async function recordFeedback(table: Table, feedback: MailFeedback | undefined): Promise<void> {
  const confirmationNumber = feedback?.mail.tags[REGISTRATION_TAG]?.[0];
  // Plain mail belongs to no registration.
  if (!feedback || confirmationNumber === undefined) return;
  const problem = problemIn(feedback);
  const keys = [
    registrationKey(confirmationNumber),
    mailKey({ confirmationNumber, id: feedback.mail.tags[MAIL_TAG]?.[0] ?? '' }),
  ] as const;

  await untilCommitted(async () => {
    const rows = await table.getMany([...keys]);
    const registration = rows.find(registrations, keys[0]);
    const mail = rows.find(mailRecords, keys[1]);
    const isNews = (known: MailProblem | undefined): boolean => known === undefined || known.at < problem.at;
    await table.commit([
      ...(registration && isNews(registration.value.mailProblem)
        ? [put(registrations, { ...registration.value, mailProblem: problem }, registration)]
        : []),
      ...(mail && isNews(mail.value.problem) ? [put(mailRecords, { ...mail.value, problem }, mail)] : []),
    ]);
  });
}
