import { Revision } from '../catalog/revision.ts';
import { record } from '../platform/events/event-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import type { Row, Store } from '../platform/store/table.ts';
import type { BookingFact } from './facts.ts';
import { getOfferingWithLine } from './line-rows.ts';
import type { BookingMail } from './mails.ts';
import type { Notice } from './notices.ts';
import { registrationKey, writeRegistration } from './registration-rows.ts';
import { isHeld } from './rules/hold.ts';
import type { Move } from './rules/move.ts';
import type { Registration } from './rules/registration.ts';
import { viewRegistration } from './rules/registration.ts';

/** A student takes up to five of a transaction's 100 writes; the offering, its event and a round take the rest. */
export const STUDENTS_PER_SITTING = 19;

const CONTACT_IS_TOLD: Partial<Record<Move['type'], BookingMail>> = {
  'registration.held': 'verify',
  'registration.reserved': 'reserved',
  'registration.confirmed': 'booked',
  'registration.promoted': 'booked',
  'registration.waitlisted': 'booked',
  'registration.refused': 'refused',
};

/** A revision of an offering that also decides about its registrations. */
export class Sitting extends Revision {
  static async open(store: Store, offering: string, origin: Origin): Promise<Sitting> {
    return new Sitting(store, await getOfferingWithLine(store.table, offering), origin);
  }

  /** Applies a rule's outcome to a registration. `before` is undefined for a new one. */
  apply(
    before: Row<Registration> | undefined,
    move: Move | undefined,
    on: { origin?: Origin; message?: Notice['message']; recorded?: false } = {},
  ): void {
    if (!move) return;
    const { type, registration, position, quiet, reason } = move;
    const { origin = this.origin, message } = on;
    this.offering = move.offering;
    this.add(...writeRegistration(before, registration));
    if (on.recorded === false) return;
    const from = type === 'registration.moved' ? before?.value.offering : undefined;
    // A partner hears about its own bookings only, and as an answer to its latest request if there is one.
    const reply =
      registration.reply && (origin.reply?.partner === registration.reply.partner ? origin.reply : registration.reply);
    this.recordOn(
      registration,
      { type, data: viewRegistration(registration, position), message, quiet: quiet || undefined, reason, from },
      { ...origin, reply },
    );
  }

  /** Applies the outcomes for requests that were made together. A group's contact gets one mail about all of them. */
  applyTogether(before: Row<Registration>[], moves: Move[], origin: Origin = this.origin): void {
    const [first] = moves;
    if (!first?.registration.group) {
      for (const [at, move] of moves.entries()) this.apply(before[at], move, { origin });
      return;
    }
    const template = CONTACT_IS_TOLD[first.type];
    for (const [at, move] of moves.entries()) {
      // Twenty holds with an event each would not fit one transaction, and the first one's stands for all.
      const recorded = at > 0 && isHeld(move.registration) ? false : undefined;
      const quiet = move.registration.sharesAddress || template !== 'booked';
      this.apply(before[at], { ...move, quiet }, { origin, recorded });
    }
    if (template) this.tell(first.registration, { template, toContact: true }, origin);
  }

  /** Mails a student without changing their registration. */
  tell(registration: Registration, notice: Omit<Notice, 'confirmationNumber' | 'offering'>, origin?: Origin): void {
    const { confirmationNumber, offering, email } = registration;
    if (email === undefined) return;
    this.recordOn(
      registration,
      { type: 'registration.notified', data: { ...notice, confirmationNumber, offering } },
      origin,
    );
  }

  recordOn({ confirmationNumber }: Registration, fact: BookingFact, origin: Origin = this.origin): void {
    this.add(
      record({ beside: registrationKey(confirmationNumber), subject: confirmationNumber, fact }, origin, this.now),
    );
  }
}
