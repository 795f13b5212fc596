import { listOfferingsRoute } from '../../../shared/catalog/routes.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { formatTime } from '../../../shared/platform/pages/time.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { DAY, plusSeconds } from '../../../shared/platform/values/fields.ts';
import type { Visit } from '../frame/visit.tsx';
import { hasEnded } from './consequences.ts';

/** The list goes by start, so one that is running is found by looking this far back. */
const RUNNING_DAYS = 180;

/** The course's other dates that are running or still to come. */
export async function otherDates({ api }: Visit, { code, course }: OfferingView): Promise<OfferingView[]> {
  const from = plusSeconds(new Date().toISOString(), -RUNNING_DAYS * DAY);
  const { items } = await api.call(listOfferingsRoute, { query: { course, from, limit: 500 } });
  return items.filter((other) => other.code !== code && other.status === 'scheduled' && !hasEnded(other));
}

function room({ draft, availability, seats }: OfferingView): string {
  if (draft) return 'draft';
  if (availability === 'open') return `${counted(seats.free, 'seat')} free`;
  return availability === 'closed' ? 'registration is closed' : `full, ${seats.waiting} waiting`;
}

export function dateChoice(offering: OfferingView): { value: string; label: string } {
  const { code, startsAt, timeZone, allDay } = offering;
  return {
    value: code,
    label: `${formatTime(startsAt, timeZone, allDay ? 'day' : 'minute')} (${code}): ${room(offering)}`,
  };
}
