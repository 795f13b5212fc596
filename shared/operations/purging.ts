import { REQUESTS, WAITLIST } from '../booking/queues.ts';
import { URGENT_MAIL } from '../mail/messages.ts';
import { PAYMENTS } from '../payments/messages.ts';
import { RELAY_RETRIES } from '../platform/deployment/names.ts';
import { INDEXING } from '../search/messages.ts';

const UNDECIDED = "students' accepted requests would never be decided";
const UNTOLD = 'seats would stay held for students who are never told';

const LOSSES = new Map([
  [REQUESTS.name, UNDECIDED],
  [WAITLIST.name, UNDECIDED],
  [URGENT_MAIL.name, UNTOLD],
  [RELAY_RETRIES.name, UNTOLD],
  [PAYMENTS.name, 'refunds would not be made, nor invoices drawn'],
  [INDEXING.name, 'the search would never find those students'],
]);

/** Why a queue must not be purged, or undefined if it may be. */
export function whyNotPurge(queue: string): string | undefined {
  const loss = LOSSES.get(queue);
  return loss && `${queue} cannot be purged: ${loss}.`;
}
