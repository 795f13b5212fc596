import { setTimeout as pause } from 'node:timers/promises';
import { describeError, log } from '../platform/monitoring/log.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { put, type Row, type Store } from '../platform/store/table.ts';
import { digest, newSecret } from '../platform/values/ids.ts';
import { type Colleague, colleagues, listColleagues, withAddress } from './colleague-rows.ts';
import { type ColleaguePost, mailWithLink } from './mails.ts';
import { type SignInLink, stillWorks, withAskedLink, withInvitation } from './rules/sign-in-links.ts';
import { signInAs } from './sessions.ts';

/** Longer than sending takes, so that the time of the answer does not tell a colleague's address from another. */
const ANSWER_AFTER_MS = 1000;

type Change = (links: SignInLink[]) => SignInLink[] | undefined;

/** Undefined if the address is not a colleague's, or nothing was changed. */
function changeLinks({ table }: Store, email: string, change: Change): Promise<Colleague | undefined> {
  return untilCommitted(async () => {
    const row = withAddress(await listColleagues(table), email);
    const links = row && change(row.value.links);
    if (!row || !links) return undefined;
    const changed = { ...row.value, links };
    await table.commit([put(colleagues, changed, row)]);
    return changed;
  });
}

async function mailLink(store: Store, post: ColleaguePost, email: string, add: typeof withAskedLink): Promise<void> {
  const token = newSecret('');
  const hash = digest(token);
  const colleague = await changeLinks(store, email, (links) => add(links, hash, store.now()));
  const link = colleague?.links.at(-1);
  if (!colleague || !link) return;
  try {
    await post.send(mailWithLink(colleague, link, token, post));
  } catch (error) {
    // A link that never arrived must not count against those that may be sent.
    await changeLinks(store, email, (links) => links.filter((one) => one.digest !== hash));
    throw error;
  }
}

/** Throws if the mail is not taken. */
export function mailInvitation(store: Store, post: ColleaguePost, email: string): Promise<void> {
  return mailLink(store, post, email, withInvitation);
}

/** Gives no sign of whether the address is a colleague's, not even by failing. */
export async function askForLink(store: Store, post: ColleaguePost, email: string): Promise<void> {
  const sending = mailLink(store, post, email, withAskedLink).catch((error: unknown) =>
    log.error('Could not mail a sign-in link', { cause: describeError(error) }),
  );
  await Promise.all([sending, pause(ANSWER_AFTER_MS)]);
}

/** Only looks, as a mail scanner does. */
export async function holderOfLink({ table, now }: Store, token: string): Promise<Row<Colleague> | undefined> {
  const hash = digest(token);
  return (await listColleagues(table)).find(({ value }) =>
    value.links.some((link) => link.digest === hash && stillWorks(link, now())),
  );
}

/** The secret of a new session, or undefined if the link does not work. */
export function signInWithLink(store: Store, token: string): Promise<string | undefined> {
  return untilCommitted(async () => {
    const row = await holderOfLink(store, token);
    return row && signInAs(store, row, 'link');
  });
}
