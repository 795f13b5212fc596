import { offeringKey, offerings, rounds } from '../catalog/catalog-rows.ts';
import { nextWake } from '../catalog/rules/agenda.ts';
import type { Edit } from '../catalog/rules/editing.ts';
import { availabilityOf, type Offering, viewOffering } from '../catalog/rules/offering.ts';
import type { Task } from '../catalog/rules/round.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Fact, Origin } from '../platform/events/events.ts';
import { put, type Row, type Store, type Write } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { newId } from '../platform/values/ids.ts';
import type { Notice } from './notices.ts';
import { registrationKey, writeRegistration } from './registration-rows.ts';
import { type Registration, viewRegistration } from './rules/registration.ts';
import type { Move } from './rules/seating.ts';

/** A student takes up to five of a transaction's 100 writes; the offering, its event and a round take the rest. */
export const STUDENTS_PER_SITTING = 19;

/**
 * Collects decisions about one offering, and commits them with their events in one transaction. The transaction fails
 * if the offering changed after it was read, and that one condition is what prevents overselling and line jumping.
 */
export class Sitting {
  readonly now: Instant;
  /** The offering after the decisions so far. */
  offering: Offering;
  readonly #store: Store;
  readonly #origin: Origin;
  readonly #read: Row<Offering> | undefined;
  readonly #writes: Write[] = [];
  #edited = false;

  /** Takes the offering's row, or an offering that has none yet. */
  constructor(store: Store, offering: Row<Offering> | Offering, origin: Origin) {
    this.#store = store;
    this.#origin = origin;
    this.#read = 'rev' in offering ? offering : undefined;
    this.offering = 'rev' in offering ? offering.value : offering;
    this.now = store.now();
  }

  /** Applies a rule's outcome to a registration. `before` is undefined for a new one. */
  apply(
    before: Row<Registration> | undefined,
    move: Move | undefined,
    on: { origin?: Origin; message?: Notice['message'] } = {},
  ): void {
    if (!move) return;
    const { type, registration, position } = move;
    const { origin = this.#origin, message } = on;
    this.offering = move.offering;
    this.add(...writeRegistration(before, registration));
    // A partner hears about its own bookings only, and as an answer to its latest request if there is one.
    const reply =
      registration.reply && (origin.reply?.partner === registration.reply.partner ? origin.reply : registration.reply);
    this.recordOn(
      registration,
      { type, data: viewRegistration(registration, position), message },
      { ...origin, reply },
    );
  }

  recordOn({ confirmationNumber }: Registration, fact: Fact, origin: Origin = this.#origin): void {
    this.add(
      record({ beside: registrationKey(confirmationNumber), subject: confirmationNumber, fact }, origin, this.now),
    );
  }

  edit({ offering, task }: Edit): void {
    this.offering = offering;
    this.#edited = true;
    if (task) this.startRound(task);
  }

  startRound(task: Task): void {
    const { code, nextTicket } = this.offering;
    if (nextTicket === 1) return;
    const { actor, correlationId } = this.#origin;
    const tickets = { fromTicket: 1, toTicket: nextTicket - 1 };
    this.add(
      put(
        rounds,
        { id: newId(this.now), offering: code, task, startedAt: this.now, actor, correlationId, ...tickets },
        undefined,
      ),
    );
    this.offering = { ...this.offering, rounds: this.offering.rounds + 1 };
  }

  /** Has the wait-list listener look at the offering once this commits. */
  nudge(): void {
    this.#recordOnOffering({ type: 'offering.due', data: { offering: this.offering.code } });
  }

  add(...writes: Write[]): void {
    this.#writes.push(...writes);
  }

  async commit(): Promise<void> {
    // Queueing a request leaves the offering alone, which is why it cannot collide with other requests.
    if (this.offering !== this.#read?.value) {
      this.#publish();
      this.offering = { ...this.offering, wakeAt: nextWake(this.offering, this.now) };
      this.add(put(offerings, this.offering, this.#read));
    }
    await this.#store.table.commit(this.#writes);
  }

  /** Partners hear of edits and of changes in availability, not of every seat. */
  #publish(): void {
    const availability = availabilityOf(this.offering, this.now);
    if (!this.#edited && availability === this.offering.availability) return;
    const version = this.offering.version + 1;
    this.offering = { ...this.offering, availability, version, ...(this.#edited && { editedVersion: version }) };
    const courseBefore = this.#read?.value.details.course;
    this.#recordOnOffering({
      type: this.offering.status === 'cancelled' ? 'offering.cancelled' : 'offering.changed',
      data: viewOffering(this.offering, this.now),
      formerCourse: courseBefore === this.offering.details.course ? undefined : courseBefore,
    });
  }

  #recordOnOffering(fact: Fact): void {
    const { code } = this.offering;
    this.add(
      record({ beside: offeringKey(code), subject: code, fact }, { ...this.#origin, reply: undefined }, this.now),
    );
  }
}
