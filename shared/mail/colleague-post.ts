import type { ColleaguePost } from '../access/mails.ts';
import type { Post } from '../platform/mail/post.ts';
import type { Provider } from '../platform/mail/provider.ts';
import { Throttled, Undeliverable } from '../platform/queues/failures.ts';
import { backOff } from '../platform/store/contention.ts';
import type { Table } from '../platform/store/table.ts';
import { letterheadOf } from './letterhead.ts';
import { layOut } from './render.ts';
import { suppressionKey, suppressions } from './suppression-rows.ts';

/** No queue tries again, and a round of announcements can use up SES's rate for a moment. */
const ATTEMPTS = 10;

export function colleaguePost(table: Table, post: Post, provider: Provider): ColleaguePost {
  return {
    ...provider,
    async send({ to, ...words }) {
      if (await table.get(suppressions, suppressionKey(to))) {
        throw new Undeliverable('Mail to this address is stopped after a bounce or complaint. Allow it under Mail.');
      }
      // Few staff requests need Nodemailer.
      const { compose } = await import('./compose.ts');
      const letter = layOut(words, letterheadOf(provider, {}, 'en'));
      const parcel = await compose({ to, letter, tags: {} }, provider);
      for (let attempt = 1; ; attempt += 1) {
        try {
          return await post.send(parcel);
        } catch (error) {
          if (!(error instanceof Throttled) || attempt === ATTEMPTS) throw error;
          await backOff(attempt);
        }
      }
    },
  };
}
