import type { PlainMail } from '../platform/mail/mailbox.ts';
import { Undeliverable } from '../platform/queues/failures.ts';
import type { Delivery } from '../platform/queues/listener.ts';
import { RETENTION_DAYS } from '../platform/queues/retry-policy.ts';
import type { Instant } from '../platform/values/fields.ts';
import { DAY, plusSeconds } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { compose } from './compose.ts';
import { mailKey, mailRecords } from './mail-rows.ts';
import type { Mailroom } from './mailroom.ts';
import { layOut } from './render.ts';
import { sendOnce } from './send-once.ts';
import { suppressionKey, suppressions } from './suppression-rows.ts';

interface Words {
  id: string;
  to: string;
  subject: string;
  body(): Promise<string>;
}

/** Sends a mail that belongs to no registration, once for each id. */
export async function sendWords(
  { store, post, provider }: Mailroom,
  { id, to, subject, body }: Words,
  requestedAt: Instant,
): Promise<void> {
  const record = { id: digest(id), requestedAt, expiresAt: plusSeconds(store.now(), RETENTION_DAYS * DAY) };
  const rows = await store.table.getMany([mailKey(record), suppressionKey(to)]);
  await sendOnce(store, record, rows.find(mailRecords, mailKey(record)), async () => {
    if (rows.find(suppressions, suppressionKey(to))) {
      throw new Undeliverable(
        'Mail to this address is stopped after a bounce or complaint. Clear that in the console, then retry.',
      );
    }
    const letter = layOut({ subject, body: await body() }, { organisation: provider.organisation });
    await post.send(await compose({ to, letter, tags: {} }, provider));
  });
}

export function sendPlain(
  mailroom: Mailroom,
  { id, to, subject, body }: PlainMail,
  { messageId, sentAt }: Pick<Delivery, 'messageId' | 'sentAt'>,
): Promise<void> {
  const words = {
    id: id ?? messageId,
    to,
    subject: subject ?? `A message from ${mailroom.provider.organisation}`,
    body: async () => body,
  };
  return sendWords(mailroom, words, sentAt);
}
