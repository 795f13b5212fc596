import type { Child } from 'hono/jsx';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { Period } from '../../../shared/platform/pages/time.tsx';

export function whenAndWhere({ details }: Offering): [string, Child][] {
  return [
    ['When', <Period from={details.startsAt} to={details.endsAt} zone={details.timeZone} />],
    ['Where', details.location],
  ];
}
