import { bookingDestinations } from '../booking/destinations.ts';
import { catalogDestinations } from '../catalog/destinations.ts';
import { certificateDestinations } from '../certificates/destinations.ts';
import { importDestinations } from '../imports/destinations.ts';
import { interestDestinations } from '../interest/destinations.ts';
import { mailDestinations } from '../mail/destinations.ts';
import { partnerDestinations } from '../partners/destinations.ts';
import { paymentDestinations } from '../payments/destinations.ts';
import { personalDataDestinations } from '../personal-data/destinations.ts';
import type { Destination } from '../platform/events/destination.ts';
import { reportDestinations } from '../reports/destinations.ts';
import { searchDestinations } from '../search/destinations.ts';

/** Where each feature's events go. The relay and a replay both go by this one list. */
export const DESTINATIONS: Destination[] = [
  ...catalogDestinations,
  ...mailDestinations,
  ...bookingDestinations,
  ...certificateDestinations,
  ...importDestinations,
  ...partnerDestinations,
  ...paymentDestinations,

  ...personalDataDestinations,
  ...searchDestinations,
  ...reportDestinations,
  ...interestDestinations,
];
