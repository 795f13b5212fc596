import { counted } from '../../../shared/platform/values/counted.ts';

export const MINUTES_IN = new Map([
  ['days', 24 * 60],
  ['hours', 60],
  ['minutes', 1],
]);

/** In the largest unit that leaves no remainder. */
export function splitDuration(minutes: number): { amount: number; unit: string } {
  const [unit, size] = [...MINUTES_IN].find(([, size]) => minutes % size === 0) ?? ['minutes', 1];
  return { amount: minutes / size, unit };
}

export function durationName(minutes: number): string {
  const { amount, unit } = splitDuration(minutes);
  return counted(amount, unit.slice(0, -1), unit);
}
