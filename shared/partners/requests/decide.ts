/** The steps that settle what becomes of a request. They use the same operations as the HTTP API. */

import { cancelRegistration } from '../../booking/change-registration.ts';
import { makeHoldFirm } from '../../booking/holds.ts';
import { openRegistration } from '../../booking/open-registration.ts';
import { fingerprintOf } from '../../booking/receipts.ts';
import { register } from '../../booking/register.ts';
import { partnersOrder } from '../../booking/rules/charge.ts';
import { confirmationNumberSchema } from '../../booking/rules/registration.ts';
import { codeSchema, printable } from '../../platform/values/fields.ts';
import { digest } from '../../platform/values/ids.ts';
import { Refusal } from '../../platform/values/refusal.ts';
import type { RefusalView } from '../facts.ts';
import { startSnapshot } from '../snapshots/snapshot-rows.ts';
import { type KeptOutcome, type Outcome, outcomeKey, outcomes, requestDigest } from './outcomes.ts';
import type { Parsed, Valid } from './read.ts';

interface Recalled extends Valid {
  fingerprint: string;
  earlier?: KeptOutcome;
}

export interface Decided extends Parsed {
  outcome: Outcome;
  /** When it was first decided. */
  at: string;
  /** Whether deciding it committed a change, whose own event row carries the reply. */
  changed: boolean;
  /** Present if the outcome is to be kept for repeats. */
  fingerprint?: string;
}

function fingerprint({ message, origin }: Valid): string {
  const { requestId } = origin.reply;
  return message.type === 'registration.requested'
    ? fingerprintOf(requestId, message.data.offering, message.data)
    : digest(JSON.stringify([requestId, message.type, message.data ?? {}]));
}

export async function recall(request: Valid): Promise<Recalled> {
  const earlier = (await request.store.table.get(outcomes, outcomeKey(requestDigest(request.origin.reply))))?.value;
  const recalled = { ...request, fingerprint: fingerprint(request), earlier };
  if (earlier && earlier.fingerprint !== recalled.fingerprint) {
    throw new Refusal('idempotency-key-reused', 'This id was already used for a different request.');
  }
  return recalled;
}

async function carryOut({ store, partner, origin, message }: Valid): Promise<Pick<Decided, 'outcome' | 'changed'>> {
  if (message.type === 'catalog.snapshot-requested') {
    await startSnapshot(store, partner, message.id, origin);
    return { outcome: { kind: 'snapshot' }, changed: true };
  }
  if (message.type === 'registration.requested') {
    const { offering, language, ...student } = message.data;
    const idempotency = { key: `${origin.actor}/${message.id}` };
    const answer = await register(
      store,
      offering,
      { student, language, idempotency, order: partnersOrder(partner) },
      origin,
    );
    if (answer.status === 'unverified') throw new Error("A partner's booking needs no verification");
    return { outcome: { kind: 'applied', confirmationNumber: answer.confirmationNumber }, changed: !answer.repeated };
  }
  const { confirmationNumber } = message.data;
  const row = await openRegistration(store.table, confirmationNumber, { role: 'partner', partner });
  const { changed } = await (message.type === 'registration.acceptance-requested'
    ? makeHoldFirm(store, row, 'offered', origin)
    : cancelRegistration(store, row, { byStaff: false }, origin));
  return { outcome: { kind: 'applied', confirmationNumber }, changed };
}

export async function decide({ earlier, fingerprint, ...request }: Recalled): Promise<Decided> {
  if (earlier) return { ...request, outcome: earlier.outcome, at: earlier.at, changed: false };
  try {
    return { ...request, ...(await carryOut(request)), at: request.store.now(), fingerprint };
  } catch (error) {
    // A mistake in the request is no decision: it can be corrected under the same id.
    if (!(error instanceof Refusal) || error.code === 'invalid-request' || error.code === 'idempotency-key-reused')
      throw error;
    return { ...refused(request)(error), fingerprint };
  }
}

/** A reason can quote the request, and the reply must fit a message whatever the request held. */
function viewRefusal({ code, message, errors }: Refusal, { type, data }: Parsed['fields']): RefusalView {
  const given = typeof data === 'object' && data !== null ? data : {};
  const named = errors
    .slice(0, 50)
    .map(({ field, message }) => ({ field: printable(field, 100), message: printable(message, 300) }));
  return {
    code,
    reason: printable(message, 2000),
    errors: named.length > 0 ? named : undefined,
    request: typeof type === 'string' ? printable(type, 100) : undefined,
    status: type === 'registration.requested' ? 'refused' : undefined,
    offering: 'offering' in given ? codeSchema.safeParse(given.offering).data : undefined,
    confirmationNumber:
      'confirmationNumber' in given ? confirmationNumberSchema.safeParse(given.confirmationNumber).data : undefined,
    version: 0,
  };
}

export function refused(request: Parsed): (error: unknown) => Decided {
  return (error) => {
    if (!(error instanceof Refusal)) throw error;
    const outcome = { kind: 'refused', refusal: viewRefusal(error, request.fields) } as const;
    return { ...request, outcome, at: request.store.now(), changed: false };
  };
}
