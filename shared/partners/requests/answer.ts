/** The steps that answer a request. They send nothing: the relay does, once the reply's event row is committed. */

import type * as z from 'zod';
import { registrationKey, registrations } from '../../booking/registration-rows.ts';
import { describeRegistration } from '../../booking/roster.ts';
import { events, eventsBeside, record } from '../../platform/events/event-rows.ts';
import { log } from '../../platform/monitoring/log.ts';
import { NotYet } from '../../platform/queues/failures.ts';
import { type Key, put, type Write } from '../../platform/store/table.ts';
import { digest, newId } from '../../platform/values/ids.ts';
import { notFound } from '../../platform/values/refusal.ts';
import type { answerFact, RefusalView, Reply } from '../facts.ts';
import { replyFor } from '../reply-for.ts';
import { type Decided, refused } from './decide.ts';
import { KEEP_DAYS, outcomeKey, outcomes, requestDigest } from './outcomes.ts';

interface Routed extends Decided {
  /** The reply that is still to be recorded, and the row to file it with. */
  owed?: { reply: Reply; beside: Key; keepDays?: number };
}

/** A booking is answered by its first event: confirmed, wait-listed or, after waiting in a rush, refused. */
function successType({ fields: { type } }: Decided): 'registration.cancelled' | 'registration.promoted' | undefined {
  if (type === 'registration.cancellation-requested') return 'registration.cancelled';
  return type === 'registration.acceptance-requested' ? 'registration.promoted' : undefined;
}

function routeRefusal(request: Decided, data: RefusalView): Routed {
  const about = requestDigest(request.origin.reply);
  const reply: Reply = {
    id: digest(JSON.stringify([about, data.code, data.reason])).slice(0, 32),
    type: 'registration.refused',
    subject: data.confirmationNumber ?? data.offering ?? request.partner.name,
    time: request.at,
    data,
  };
  return { ...request, owed: { reply, beside: outcomeKey(about), keepDays: KEEP_DAYS } };
}

/** The request changed nothing: it is a repeat, or asks for what is already so. */
async function routeUnchanged(request: Decided, confirmationNumber: string): Promise<Routed> {
  const { table, now } = request.store;
  const beside = registrationKey(confirmationNumber);
  const registration = (await table.get(registrations, beside))?.value;
  if (!registration) return route(refused(request)(notFound(`registration ${confirmationNumber}`)));
  if (registration.status === 'pending') throw new NotYet('The first request with this id is not decided yet');

  const type = successType(request);
  const [first] = (await table.query(events, eventsBeside(beside))).items
    .filter(({ value }) => value.reply?.requestId === request.origin.reply.requestId)
    .flatMap(({ value }) => replyFor(value) ?? [])
    .filter((reply) => type === undefined || reply.type === type)
    .sort((one, other) => one.data.version - other.data.version);
  if (first) return { ...request, owed: { reply: first, beside } };
  if (type === undefined) return route(refused(request)(notFound(`registration ${confirmationNumber}`)));

  const data = await describeRegistration(table, registration);
  return {
    ...request,
    owed: { reply: { id: newId(now()), type, subject: confirmationNumber, time: now(), data }, beside },
  };
}

/** Chooses the reply. A change has chosen its own, `confirmed` or `waitlisted` say, in the transaction that made it. */
export async function route(request: Decided): Promise<Routed> {
  const { outcome, changed } = request;
  if (outcome.kind === 'refused') return routeRefusal(request, outcome.refusal);
  return changed || outcome.kind === 'snapshot' ? request : routeUnchanged(request, outcome.confirmationNumber);
}

export async function reply({ store, origin, outcome, at, changed, fingerprint, owed }: Routed): Promise<void> {
  const writes: Write[] = [];
  if (fingerprint !== undefined) {
    // If two copies of a request are decided at once, the one that changed something has the last word.
    const kept = { request: requestDigest(origin.reply), fingerprint, outcome, at };
    writes.push(put(outcomes, kept, changed ? 'any' : undefined));
  }
  if (owed) {
    const { reply, ...filing } = owed;
    const fact: z.infer<typeof answerFact> = { type: 'partner.answered', data: { reply } };
    writes.push(record({ ...filing, subject: reply.subject, fact }, origin, store.now()));
  }
  await store.table.commit(writes);
  log.info('Answered a partner', { correlationId: origin.correlationId, actor: origin.actor, outcome: outcome.kind });
}
