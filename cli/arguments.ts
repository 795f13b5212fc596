import { InvalidArgumentError } from 'commander';
import { instantSchema } from '../shared/platform/values/fields.ts';

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

const unitMs: Record<string, number> = { m: 60_000, h: 3_600_000, d: 86_400_000 };

/** A time with its offset, or a time ago. A bare date is refused, because it does not say in which zone. */
export function time(text: string): string {
  const [, amount, unit = ''] = text.match(/^(\d{1,4})([mhd])$/) ?? [];
  const ms = unitMs[unit];
  if (ms) return new Date(Date.now() - Number(amount) * ms).toISOString();
  const instant = instantSchema.safeParse(text);
  if (instant.success) return instant.data;
  throw new InvalidArgumentError(
    'It must be a time such as 2031-07-01T09:00:00Z, or a time ago such as 90m, 6h or 2d.',
  );
}

export function namedValues(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = text.match(/^([^=]+)=(.+)$/s) ?? [];
  if (name && value) return { ...earlier, [name]: value };
  throw new InvalidArgumentError('It must have the form name=value.');
}
