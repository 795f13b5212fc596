/** The one way in for a registration, whether it came over HTTP, from a partner's queue or from a file. */

import { offeringKey, offerings } from '../catalog/catalog-rows.ts';
import { type Offering, whyClosed } from '../catalog/rules/offering.ts';
import { checkAnswers } from '../catalog/rules/questions.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { type Key, put, type Rows, type Store } from '../platform/store/table.ts';
import { DAY, foldEmail, plusSeconds } from '../platform/values/fields.ts';
import { digest, newId, newSecret, TOKEN_PREFIX } from '../platform/values/ids.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { newConfirmationNumber } from './confirmation-number.ts';
import { type Admission, fingerprintOf, RECEIPT_DAYS, type Receipt, receiptKey, receipts } from './receipts.ts';
import { backlogOf, claimKey, getRegistration, pointers } from './registration-rows.ts';
import type { Registration, Student } from './rules/registration.ts';
import { decide, queue } from './rules/seating.ts';
import { Sitting } from './sitting.ts';

/** After this many lost races the request is queued instead. */
const DIRECT_ATTEMPTS = 3;

export interface Application {
  student: Student;
  /** Makes a repeat return the first answer. The caller scopes it, so that no two callers can share one. */
  idempotency?: { key: string; keepDays?: number };
}

/** A repeat carries no token: it is the first answer again, and nothing was written. */
export type Answer = (Admission & { repeated: false; token: string }) | (Admission & { repeated: true }) | Refusal;

function admitOrRefuse(offering: Offering, origin: Origin): void {
  const closedToCaller = offering.details.audience === 'partners' && origin.actor === 'student';
  const why = closedToCaller
    ? 'This offering is booked through partners only.'
    : whyClosed(offering, origin.requestedAt);
  if (why) throw new Refusal('registration-closed', why);
}

/** One attempt at deciding some applications, against one reading of the table. */
class Desk {
  readonly #sitting: Sitting;
  readonly #rows: Rows;
  readonly #origin: Origin;
  readonly #busy: boolean;
  readonly #admitted = new Set<string>();

  constructor(sitting: Sitting, rows: Rows, origin: Origin, busy: boolean) {
    this.#sitting = sitting;
    this.#rows = rows;
    this.#origin = origin;
    this.#busy = busy;
  }

  answer({ student, idempotency }: Application): Answer {
    if (!idempotency) return this.#decide(student);
    const key = digest(idempotency.key);
    const fingerprint = fingerprintOf(idempotency.key, this.#sitting.offering.code, student);
    const earlier = this.#rows.find(receipts, receiptKey(key))?.value;
    if (earlier) return repeat(earlier, fingerprint);

    const answer = this.#decide(student);
    // Bad answers to questions are a mistake to correct under the same key, not a decision.
    if (answer instanceof Refusal && answer.code === 'invalid-request') return answer;
    const kept: Receipt['answer'] =
      answer instanceof Refusal
        ? { refusal: answer.code, detail: answer.message }
        : { confirmationNumber: answer.confirmationNumber, status: answer.status, position: answer.position };
    const expiresAt = plusSeconds(this.#sitting.now, (idempotency.keepDays ?? RECEIPT_DAYS) * DAY);
    this.#sitting.add(put(receipts, { key, fingerprint, answer: kept, expiresAt }, undefined));
    return answer;
  }

  #decide(student: Student): Answer {
    try {
      return this.#admit(student);
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  }

  #admit({ name, email, answers }: Student): Answer {
    const { offering, now } = this.#sitting;
    admitOrRefuse(offering, this.#origin);
    const request: Registration = {
      confirmationNumber: newConfirmationNumber(),
      token: newSecret(TOKEN_PREFIX),
      offering: offering.code,
      name,
      email,
      answers: checkAnswers(offering.details.questions, answers),
      status: 'pending',
      version: 0,
      requestedAt: this.#origin.requestedAt,
      arrival: newId(now),
      correlationId: this.#origin.correlationId,
      reply: this.#origin.reply,
    };
    if (this.#admitted.has(foldEmail(email)) || this.#rows.find(pointers, claimKey(email, offering.code))) {
      throw new Refusal('already-registered', 'This email address is already registered for this offering.');
    }
    const move = this.#busy ? queue(offering, request) : decide(offering, request, now);
    const { status, confirmationNumber, token } = move.registration;
    if (status !== 'confirmed' && status !== 'waitlisted' && status !== 'pending') {
      throw new Refusal('waitlist-full', 'The offering is full, and its wait list takes nobody more.');
    }
    this.#sitting.apply(undefined, move);
    this.#admitted.add(foldEmail(email));
    return { confirmationNumber, status, position: move.position, token, repeated: false };
  }
}

function repeat({ fingerprint, answer }: Receipt, asked: string): Answer {
  if (fingerprint !== asked) {
    return new Refusal('idempotency-key-reused', 'This key was already used for a different request.');
  }
  return 'refusal' in answer ? new Refusal(answer.refusal, answer.detail) : { ...answer, repeated: true };
}

/**
 * Decides up to `STUDENTS_PER_SITTING` applications in their order, with one round of reads and one transaction.
 * Throws only if the offering does not exist; any other refusal is that application's answer.
 */
export function registerAll(
  store: Store,
  offering: string,
  applications: Application[],
  origin: Origin,
): Promise<Answer[]> {
  const keys = applications.flatMap(({ student, idempotency }): Key[] => [
    claimKey(student.email, offering),
    ...(idempotency ? [receiptKey(digest(idempotency.key))] : []),
  ]);
  return untilCommitted(async (attempt) => {
    const [rows, backlog] = await Promise.all([
      store.table.getMany([offeringKey(offering), ...keys]),
      store.table.query(pointers, { ...backlogOf(offering), limit: 1 }),
    ]);
    const row = rows.find(offerings, offeringKey(offering));
    if (!row) throw notFound(`offering ${offering}`);

    const sitting = new Sitting(store, row, origin);
    const desk = new Desk(sitting, rows, origin, backlog.items.length > 0 || attempt >= DIRECT_ATTEMPTS);
    const answers = applications.map((application) => desk.answer(application));
    await sitting.commit();
    return answers;
  });
}

export async function register(
  store: Store,
  offering: string,
  application: Application,
  origin: Origin,
): Promise<Admission & { token: string; repeated: boolean }> {
  const [answer] = await registerAll(store, offering, [application], origin);
  if (answer === undefined || answer instanceof Refusal) throw answer;
  if (!answer.repeated) return answer;
  return { ...answer, token: (await getRegistration(store.table, answer.confirmationNumber)).value.token };
}
