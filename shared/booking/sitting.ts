import { Revision } from '../catalog/revision.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import type { Row } from '../platform/store/table.ts';
import type { BookingFact } from './facts.ts';
import type { Notice } from './notices.ts';
import { registrationKey, writeRegistration } from './registration-rows.ts';
import type { Registration } from './rules/registration.ts';
import { viewRegistration } from './rules/registration.ts';
import type { Move } from './rules/seating.ts';

/** A student takes up to five of a transaction's 100 writes; the offering, its event and a round take the rest. */
export const STUDENTS_PER_SITTING = 19;

/** A revision of an offering that also decides about its registrations. */
export class Sitting extends Revision {
  /** Applies a rule's outcome to a registration. `before` is undefined for a new one. */
  apply(
    before: Row<Registration> | undefined,
    move: Move | undefined,
    on: { origin?: Origin; message?: Notice['message'] } = {},
  ): void {
    if (!move) return;
    const { type, registration, position } = move;
    const { origin = this.origin, message } = on;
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

  recordOn({ confirmationNumber }: Registration, fact: BookingFact, origin: Origin = this.origin): void {
    this.add(
      record({ beside: registrationKey(confirmationNumber), subject: confirmationNumber, fact }, origin, this.now),
    );
  }
}
