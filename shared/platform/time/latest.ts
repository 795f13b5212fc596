import type { Instant } from '../values/fields.ts';

export function latest(one: Instant, other: Instant): Instant {
  return [one, other].sort()[1] ?? one;
}
