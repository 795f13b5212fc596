import type { Destination } from '../platform/events/destination.ts';
import { forward, on } from '../platform/events/destination.ts';
import { ERASURES, erasureFact } from './messages.ts';

/** An erasure finds ended registrations through an index, which must first catch up with the last writes. */
const INDEX_LAG_SECONDS = 2;

export const personalDataDestinations: Destination[] = [
  on(erasureFact, (event) => forward(event, ERASURES, { delaySeconds: INDEX_LAG_SECONDS })),
];
