/** How a feature declares the personal data that it holds. Rows filed beside a registration are erased with it anyway. */

import { events, eventsBeside } from '../platform/events/event-rows.ts';
import type { Bucket } from '../platform/store/bucket.ts';
import type { Store } from '../platform/store/table.ts';
import { registrationKey } from './registration-rows.ts';
import { describeRegistration } from './roster.ts';
import type { Registration } from './rules/registration.ts';

export interface Archive {
  store: Store;
  files: Bucket;
}

/** A feature's part of an export. What it returns is added to the document, or to one registration in it. */
export interface ExportPart {
  person?(archive: Archive, email: string): Promise<object>;
  registration?(archive: Archive, registration: Registration, publicUrl: string): Promise<object>;
}

/** A feature's part of an erasure. Each step may be repeated. */
export interface ErasurePart {
  /** Runs first, so it can stop whatever would still add registrations. */
  person?(archive: Archive, email: string): Promise<void>;
  /** Also runs when a registration expires. */
  registration?(archive: Archive, registration: Registration): Promise<void>;
}

export const bookingExportPart: ExportPart = {
  async registration({ store: { table } }, registration) {
    const [view, history] = await Promise.all([
      describeRegistration(table, registration, 'staff'),
      table.query(events, eventsBeside(registrationKey(registration.confirmationNumber))),
    ]);
    return { ...view, events: history.items.map(({ value }) => value) };
  },
};
