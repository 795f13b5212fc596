/** Turns a notice into a mail about how things stand when it leaves, or records why none goes. */

import { calendarEntry } from '../booking/calendar.ts';
import { startHolds } from '../booking/holds.ts';
import type { Notice } from '../booking/notices.ts';
import { issuePass, PASS_DAYS } from '../booking/passes.ts';
import { registrationKey, registrations } from '../booking/registration-rows.ts';
import { mailboxOf } from '../booking/rules/mailbox.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { isLive } from '../booking/rules/registration.ts';
import type { Situation } from '../booking/situation.ts';
import { courseKey, courses, getOffering, offeringKey, offerings } from '../catalog/catalog-rows.ts';
import type { Offering } from '../catalog/rules/offering.ts';
import { languageFor } from '../languages/choice.ts';
import type { Say } from '../languages/speak.ts';
import { languagesOf, ORGANISATION_KEY, type Organisation, organisationRow } from '../organisation/organisation.ts';
import { MAIL_TAG, REGISTRATION_TAG } from '../platform/mail/post.ts';
import type { Template } from '../platform/mail/template.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { measure } from '../platform/monitoring/metrics.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import type { Row } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { idPrefix } from '../platform/values/ids.ts';
import { allowanceKey, allowances, writeAllowance } from './allowance-rows.ts';
import type { Mail } from './compose.ts';
import { compose } from './compose.ts';
import { erasedKey, erasedMarks } from './erased-rows.ts';
import { type Letterhead, letterheadOf } from './letterhead.ts';
import type { MailRecord, Withheld } from './mail-rows.ts';
import { editedTemplates, mailKey, mailRecords, templateKey } from './mail-rows.ts';
import type { Mailroom } from './mailroom.ts';
import type { TemplateName } from './mails.ts';
import { defaultTemplate, MAILS } from './mails.ts';
import type { NoticeMessage } from './messages.ts';
import { sendWords } from './plain-mail.ts';
import { readWith } from './recent-rows.ts';
import type { Letter } from './render.ts';
import { renderLetter } from './render.ts';
import { addresseeOf } from './rules/addressee.ts';
import { spend } from './rules/allowance.ts';
import { holdsALink } from './rules/plain-name.ts';
import { sendOnce, withhold } from './send-once.ts';
import { situationFor } from './still-true.ts';
import { suppressionKey, suppressions } from './suppression-rows.ts';
import { type Variables, variablesFor } from './variables.ts';

type NoticeData = NoticeMessage['data'];

function letterFor(
  template: TemplateName,
  edited: Template | undefined,
  letterhead: Letterhead,
  variables: Variables,
): Letter {
  try {
    if (edited) return renderLetter(edited, letterhead, variables);
  } catch (error) {
    // It passed its check on saving, but not with this data. The student should not go without mail for that.
    log.error('An edited template failed, so the default was used', { template, cause: describeError(error) });
  }
  return renderLetter(defaultTemplate(template, letterhead.say.language), letterhead, variables);
}

async function attachmentFor(
  { certificate, money, confirmationNumber }: Notice,
  { registration, group = [] }: Situation,
  bucket: Mailroom['bucket'],
): Promise<Mail['pdf']> {
  const file = certificate?.file ?? money?.file;
  // An invoice repeats what the caller typed. If that holds a link, an unproven address finds it on the page only.
  const typed = [
    registration.charge?.billing,
    registration.contact?.name,
    ...[registration, ...group].map(({ name }) => name),
  ];
  if (file === undefined || (money && !registration.proven && holdsALink(JSON.stringify(typed)))) return undefined;
  const content = await bucket.get(file);
  if (!content) throw new Undeliverable('The PDF is no longer in the bucket.');
  return { filename: money ? `${money.number}.pdf` : `certificate-${confirmationNumber}.pdf`, content };
}

/** The owner of a mailbox that strangers have flooded gets one more mail a day, with which they can always register. */
async function tellOfLimit(mailroom: Mailroom, email: string, say: Say): Promise<void> {
  const { store, provider } = mailroom;
  const to = mailboxOf(email);
  const body = async ({ link }: Letterhead): Promise<string> =>
    [
      say('mail.limit.why'),
      `${say('mail.limit.link', { days: PASS_DAYS })}\n${link(await issuePass(store, to, provider.publicUrl))}`,
      say('mail.limit.notYou'),
    ].join('\n\n');
  const id = `limit ${to} ${store.now().slice(0, 10)}`;
  const subject = say('mail.limit.subject', { organisation: provider.organisation });
  await sendWords(mailroom, { id, to, subject, language: say.language, body }, store.now());
}

interface Read {
  row: Row<Registration>;
  offering: Offering;
  known: Row<MailRecord> | undefined;
  organisation: Organisation;
  causedAt: Instant;
}

async function deliver(
  mailroom: Mailroom,
  id: string,
  notice: NoticeData,
  { row, offering, known, organisation, causedAt }: Read,
): Promise<Withheld | 'sent'> {
  const { store, post, bucket, provider } = mailroom;
  const { confirmationNumber, template, requestedAt } = notice;
  const { email: to = '', proven, shown } = addresseeOf(notice, row.value);
  const numbers = notice.toContact ? (row.value.group?.numbers ?? []) : [];
  const keys = [courseKey(offering.details.course), suppressionKey(to), allowanceKey(to)] as const;
  const language = languageFor(row.value.language, languagesOf(organisation));
  const letterhead = letterheadOf(provider, organisation, language);
  const wording = { kind: editedTemplates, key: templateKey(template, language), causedAt };
  const [rows, edited] = await readWith(mailroom, [...keys, ...numbers.map(registrationKey)], wording);
  const course = rows.find(courses, keys[0])?.value;
  if (!course) throw new Undeliverable(`There is no course ${offering.details.course}.`);

  const now = store.now();
  const members = numbers.flatMap((number) => rows.find(registrations, registrationKey(number))?.value ?? []);
  const situation = situationFor(notice, { course, offering, registration: row.value }, members, now);
  const allowance = rows.find(allowances, keys[2]);
  const cause = { id, anonymous: notice.anonymous === true, isLink: template === 'link' };
  const spent = spend(allowance?.value.uses ?? [], cause, row.value, proven, now);
  if (!situation || to === '') return 'outdated';
  if (rows.find(suppressions, keys[1])) return 'suppressed';
  if (spent === 'over') {
    await tellOfLimit(mailroom, to, letterhead.say).catch(unlessUndeliverable);
    return 'over-the-limit';
  }

  const { registration } = situation;
  const send = async (): Promise<void> => {
    const passLink = template === 'link' ? await issuePass(store, to, provider.publicUrl) : undefined;
    const name = shown(registration.name) ?? letterhead.say('mail.unnamed');
    const named = { ...situation, registration: { ...registration, name, email: to, language } };
    const withCalendar = MAILS[template].calendar === (isLive(registration) ? 'enters' : 'leaves');
    const mail: Mail = {
      to,
      letter: letterFor(template, edited, letterhead, variablesFor(notice, situation, letterhead, { now, passLink })),
      calendar: withCalendar ? calendarEntry(named, provider, now) : undefined,
      pdf: await attachmentFor(notice, situation, bucket),
      tags: { [REGISTRATION_TAG]: confirmationNumber, [MAIL_TAG]: id },
    };
    await post.send(await compose(mail, provider));
    measure('RequestToMail', Date.parse(store.now()) - Date.parse(requestedAt));
  };
  const spending = spent === 'free' ? [] : [writeAllowance(to, spent, allowance, now)];
  await sendOnce(store, { id, confirmationNumber, template, requestedAt }, known, send, spending);
  return 'sent';
}

function unlessUndeliverable(error: unknown): void {
  if (!(error instanceof Undeliverable)) throw error;
}

export async function sendNotice(mailroom: Mailroom, { id, time, data: notice }: NoticeMessage): Promise<void> {
  const { store } = mailroom;
  const { confirmationNumber, template, requestedAt } = notice;
  const record = { id, confirmationNumber, template, requestedAt };
  const keys = [
    registrationKey(confirmationNumber),
    offeringKey(notice.offering),
    mailKey(record),
    erasedKey(confirmationNumber),
  ] as const;
  const causedAt = time ?? store.now();
  const [rows, organisation = {}] = await readWith(mailroom, [...keys], {
    kind: organisationRow,
    key: ORGANISATION_KEY,
    causedAt,
  });
  const row = rows.find(registrations, keys[0]);
  // Erased since the notice was queued: there is nobody to write to.
  if (row?.value.code === 'erased' || (!row && rows.find(erasedMarks, keys[3]))) return;
  if (!row)
    throw new Undeliverable(
      `There is no registration ${confirmationNumber}, and it was not erased. If the table was restored, it is from after the backup.`,
    );
  const hasMoved = notice.money && row.value.offering !== notice.offering;
  const offering = (hasMoved ? await getOffering(store.table, row.value.offering) : rows.find(offerings, keys[1]))
    ?.value;
  if (!offering) throw new Undeliverable(`There is no offering ${notice.offering}.`);
  const known = rows.find(mailRecords, keys[2]);

  /** A hold's time runs from when its mail was taken, or was refused for good. */
  const settleHold = async (): Promise<void> => {
    const { starts } = MAILS[template];
    if (starts) await startHolds(store, offering, row, { held: starts, forGroup: notice.toContact }, store.now());
  };
  // A repeat makes up for a crash between the mail and its hold, but an older mail does not start a newer hold.
  if (known?.value.sentAt ?? known?.value.withheld) {
    if (known?.value.withheld !== 'outdated' && id >= idPrefix(row.value.hold?.since ?? '')) await settleHold();
    return;
  }
  const outcome = await deliver(mailroom, id, notice, {
    row,
    offering,
    known,
    organisation,
    causedAt,
  }).catch(async (error: unknown) => {
    if (error instanceof Undeliverable) await settleHold();
    throw error;
  });
  if (outcome !== 'sent') await withhold(store, record, known, outcome);
  if (outcome !== 'outdated') await settleHold();
}
