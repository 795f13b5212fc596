import type { Origin } from '../platform/events/events.ts';
import type { Row, Store, Write } from '../platform/store/table.ts';
import { put } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { newId } from '../platform/values/ids.ts';
import { offeringKey, offerings, rounds } from './catalog-rows.ts';
import { recordInCatalog } from './changes.ts';
import type { CatalogFact } from './facts.ts';
import { nextWake } from './rules/agenda.ts';
import type { Edit } from './rules/editing.ts';
import type { Offering } from './rules/offering.ts';
import { availabilityOf, viewOffering } from './rules/offering.ts';
import type { Task } from './rules/round.ts';

/**
 * Collects changes to one offering, and commits them with their events in one transaction. The transaction fails
 * if the offering changed after it was read, and that one condition is what prevents overselling and line jumping.
 */
export class Revision {
  readonly now: Instant;
  /** The offering after the decisions so far. */
  offering: Offering;
  readonly #store: Store;
  protected readonly origin: Origin;
  readonly #read: Row<Offering> | undefined;
  readonly #writes: Write[] = [];
  #edited = false;

  /** Takes the offering's row, or an offering that has none yet. */
  constructor(store: Store, offering: Row<Offering> | Offering, origin: Origin) {
    this.#store = store;
    this.origin = origin;
    this.#read = 'rev' in offering ? offering : undefined;
    this.offering = 'rev' in offering ? offering.value : offering;
    this.now = store.now();
  }

  edit({ offering, tasks }: Edit): void {
    this.offering = offering;
    this.#edited = true;
    for (const task of tasks) this.startRound(task);
  }

  startRound(task: Task): void {
    const { code, nextTicket } = this.offering;
    if (nextTicket === 1) return;
    const { actor, correlationId } = this.origin;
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

  /** Other revisions are committed in the same transaction. */
  async commit(...others: Revision[]): Promise<void> {
    await this.#store.table.commit([this, ...others].flatMap((revision) => revision.#close()));
  }

  #close(): Write[] {
    // Queueing a request leaves the offering alone, which is why it cannot collide with other requests.
    if (this.offering !== this.#read?.value) {
      this.#publish();
      this.offering = { ...this.offering, wakeAt: nextWake(this.offering, this.now) };
      this.add(put(offerings, this.offering, this.#read));
    }
    return this.#writes;
  }

  /** Partners hear of edits and of changes in availability, not of every seat. */
  #publish(): void {
    const availability = availabilityOf(this.offering, this.now);
    if (!this.#edited && availability === this.offering.availability) return;
    const version = this.offering.version + 1;
    this.offering = { ...this.offering, availability, version, ...(this.#edited && { editedVersion: version }) };
    // Partners hear once that an offering is being hidden, and then nothing until it is published.
    if (this.offering.details.draft && (this.#read?.value ?? this.offering).details.draft) {
      this.nudge();
      return;
    }
    const courseBefore = this.#read?.value.details.course;
    this.#recordOnOffering({
      type: this.offering.status === 'cancelled' ? 'offering.cancelled' : 'offering.changed',
      data: viewOffering(this.offering, this.now),
      formerCourse: courseBefore === this.offering.details.course ? undefined : courseBefore,
    });
  }

  #recordOnOffering(fact: CatalogFact): void {
    const { code } = this.offering;
    this.add(
      recordInCatalog(
        { beside: offeringKey(code), subject: code, fact },
        { ...this.origin, reply: undefined },
        this.now,
      ),
    );
  }
}
