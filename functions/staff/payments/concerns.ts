import { listAccountsRoute } from '../../../shared/payments/routes.ts';
import { counted } from '../../../shared/platform/values/counted.ts';
import type { ApiClient } from '../frame/api-client.ts';
import { at } from '../frame/paths.ts';
import { NEEDS, OWING } from './areas.ts';

const COUNTED_UP_TO = 20;

/** For the first page. */
export async function paymentConcerns(api: ApiClient): Promise<{ text: string; action: string; href: string }[]> {
  async function howMany(which: string, one: string, many: string): Promise<string | undefined> {
    const { items, next } = await api.call(listAccountsRoute, { query: { which, limit: COUNTED_UP_TO } });
    if (items.length === 0) return undefined;
    return `${next ? 'At least ' : ''}${counted(items.length, one, many)}`;
  }
  const [needing, overdue] = await Promise.all([
    howMany('needing-a-person', 'booking has', 'bookings have'),
    howMany('overdue', 'invoice is', 'invoices are'),
  ]);
  return [
    needing && { text: `${needing} money to pay back, or a dispute.`, action: 'See what to do', href: at(NEEDS.path) },
    overdue && { text: `${overdue} overdue.`, action: 'Send reminders', href: at(OWING.path, { which: 'overdue' }) },
  ].flatMap((concern) => concern || []);
}
