/** What registering one student and booking a group have in common. */

import { offeringKey, offerings } from '../catalog/catalog-rows.ts';
import { whyClosed } from '../catalog/rules/offering.ts';
import { checkAnswers } from '../catalog/rules/questions.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Rows, Store } from '../platform/store/table.ts';
import { put } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { DAY, foldEmail, plusSeconds } from '../platform/values/fields.ts';
import { digest, newId, newSecret, TOKEN_PREFIX } from '../platform/values/ids.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { newConfirmationNumber } from './confirmation-number.ts';
import { countUses, discountKey, discounts } from './discount-rows.ts';
import { calmed, hasBacklog, laneFor } from './lanes.ts';
import { withLine } from './line-rows.ts';
import type { Admission, Receipt } from './receipts.ts';
import { admissionSchema, mayRepeatToken, RECEIPT_DAYS, receiptKey, receipts, tokenUntil } from './receipts.ts';
import { claimOf, pointers } from './registration-rows.ts';
import type { Order, Reduction } from './rules/charge.ts';
import { chargeFor } from './rules/charge.ts';
import { reductionOf } from './rules/discount.ts';
import type { Move } from './rules/move.ts';
import type { Circumstances, Contact, Override, Registration, Student } from './rules/registration.ts';
import { refusalFor, viewRegistration } from './rules/registration.ts';
import { decideTogether, queue, seatAnyway } from './rules/seating.ts';
import { Sitting } from './sitting.ts';

/** After this many lost races the request is queued instead. */
const DIRECT_ATTEMPTS = 3;

export interface Idempotency {
  /** Makes a repeat return the first answer. The caller scopes it, so that no two callers can share one. */
  key: string;
  keepDays?: number;
  /** The part of the key that a caller without credentials chose. */
  chosen?: string;
}

export interface Terms extends Circumstances {
  idempotency?: Idempotency;
  /** Staff only: seats the student although the offering is full, closed or over. */
  override?: Override;
  /** The caller has no key, but has shown that the address is theirs. */
  proven?: boolean;
  /** Sends no mail. */
  quiet?: boolean;
  order?: Order;
  /** The caller goes on to the checkout, so it needs the token of a reserved seat also where addresses are verified. */
  paysNow?: boolean;
}

export type Applicant = Student & Pick<Registration, 'contact' | 'sharesAddress' | 'claimsAddress' | 'attendance'>;

/** A student without an address of their own is known by their name under the contact's. */
export function under(contact: Contact | undefined, student: Student): Applicant {
  if (!contact) return student;
  const sharesAddress = student.email === undefined || foldEmail(student.email) === foldEmail(contact.email);
  return sharesAddress ? { ...student, email: contact.email, contact, sharesAddress } : { ...student, contact };
}

type Kept = Receipt['answer'];
export type Admitted = Exclude<Kept, { refusal: string }>;

/** One attempt at deciding some requests, against one reading of the table. */
export class Intake {
  readonly sitting: Sitting;
  readonly #rows: Rows;
  readonly #origin: Origin;
  readonly #busy: boolean;
  readonly #claimed = new Set<string>();

  constructor(sitting: Sitting, rows: Rows, origin: Origin, busy: boolean) {
    this.sitting = sitting;
    this.#rows = rows;
    this.#origin = origin;
    this.#busy = busy;
  }

  /** Decides once for each key. A refusal is an answer too, and is returned. */
  once(
    idempotency: Idempotency | undefined,
    fingerprint: () => string,
    decide: () => Admitted,
  ): { answer: Admitted; repeated: boolean } | Refusal {
    const { now } = this.sitting;
    const key = idempotency && digest(idempotency.key);
    const earlier = key && this.#rows.find(receipts, receiptKey(key))?.value;
    if (earlier) return repeat(earlier, fingerprint(), idempotency?.chosen, now);

    const answer = orRefusal(decide);
    // Bad answers to questions are a mistake to correct under the same key, not a decision.
    if (key && !(answer instanceof Refusal && ['invalid-request', 'price-changed'].includes(answer.code))) {
      const { keepDays = RECEIPT_DAYS, chosen } = idempotency;
      const kept = answer instanceof Refusal ? { refusal: answer.code, detail: answer.message } : answer;
      const times = { expiresAt: plusSeconds(now, keepDays * DAY), tokenUntil: chosen && tokenUntil(chosen, now) };
      this.sitting.add(put(receipts, { key, fingerprint: fingerprint(), answer: kept, ...times }, undefined));
    }
    return answer instanceof Refusal ? answer : { answer, repeated: false };
  }

  refuseIfClosed({ override }: Terms): void {
    const { offering } = this.sitting;
    const closedToCaller = offering.details.audience === 'partners' && this.#origin.actor === 'student';
    const why = closedToCaller
      ? 'This offering is booked through partners only.'
      : whyClosed(offering, this.#origin.requestedAt);
    if (why && (!override || offering.status === 'cancelled')) throw new Refusal('registration-closed', why);
  }

  /** Refuses a code that these many students cannot use. */
  discountFor({ order }: Terms, students: number): Reduction | undefined {
    const { offering } = this.sitting;
    if (order?.discountCode === undefined || !offering.details.price) return undefined;
    const discount = this.#rows.find(discounts, discountKey(order.discountCode))?.value;
    return reductionOf(discount, offering, students, this.#origin.requestedAt);
  }

  request(
    { answers, ...applicant }: Applicant,
    { proven, quiet, language, terms, order = {} }: Terms,
    discount: Reduction | undefined,
  ): Registration {
    const confirmationNumber = newConfirmationNumber();
    const { offering, now } = this.sitting;
    const { actor, requestedAt, correlationId, reply } = this.#origin;
    return {
      ...applicant,
      ...{ requestedAt, correlationId, reply, quiet, language },
      terms: terms === undefined ? undefined : { url: terms, acceptedAt: requestedAt },
      confirmationNumber,
      charge: chargeFor(offering.details.price, order, { account: confirmationNumber, discount, actor, requestedAt }),
      token: newSecret(TOKEN_PREFIX),
      offering: offering.code,
      proven: proven || actor !== 'student' || undefined,
      answers: checkAnswers(offering.details.questions, answers),
      status: 'pending',
      version: 0,
      arrival: newId(now),
    };
  }

  /** Whether the caller is to learn nothing until the address is verified. */
  verifies({ proven }: Terms): boolean {
    return this.sitting.offering.details.verifyMinutes !== undefined && this.#origin.actor === 'student' && !proven;
  }

  /** The number of the registration that this student already holds, or true if they got it in this attempt. */
  holder(request: Registration): string | boolean {
    const claim = claimOf(request);
    if (!claim) return false;
    return this.#rows.find(pointers, claim)?.value.confirmationNumber ?? this.#claimed.has(claim.pk + claim.sk);
  }

  /** What would become of these requests. Throws if they are turned away. */
  consider(requests: Registration[], { override }: Terms): Move[] {
    const { offering, now } = this.sitting;
    if (override) {
      const moves: Move[] = [];
      const noted = { ...override, by: this.#origin.actor, at: now };
      for (const request of requests) moves.push(seatAnyway(moves.at(-1)?.offering ?? offering, request, noted));
      return moves;
    }
    const moves = this.#busy
      ? requests.map((request) => queue(offering, { ...request, lane: laneFor(offering, now) }))
      : decideTogether(offering, requests, now);
    const [first] = moves;
    if (first?.type === 'registration.refused') throw refusalFor(first.registration.code);
    return moves;
  }

  take(moves: Move[]): void {
    this.sitting.applyTogether([], moves);
    const code = moves[0]?.registration.charge?.discount?.code;
    if (code) this.sitting.add(...countUses(this.#rows.find(discounts, discountKey(code)), moves.length));
    for (const claim of moves.flatMap(({ registration }) => claimOf(registration) ?? []))
      this.#claimed.add(claim.pk + claim.sk);
  }
}

function orRefusal<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

export function tokenWithheld(): Refusal {
  return new Refusal(
    'idempotency-key-reused',
    'This request was answered earlier, and its token is not given out again. The link is in the mail.',
  );
}

function repeat(
  receipt: Receipt,
  fingerprint: string,
  chosen: string | undefined,
  now: Instant,
): { answer: Admitted; repeated: true } | Refusal {
  const { answer } = receipt;
  if (receipt.fingerprint !== fingerprint)
    return new Refusal('idempotency-key-reused', 'This key was already used for a different request.');
  if ('refusal' in answer) return new Refusal(answer.refusal, answer.detail);
  const hasToken = 'group' in answer || 'confirmationNumber' in answer;
  return hasToken && chosen !== undefined && !mayRepeatToken(receipt, chosen, now)
    ? tokenWithheld()
    : { answer, repeated: true };
}

/** Runs `decide` with one round of reads and one transaction, again after each lost race. */
export function withIntake<Result>(
  store: Store,
  offering: string,
  { applicants, terms }: { applicants: Applicant[]; terms: Terms[] },
  origin: Origin,
  decide: (intake: Intake) => Result | Promise<Result>,
): Promise<Result> {
  const wanted = [
    offeringKey(offering),
    ...applicants.flatMap((applicant) => claimOf({ ...applicant, offering }) ?? []),
    ...terms.flatMap(({ idempotency }) => (idempotency ? receiptKey(digest(idempotency.key)) : [])),
    ...terms.flatMap(({ order }) => (order?.discountCode ? discountKey(order.discountCode) : [])),
  ];
  return untilCommitted(async (attempt) => {
    const lookedAt = store.now();
    const reading = store.table.getMany(wanted);
    const offered = reading.then((read) => read.find(offerings, offeringKey(offering))?.value);
    const [rows, backlogged] = await Promise.all([reading, hasBacklog(store.table, offering, offered)]);
    const row = rows.find(offerings, offeringKey(offering));
    const isOutsider = origin.actor === 'student' || origin.reply !== undefined;
    if (!row || (row.value.details.draft && isOutsider)) throw notFound(`offering ${offering}`);
    const sitting = new Sitting(store, await withLine(store.table, row), origin);
    const busy = backlogged || attempt >= DIRECT_ATTEMPTS;
    if (!busy) sitting.offering = calmed(sitting.offering, lookedAt);
    const result = await decide(new Intake(sitting, rows, origin, busy));
    await sitting.commit();
    return result;
  });
}

export function admissionOf({ registration, position }: Move): Admission {
  return admissionSchema.parse(viewRegistration(registration, position));
}

/** Whether the caller learns the outcome, although it is an offering that verifies addresses. */
export function goesToCheckout({ paysNow }: Terms, moves: Move[]): boolean {
  return paysNow === true && moves.length > 0 && moves.every(({ registration }) => registration.status === 'reserved');
}
