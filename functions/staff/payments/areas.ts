import type { Query } from '../../../shared/platform/pages/links.ts';
import type { Area } from '../frame/area.ts';
import { at } from '../frame/paths.ts';

export const MONEY: Area = { label: 'Money', path: '/money' };

const tab = (label: string, path: string): Area => ({ label, path: MONEY.path + path, within: MONEY });

export const OWING = tab('Who owes', '');
export const NEEDS = tab('Needs a person', '/needs');
export const BOOKS = tab('Books', '/books');
export const INVOICES = tab('Invoices', '/invoices');
export const PARTNER_MONTHS = tab('Partners', '/partners');
export const DISCOUNTS = tab('Discount codes', '/codes');

export const ACCOUNTS = `${MONEY.path}/bookings`;

export function accountAt(id: string, rest = '', query?: Query): string {
  return at(`${ACCOUNTS}/${encodeURIComponent(id)}${rest}`, query);
}

export function invoiceAt(number: string): string {
  return at(`${INVOICES.path}/${encodeURIComponent(number)}`);
}
