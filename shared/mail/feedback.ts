import { registrationKey, registrations } from '../booking/registration-rows.ts';
import type { MailProblem } from '../booking/rules/registration.ts';
import { MAIL_TAG, REGISTRATION_TAG } from '../platform/mail/post.ts';
import { json } from '../platform/queues/listener.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { put, type Table } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { emailSchema, foldEmail } from '../platform/values/fields.ts';
import { erasedAddressKey, erasedKey, erasedMarks, wasErasedSince } from './erased-rows.ts';
import { type MailFeedback, mailFeedbackSchema } from './feedback-messages.ts';
import { mailKey, mailRecords } from './mail-rows.ts';
import { clearanceKey, clearances, suppressionKey, suppressions } from './suppression-rows.ts';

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

/** A full mailbox or an absence note passes, and `not-spam` is a recipient taking our mail out of the spam folder. */
function stopsMail(feedback: MailFeedback): boolean {
  return feedback.eventType === 'Bounce'
    ? feedback.bounce.bounceType === 'Permanent'
    : feedback.complaint.complaintFeedbackType !== 'not-spam';
}

/** Each mail has one recipient. The report may name another, to which that one forwards, so it comes second. */
function recipientOf(feedback: MailFeedback): string | undefined {
  const reported =
    feedback.eventType === 'Bounce' ? feedback.bounce.bouncedRecipients : feedback.complaint.complainedRecipients;
  const recipient = feedback.mail.destination[0] ?? reported[0]?.emailAddress;
  return emailSchema.safeParse(recipient?.replace(/^.*<|>\s*$/g, '')).data;
}

function isNews(problem: MailProblem, known: { at: Instant } | undefined): boolean {
  return known === undefined || Date.parse(known.at) < Date.parse(problem.at);
}

/** Notes a bounce or complaint on the mail it answers and on the registration, and stops mail to the address. */
export async function recordFeedback(table: Table, feedback: MailFeedback | undefined): Promise<void> {
  if (!feedback) return;
  const problem = problemIn(feedback);
  // Plain mail belongs to no registration.
  const confirmationNumber = feedback.mail.tags[REGISTRATION_TAG]?.[0];
  const id = feedback.mail.tags[MAIL_TAG]?.[0] ?? '';

  await untilCommitted(async () => {
    const [registration, mail, erased] =
      confirmationNumber === undefined
        ? []
        : await Promise.all([
            table.get(registrations, registrationKey(confirmationNumber)),
            table.get(mailRecords, mailKey({ confirmationNumber, id })),
            table.get(erasedMarks, erasedKey(confirmationNumber)),
          ]);
    // A late report must not bring an erased address back.
    if (erased) return;
    const writes =
      mail && isNews(problem, mail.value.problem) ? [put(mailRecords, { ...mail.value, problem }, mail)] : [];

    const email = recipientOf(feedback) ?? registration?.value.email;
    if (email !== undefined && isNews(problem, (await table.get(clearances, clearanceKey(email)))?.value)) {
      // Staff may have corrected the address since.
      const isTheirs = registration && foldEmail(registration.value.email ?? '') === foldEmail(email);
      if (isTheirs && isNews(problem, registration.value.mailProblem))
        writes.push(put(registrations, { ...registration.value, mailProblem: problem }, registration));
      const stopped = await table.get(suppressions, suppressionKey(email));
      const mark = isTheirs ? undefined : await table.get(erasedMarks, erasedAddressKey(email));
      const isErased = wasErasedSince(mark?.value, feedback.mail.timestamp ?? problem.at);
      if (stopsMail(feedback) && !isErased && isNews(problem, stopped?.value))
        writes.push(put(suppressions, { email, ...problem }, stopped));
    }
    await table.commit(writes);
  });
}
