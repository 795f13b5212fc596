/** The relay and the mailer for a table of its own, with a post that keeps what it is given. */

import { unmarshall } from '@aws-sdk/util-dynamodb';
import PostalMime from 'postal-mime';
import { handleMailbox, readMailbox } from '../../shared/interest/mailer.ts';
import { dispatchesFor } from '../../shared/operations/dispatch.ts';
import { itemsIn } from './own-table.ts';

export const PROVIDER = {
  organisation: 'Northlight',
  publicUrl: 'https://courses.example.com',
  sender: { address: 'courses@example.com' },
};

export function ownMail({ client, name, store, clock }, { provider = PROVIDER, bucket } = {}) {
  const handled = new Set();
  const sent = [];
  const recent = new Map();
  const keep = async ({ to, mime }) => {
    const { subject, text, html, attachments, headers } = await PostalMime.parse(mime, { attachmentEncoding: 'utf8' });
    sent.push({
      to,
      subject,
      text,
      html,
      unsubscribe: headers.find(({ key }) => key === 'list-unsubscribe')?.value,
      files: attachments.map(({ filename }) => filename),
      calendar: attachments.find(({ mimeType }) => mimeType === 'text/calendar')?.content,
    });
  };

  /** Every event so far, oldest first. */
  async function allEvents() {
    const rows = (await itemsIn({ client, name })).filter(({ sk }) => sk.S.startsWith('EVENT#'));
    const found = rows.map((item) => unmarshall(item).data);
    return found.sort((one, other) => (one.id < other.id ? -1 : 1));
  }

  return {
    sent,
    allEvents,
    /** Handles the mail that is queued, and returns what went out. What `send` throws on stays queued. */
    async mail(send = keep) {
      const before = sent.length;
      for (const event of (await allEvents()).filter(({ id }) => !handled.has(id))) {
        for (const { queue, message } of dispatchesFor(event, [])) {
          if (queue?.name !== 'mailbox' && queue?.name !== 'urgent-mail') continue;
          await handleMailbox({ store, post: { send }, provider, bucket, recent }, readMailbox(message.body), {
            messageId: event.id,
            sentAt: clock.now,
          });
        }
        handled.add(event.id);
      }
      return sent.slice(before);
    },
  };
}
