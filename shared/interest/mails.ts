/** Sends the mails to someone who asks for a course's next date. */
import { offeringPath } from '../booking/form-paths.ts';
import { courseKey, courses } from '../catalog/catalog-rows.ts';
import { inLanguage } from '../catalog/rules/course.ts';
import { sessionsOf } from '../catalog/rules/offering-details.ts';
import { languageFor } from '../languages/choice.ts';
import { allowanceKey, allowances, writeAllowance } from '../mail/allowance-rows.ts';
import { type Letterhead, letterheadOf } from '../mail/letterhead.ts';
import { editedTemplates, templateKey } from '../mail/mail-rows.ts';
import type { Mailroom } from '../mail/mailroom.ts';
import { defaultTemplate } from '../mail/mails.ts';
import { type NextDateFacts, type NextDateName, nextDateWords } from '../mail/next-date-mails.ts';
import { sendWords } from '../mail/plain-mail.ts';
import { readWith } from '../mail/recent-rows.ts';
import { spendOnRequest } from '../mail/rules/allowance.ts';
import { suppressionKey, suppressions } from '../mail/suppression-rows.ts';
import { languagesOf, ORGANISATION_KEY, organisationRow } from '../organisation/organisation.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { type Key, put, type Rows } from '../platform/store/table.ts';
import { localPeriod } from '../platform/time/in-words.ts';
import type { Instant } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { nextBookable } from './bookable.ts';
import { interests } from './interest-rows.ts';
import { interestPaths, tokenOf } from './interests.ts';
import { type Interest, KEPT_DAYS, told, unlessExpired } from './rules/interest.ts';

interface Reader {
  interest: Interest;
  course: NextDateFacts['course'];
  letterhead: Letterhead;
  rows: Rows;
  causedAt: Instant;
}

/** Undefined if there is nobody to write to, or no course to write about. */
async function readerAt(mailroom: Mailroom, key: Key, causedAt: Instant): Promise<Reader | undefined> {
  const { store, provider } = mailroom;
  const interest = unlessExpired((await store.table.get(interests, key))?.value, store.now());
  if (!interest || interest.status === 'told') return undefined;
  const keys = [courseKey(interest.course), suppressionKey(interest.email), allowanceKey(interest.email)] as const;
  const shared = { kind: organisationRow, key: ORGANISATION_KEY, causedAt };
  const [rows, organisation = {}] = await readWith(mailroom, [...keys], shared);
  const course = rows.find(courses, keys[0])?.value;
  if (!course || course.removed || rows.find(suppressions, keys[1])) return undefined;
  const language = languageFor(interest.language, languagesOf(organisation));
  const letterhead = letterheadOf(provider, organisation, language);
  const { title } = inLanguage(course, language).details;
  return { interest, rows, letterhead, causedAt, course: { code: course.code, title } };
}

function linkTo(page: 'confirm' | 'leave', { interest, letterhead: { link, publicUrl } }: Reader): string {
  return link(`${publicUrl}${interestPaths[page](interest.course)}?token=${tokenOf(interest)}`);
}

async function wordsFor(
  mailroom: Mailroom,
  reader: Reader,
  id: string,
  name: NextDateName,
  more: Pick<NextDateFacts, 'confirm' | 'date'> = {},
): Promise<Parameters<typeof sendWords>[1]> {
  const { interest, course, letterhead, causedAt } = reader;
  const { language } = letterhead.say;
  const [, edited] = await readWith(mailroom, [], {
    kind: editedTemplates,
    key: templateKey(name, language),
    causedAt,
  });
  const facts = { ...more, course, leave: linkTo('leave', reader) };
  let words = nextDateWords(defaultTemplate(name, language), facts, letterhead);
  try {
    if (edited) words = nextDateWords(edited, facts, letterhead);
  } catch (error) {
    log.error('An edited template failed, so the default was used', { template: name, cause: describeError(error) });
  }
  return { ...words, id, to: interest.email, language, unsubscribe: facts.leave, body: async () => words.body };
}

export async function mailConfirmation(mailroom: Mailroom, key: Key, causedAt: Instant): Promise<void> {
  const reader = await readerAt(mailroom, key, causedAt);
  if (!reader) return;
  const { interest, rows } = reader;
  const now = mailroom.store.now();
  const id = digest(`asked ${interest.secret} ${interest.askedAt}`);
  const allowance = rows.find(allowances, allowanceKey(interest.email));
  const spent = spendOnRequest(allowance?.value.uses ?? [], id, now);
  if (spent === 'over') return;

  const confirm = { href: linkTo('confirm', reader), days: KEPT_DAYS.unverified };
  const words =
    interest.status === 'waiting'
      ? await wordsFor(mailroom, reader, id, 'next-date-already')
      : await wordsFor(mailroom, reader, id, 'next-date-confirm', { confirm });
  const spending = spent === 'free' ? [] : [writeAllowance(interest.email, spent, allowance, now)];
  await sendWords(mailroom, words, causedAt, spending);
}

export async function mailNextDate(mailroom: Mailroom, key: Key, causedAt: Instant): Promise<void> {
  const { store } = mailroom;
  const reader = await readerAt(mailroom, key, causedAt);
  const offering = reader?.interest.status === 'waiting' && (await nextBookable(store, reader.interest.course));
  if (!reader || !offering) return;
  const { interest, letterhead } = reader;
  const { say, link, publicUrl } = letterhead;
  const { details } = offering;
  const date = {
    href: link(`${publicUrl}${offeringPath(offering.code)}`),
    sessions: sessionsOf(details).map((session) => localPeriod({ ...details, ...session }, say.locale)),
    location: details.location,
  };
  // The id names the consent and not the date, so several dates that open together make one mail.
  const id = `due ${interest.secret} ${interest.verifiedAt}`;
  const words = await wordsFor(mailroom, reader, id, 'next-date', { date });
  await sendWords(mailroom, words, causedAt);
  await untilCommitted(async () => {
    const row = await store.table.get(interests, key);
    if (row?.value.status === 'waiting' && row.value.verifiedAt === interest.verifiedAt)
      await store.table.commit([put(interests, told(row.value, store.now()), row)]);
  });
}
