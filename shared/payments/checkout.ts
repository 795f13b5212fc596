import { hasLapsed } from '../booking/rules/hold.ts';
import { refuseIfCalledOff } from '../booking/rules/move.ts';
import type { Registration } from '../booking/rules/registration.ts';
import type { CourseRun } from '../booking/situation.ts';
import { readRun, registrationLink } from '../booking/situation.ts';
import { inLanguage } from '../catalog/rules/course.ts';
import { isSame } from '../catalog/rules/editing.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { HOUR, plusSeconds } from '../platform/values/fields.ts';
import { digest } from '../platform/values/ids.ts';
import { whyTooLittle } from '../platform/values/money.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { accountKey, accountRows, paymentKey, paymentOwners } from './account-rows.ts';
import type { Till } from './ledger.ts';
import { accountDue, commitLedger, ledgerOf } from './ledger.ts';
import { dueShares, sumOf } from './rules/account.ts';

/** Stripe keeps a session for 30 minutes to 24 hours. The listener expires it as soon as it is out of date. */
const SESSION_HOURS = 23;
const MAX_OPEN_CHECKOUTS = 20;

export interface Payer {
  /** The token that the payer came with, and is sent back with. */
  token: string;
  /** It is the group's, so it pays for all who have something due. */
  forGroup: boolean;
}

/**
 * The address at which to pay what is due. A session's address is given out only once the account has it, so one that
 * a crash or a lost race leaves behind cannot be paid.
 */
export function startCheckout(
  till: Till,
  registration: Registration,
  { token, forGroup }: Payer,
  publicUrl: string,
  origin: Origin,
): Promise<{ url: string; created: boolean }> {
  const { store } = till;
  return untilCommitted(async () => {
    const ledger = await ledgerOf(store, registration.confirmationNumber);
    const { account, members } = ledger;
    const now = store.now();
    const due = dueShares(account);
    const items: { number: string; name: string; amount: number }[] = [];
    const runs = new Map<string, CourseRun>();
    for (const { value: member } of members) {
      const { confirmationNumber: number, offering: code, charge } = member;
      const amount = due[number];
      if (!amount || !(forGroup || number === registration.confirmationNumber)) continue;
      if (charge?.processing) throw new Refusal('wrong-status', 'A payment is being processed by the bank.');
      const run = runs.get(code) ?? (await readRun(store.table, code));
      runs.set(code, run);
      refuseIfCalledOff(run.offering);
      if (hasLapsed(run.offering, member, now)) throw new Refusal('offer-expired', 'The reservation has run out.');
      if (charge?.method !== 'card' && !run.offering.details.price?.methods.includes('card'))
        throw new Refusal('wrong-status', 'This offering is not paid by card.');
      items.push({
        number,
        name: `${inLanguage(run.course, registration.language).details.title} (${number})`,
        amount,
      });
    }
    if (items.length === 0) throw new Refusal('wrong-status', 'There is nothing to pay.');

    const shares = Object.fromEntries(items.map(({ number, amount }) => [number, amount]));
    const tooLittle = whyTooLittle(sumOf(shares), account.currency);
    if (tooLittle) throw new Refusal('wrong-status', `${tooLittle}. Ask the office.`);
    // A session leads back to the page with the token of whoever opened it.
    const opener = digest(token).slice(0, 16);
    const open = account.checkouts.find(
      (each) =>
        each.opener === opener && isSame(each.shares, shares) && now < plusSeconds(each.at, (SESSION_HOURS - 1) * HOUR),
    );
    if (open) return { url: open.url, created: false };
    if (account.checkouts.length >= MAX_OPEN_CHECKOUTS + members.length)
      throw new Refusal('too-many-requests', 'Too many checkouts are open. Try again in a minute.');

    const { session, url } = await (await till.cards()).open({
      account: account.id,
      currency: account.currency,
      items,
      email: ((forGroup && registration.contact) || registration).email,
      returnUrl: `${registrationLink(publicUrl, { ...registration, token })}&checkout=left`,
      language: registration.language,
      expiresAt: plusSeconds(now, SESSION_HOURS * HOUR),
    });
    await commitLedger(
      till,
      ledger,
      { ...account, checkouts: [...account.checkouts, { session, url, shares, opener, at: now }] },
      origin,
    );
    return { url, created: true };
  });
}

/** Stores an event of Stripe's as a reason to look at its account. One about anything else is ignored. */
export async function takeCardEvent(till: Till, body: Uint8Array, signature: string, origin: Origin): Promise<void> {
  const { table, now } = till.store;
  const event = await (await till.cards()).eventIn(body, signature);
  const account =
    event.account ?? (event.payment && (await table.get(paymentOwners, paymentKey(event.payment)))?.value.account);
  // Several deployments can share one Stripe account.
  if (!account || !(await table.get(accountRows, accountKey(account)))) return;
  await table.commit([accountDue({ account, stripeEvent: event.id }, origin, now())]);
}
