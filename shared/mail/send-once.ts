import { describeError, log } from '../platform/monitoring/log.ts';
import { NotYet } from '../platform/queues/failures.ts';
import { Contention, untilCommitted } from '../platform/store/contention.ts';
import type { Write } from '../platform/store/table.ts';
import { put, type Row, type Store } from '../platform/store/table.ts';
import { type Instant, plusSeconds } from '../platform/values/fields.ts';
import { MAILER_TIMEOUT_SECONDS } from './environment.ts';
import { type MailRecord, mailKey, mailRecords, type Withheld } from './mail-rows.ts';

/** A claim outlasts the function that made it, so it lapses only once that function is surely gone. */
const CLAIM_SECONDS = MAILER_TIMEOUT_SECONDS + 5;

/**
 * If the record has changed meanwhile, this keeps a bounce that came in first and brings back no erased record. A
 * failure then changes nothing, because the claim may be another mailer's by now. If it is ours, it lapses.
 */
function release(
  { table }: Store,
  claim: Pick<Row<MailRecord>, 'rev' | 'value'>,
  change: Partial<MailRecord>,
): Promise<void> {
  return untilCommitted(async (attempt) => {
    const row = attempt === 0 ? claim : await table.get(mailRecords, mailKey(claim.value));
    if (!row || (row.rev !== claim.rev && change.sentAt === undefined)) return;
    await table.commit([put(mailRecords, { ...row.value, claimedUntil: undefined, ...change }, row)]);
  });
}

function requireUnclaimed(known: Row<MailRecord> | undefined, now: Instant): void {
  const claimedUntil = known?.value.claimedUntil;
  if (claimedUntil !== undefined && claimedUntil > now) throw new NotYet('Another mailer is sending it');
}

/** Records why a mail will never go. It is too late for that while another mailer is sending it. */
export async function withhold(
  store: Store,
  mail: MailRecord,
  known: Row<MailRecord> | undefined,
  withheld: Withheld,
): Promise<void> {
  requireUnclaimed(known, store.now());
  await store.table.commit([put(mailRecords, { ...mail, withheld }, known)]);
}

/** Claims a mail, sends it, and records that. `known` is its record as last read, and `also` commits with the claim. */
export async function sendOnce(
  store: Store,
  mail: MailRecord,
  known: Row<MailRecord> | undefined,
  send: () => Promise<void>,
  also: Write[] = [],
): Promise<void> {
  const now = store.now();
  const sentAt = known?.value.sentAt;
  if (sentAt !== undefined) return;
  requireUnclaimed(known, now);
  const value = { ...mail, claimedUntil: plusSeconds(now, CLAIM_SECONDS) };
  const { rev } = await store.table.commit([put(mailRecords, value, known), ...also]).catch((error: unknown) => {
    throw error instanceof Contention ? new NotYet('Another mailer claimed it first') : error;
  });

  try {
    await send();
  } catch (error) {
    await release(store, { rev, value }, { failure: describeError(error) });
    throw error;
  }
  // The mail is out. Failing now would only send it again.
  await release(store, { rev, value }, { sentAt: store.now() }).catch((error: unknown) =>
    log.error('Could not record a sent mail', { mail: mail.id, cause: describeError(error) }),
  );
}
