/** The two mails to someone who asks for a course's next date. Neither holds anything that the caller typed. */
import { offeringPath } from '../booking/form-paths.ts';
import { courseKey, courses } from '../catalog/catalog-rows.ts';
import { inLanguage } from '../catalog/rules/course.ts';
import { sessionsOf } from '../catalog/rules/offering-details.ts';
import { languageFor } from '../languages/choice.ts';
import { allowanceKey, allowances, writeAllowance } from '../mail/allowance-rows.ts';
import { keptInOrder } from '../mail/layout/direction.ts';
import type { Labels } from '../mail/layout/html.tsx';
import { type Letterhead, letterheadOf } from '../mail/letterhead.ts';
import type { Mailroom } from '../mail/mailroom.ts';
import { sendWords } from '../mail/plain-mail.ts';
import { readWith } from '../mail/recent-rows.ts';
import { spendOnRequest } from '../mail/rules/allowance.ts';
import { suppressionKey, suppressions } from '../mail/suppression-rows.ts';
import { languagesOf, ORGANISATION_KEY, organisationRow } from '../organisation/organisation.ts';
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
  title: string;
  letterhead: Letterhead;
  rows: Rows;
}

function inOrder({ say }: Letterhead, text: string): string {
  return say.dir === 'rtl' ? keptInOrder(text) : text;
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
  return { interest, rows, letterhead, title: inOrder(letterhead, inLanguage(course, language).details.title) };
}

function linkTo(page: 'confirm' | 'leave', { interest, letterhead: { link, publicUrl } }: Reader): string {
  return link(`${publicUrl}${interestPaths[page](interest.course)}?token=${tokenOf(interest)}`);
}

function wordsFor(
  reader: Reader,
  id: string,
  subject: string,
  paragraphs: string[],
  button?: { href: string; label: string },
): Parameters<typeof sendWords>[1] {
  const { say } = reader.letterhead;
  const unsubscribe = linkTo('leave', reader);
  const body = [...paragraphs, `${say('interest.mail.leave')}\n${unsubscribe}`].join('\n\n');
  const labels: Labels = new Map([[unsubscribe, { label: say('interest.leave.button') }]]);
  if (button) labels.set(button.href, { label: button.label, isButton: true });
  return {
    id,
    to: reader.interest.email,
    subject,
    language: say.language,
    unsubscribe,
    labels,
    body: async () => body,
  };
}

export async function mailConfirmation(mailroom: Mailroom, key: Key, causedAt: Instant): Promise<void> {
  const reader = await readerAt(mailroom, key, causedAt);
  if (!reader) return;
  const { interest, title, letterhead, rows } = reader;
  const { say } = letterhead;
  const now = mailroom.store.now();
  const id = digest(`asked ${interest.secret} ${interest.askedAt}`);
  const allowance = rows.find(allowances, allowanceKey(interest.email));
  const spent = spendOnRequest(allowance?.value.uses ?? [], id, now);
  if (spent === 'over') return;

  const organisation = inOrder(letterhead, letterhead.name);
  const confirm = { href: linkTo('confirm', reader), label: say('interest.unverified.button') };
  const words =
    interest.status === 'waiting'
      ? wordsFor(reader, id, say('interest.mail.already.subject', { title }), [
          say('interest.mail.already', { title, organisation }),
        ])
      : wordsFor(
          reader,
          id,
          say('interest.mail.confirm.subject', { title }),
          [
            say('interest.mail.confirm', { title, organisation }),
            `${say('interest.mail.confirm.link', { days: KEPT_DAYS.unverified })}\n${confirm.href}`,
            say('interest.mail.confirm.notYou'),
          ],
          confirm,
        );
  const spending = spent === 'free' ? [] : [writeAllowance(interest.email, spent, allowance, now)];
  await sendWords(mailroom, words, causedAt, spending);
}

export async function mailNextDate(mailroom: Mailroom, key: Key, causedAt: Instant): Promise<void> {
  const { store } = mailroom;
  const reader = await readerAt(mailroom, key, causedAt);
  const offering = reader?.interest.status === 'waiting' && (await nextBookable(store, reader.interest.course));
  if (!reader || !offering) return;
  const { interest, title, letterhead } = reader;
  const { say, link, publicUrl } = letterhead;
  const { details } = offering;
  const line = (label: string, value: string): string =>
    say('mail.labelled', { label, value: inOrder(letterhead, value) });
  const sessions = sessionsOf(details).map((session, at, all) =>
    line(
      all.length > 1 ? say('mail.session', { number: at + 1 }) : say('mail.when'),
      localPeriod({ ...details, ...session }, say.locale),
    ),
  );
  const register = { href: link(`${publicUrl}${offeringPath(offering.code)}`), label: say('catalog.action.seat') };
  // The id names the consent and not the date, so several dates that open together make one mail.
  const words = wordsFor(
    reader,
    `due ${interest.secret} ${interest.verifiedAt}`,
    say('interest.mail.date.subject', { title }),
    [
      say('interest.mail.date', { title, organisation: inOrder(letterhead, letterhead.name) }),
      [...sessions, line(say('mail.where'), details.location)].join('\n'),
      `${say('interest.mail.date.link')}\n${register.href}`,
      say('interest.mail.date.last'),
    ],
    register,
  );
  await sendWords(mailroom, words, causedAt);
  await untilCommitted(async () => {
    const row = await store.table.get(interests, key);
    if (row?.value.status === 'waiting' && row.value.verifiedAt === interest.verifiedAt)
      await store.table.commit([put(interests, told(row.value, store.now()), row)]);
  });
}
