import type { Destination } from '../platform/events/destination.ts';
import { forward, on } from '../platform/events/destination.ts';
import { importDueFact } from './facts.ts';
import { IMPORTS } from './names.ts';

export const importDestinations: Destination[] = [on(importDueFact, (event) => forward(event, IMPORTS))];
