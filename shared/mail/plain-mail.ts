import { speak } from '../languages/speak.ts';
import { ORGANISATION_KEY, organisationRow } from '../organisation/organisation.ts';
import type { PlainMail } from '../platform/mail/mailbox.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import type { Delivery } from '../platform/queues/listener.ts';
import { RETENTION_DAYS } from '../platform/queues/retry-policy.ts';
import type { Write } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import type { Language } from '../platform/values/language.ts';
import { compose } from './compose.ts';
import type { Labels } from './layout/html.tsx';
import { type Letterhead, letterheadOf } from './letterhead.ts';
import { mailKey, mailRecords } from './mail-rows.ts';
import type { Mailroom } from './mailroom.ts';
import { readWith } from './recent-rows.ts';
import { layOut } from './render.ts';
import { sendOnce } from './send-once.ts';
import { suppressionKey, suppressions } from './suppression-rows.ts';

interface Words {
  id: string;
  to: string;
  subject: string;
  language?: Language;
  unsubscribe?: string;
  labels?: Labels;
  body(letterhead: Letterhead): Promise<string>;
}

/** Sends a mail that belongs to no registration, once for each id. `also` commits with the claim to send it. */
export async function sendWords(
  mailroom: Mailroom,
  { id, to, subject, language = 'en', unsubscribe, labels, body }: Words,
  requestedAt: Instant,
  also: Write[] = [],
): Promise<void> {
  const { store, post, provider } = mailroom;
  const record = { id: digest(id), requestedAt, expiresAt: plusSeconds(store.now(), RETENTION_DAYS * DAY) };
  const [rows, organisation = {}] = await readWith(mailroom, [mailKey(record), suppressionKey(to)], {
    kind: organisationRow,
    key: ORGANISATION_KEY,
    causedAt: requestedAt,
  });
  const send = async (): Promise<void> => {
    if (rows.find(suppressions, suppressionKey(to))) {
      throw new Undeliverable(
        'Mail to this address is stopped after a bounce or complaint. Clear that in the console, then retry.',
      );
    }
    const letterhead = letterheadOf(provider, organisation, language);
    const letter = layOut({ subject, body: await body(letterhead), labels }, letterhead);
    await post.send(await compose({ to, letter, unsubscribe, tags: {} }, provider));
  };
  await sendOnce(store, record, rows.find(mailRecords, mailKey(record)), send, also);
}

export function sendPlain(
  mailroom: Mailroom,
  { id, to, subject, body, language }: PlainMail,
  { messageId, sentAt }: Pick<Delivery, 'messageId' | 'sentAt'>,
): Promise<void> {
  const words = {
    id: id ?? messageId,
    to,
    subject: subject ?? speak(language)('mail.plainSubject', { organisation: mailroom.provider.organisation }),
    language,
    body: async () => body,
  };
  return sendWords(mailroom, words, sentAt);
}
