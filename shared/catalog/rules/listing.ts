/** As much of an offering as it takes to filter and order the public catalog. */
import * as z from 'zod';
import type { Instant } from '../../platform/values/fields.ts';
import { hasSeatForNewcomer, type Offering } from './offering.ts';
import { sessionsOf } from './offering-details.ts';

const MAX_LOCATIONS = 5;

export interface Listing {
  course: string;
  startsAt: Instant;
  endsAt: Instant;
  timeZone: string;
  opensAt: Instant | null;
  closesAt: Instant | null;
  /** Not the number of seats, so that a registration seldom changes a listing. */
  hasSeat: boolean;
  locations: string[];
}

/** Null for an offering that the public is not shown. */
export function listingOf(offering: Offering): Listing | null {
  const { status, details } = offering;
  if (status !== 'scheduled' || details.draft || details.audience === 'partners') return null;
  const { course, startsAt, endsAt, timeZone, opensAt = null, closesAt = null } = details;
  const everywhere = [details, ...sessionsOf(details)].flatMap(({ location }) => location ?? []);
  const locations = [...new Set(everywhere)].slice(0, MAX_LOCATIONS);
  return { course, startsAt, endsAt, timeZone, opensAt, closesAt, hasSeat: hasSeatForNewcomer(offering), locations };
}

/** It has not started, or it takes latecomers. */
export function isComing({ startsAt, closesAt, endsAt }: Listing, now: Instant): boolean {
  return now < startsAt || (now < (closesAt ?? startsAt) && now < endsAt);
}

export function hasFreeSeat({ hasSeat, opensAt, closesAt, startsAt }: Listing, now: Instant): boolean {
  return hasSeat && (opensAt ?? now) <= now && now < (closesAt ?? startsAt);
}

const text = z.string();
const packedSchema = z.tuple([text, text, text, text, text.nullable(), text.nullable(), z.boolean(), z.array(text)]);

/** For the index, and without names, because every registration writes the offering's row again. */
export function packListing(offering: Offering): string {
  const listing = listingOf(offering);
  if (!listing) return 'null';
  const { course, startsAt, endsAt, timeZone, opensAt, closesAt, hasSeat, locations } = listing;
  return JSON.stringify([course, startsAt, endsAt, timeZone, opensAt, closesAt, hasSeat, locations]);
}

export function unpackListing(packed: string): Listing | null {
  const values = packedSchema.nullable().parse(JSON.parse(packed));
  if (!values) return null;
  const [course, startsAt, endsAt, timeZone, opensAt, closesAt, hasSeat, locations] = values;
  return { course, startsAt, endsAt, timeZone, opensAt, closesAt, hasSeat, locations };
}
