import * as z from 'zod';
import { calendarEntry } from '../booking/calendar.ts';
import type { Notice } from '../booking/notices.ts';
import { registrationKey, registrations } from '../booking/registration-rows.ts';
import { isLive } from '../booking/rules/registration.ts';
import type { Situation } from '../booking/situation.ts';
import { courseKey, courses, offeringKey, offerings } from '../catalog/catalog-rows.ts';
import { type PlainMail, plainMailSchema } from '../platform/mail/mailbox.ts';
import { MAIL_TAG, type Post, REGISTRATION_TAG } from '../platform/mail/post.ts';
import type { Provider } from '../platform/mail/provider.ts';
import type { Template } from '../platform/mail/template.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { measure } from '../platform/monitoring/metrics.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import type { Delivery } from '../platform/queues/listener.ts';
import { RETENTION_DAYS } from '../platform/queues/retry-policy.ts';
import type { Bucket } from '../platform/store/bucket.ts';
import type { Store } from '../platform/store/table.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { parseJson, parseOrRefuse } from '../platform/values/refusal.ts';
import { compose, type Mail } from './compose.ts';
import { editedTemplates, mailKey, mailRecords, templateKey } from './mail-rows.ts';
import { defaultTemplate, MAILS } from './mails.ts';
import { type NoticeMessage, noticeMessageSchema } from './messages.ts';
import { type Letter, layOut, renderLetter, variablesFor } from './render.ts';
import { sendOnce } from './send-once.ts';

export interface Mailroom {
  store: Store;
  post: Post;
  bucket: Pick<Bucket, 'get'>;
  provider: Provider;
}

/** Chooses the schema first, so that a dead letter's reason names the fields of the form its sender meant. */
export function readMail(body: string): NoticeMessage | PlainMail {
  const message = parseJson(body);
  const isEvent = z.object({ specversion: z.string() }).safeParse(message).success;
  return isEvent ? parseOrRefuse(noticeMessageSchema, message) : parseOrRefuse(plainMailSchema, message);
}

function letterFor(
  notice: NoticeMessage['data'],
  situation: Situation,
  provider: Provider,
  edited: Template | undefined,
): Letter {
  const variables = variablesFor(notice, situation, provider);
  try {
    if (edited) return renderLetter(edited, variables);
  } catch (error) {
    // It passed its check on saving, but not with this data. The student should not go without mail for that.
    log.error('An edited template failed, so the default was used', {
      template: notice.template,
      cause: describeError(error),
    });
  }
  return renderLetter(defaultTemplate(notice.template), variables);
}

async function certificateFor(
  { certificate, confirmationNumber }: Notice,
  bucket: Mailroom['bucket'],
): Promise<Mail['pdf']> {
  if (!certificate) return undefined;
  const content = await bucket.get(certificate.file);
  if (!content) throw new Undeliverable('The certificate is no longer in the bucket.');
  return { filename: `certificate-${confirmationNumber}.pdf`, content };
}

async function sendNotice(
  { store, post, bucket, provider }: Mailroom,
  { id, data: notice }: NoticeMessage,
): Promise<void> {
  const { confirmationNumber, template, requestedAt } = notice;
  const record = { id, confirmationNumber, template, requestedAt };
  const keys = [
    registrationKey(confirmationNumber),
    offeringKey(notice.offering),
    mailKey(record),
    templateKey(template),
  ] as const;
  const rows = await store.table.getMany([...keys]);
  const registration = rows.find(registrations, keys[0])?.value;
  // Erased since the notice was queued: there is nobody to write to.
  if (!registration || registration.code === 'erased') return;
  const offering = rows.find(offerings, keys[1])?.value;
  if (!offering) throw new Undeliverable(`There is no offering ${notice.offering}.`);

  // Read while the mail is being claimed. If that fails, the sending says so.
  const reading = store.table.get(courses, courseKey(offering.details.course));
  reading.catch(() => {});

  await sendOnce(store, record, rows.find(mailRecords, keys[2]), async () => {
    const course = (await reading)?.value;
    if (!course) throw new Undeliverable(`There is no course ${offering.details.course}.`);
    const situation = { course, offering, registration };
    // A late mail must not put a cancelled course back into a calendar.
    const withCalendar = MAILS[template].calendar === (isLive(registration) ? 'enters' : 'leaves');
    const mail: Mail = {
      to: registration.email,
      letter: letterFor(notice, situation, provider, rows.find(editedTemplates, keys[3])?.value),
      calendar: withCalendar ? calendarEntry(situation, provider, store.now()) : undefined,
      pdf: await certificateFor(notice, bucket),
      tags: { [REGISTRATION_TAG]: confirmationNumber, [MAIL_TAG]: id },
    };
    await post.send(await compose(mail, provider));
    measure('RequestToMail', Date.parse(store.now()) - Date.parse(requestedAt));
  });
}

async function sendPlain(
  { store, post, provider }: Mailroom,
  mail: PlainMail,
  delivery: Pick<Delivery, 'messageId' | 'sentAt'>,
): Promise<void> {
  const { organisation } = provider;
  const record = {
    id: digest(mail.id ?? delivery.messageId),
    requestedAt: delivery.sentAt,
    expiresAt: plusSeconds(store.now(), RETENTION_DAYS * DAY),
  };
  await sendOnce(store, record, await store.table.get(mailRecords, mailKey(record)), async () => {
    const letter = layOut(
      { subject: mail.subject ?? `A message from ${organisation}`, body: mail.body },
      { organisation },
    );
    await post.send(await compose({ to: mail.to, letter, tags: {} }, provider));
  });
}

export function sendMail(
  mailroom: Mailroom,
  message: NoticeMessage | PlainMail,
  delivery: Pick<Delivery, 'messageId' | 'sentAt'>,
): Promise<void> {
  return 'specversion' in message ? sendNotice(mailroom, message) : sendPlain(mailroom, message, delivery);
}
