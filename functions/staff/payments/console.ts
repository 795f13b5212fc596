import type { Payments } from '../../../shared/platform/deployment/payments.ts';
import type { Desk } from '../frame/desk.tsx';
import { serveAccountPage } from './account.tsx';
import { serveAccountForms } from './account-forms.tsx';
import { serveNeeds, serveOwing } from './account-lists.tsx';
import { BOOKS, DISCOUNTS, INVOICES, NEEDS, OWING, PARTNER_MONTHS } from './areas.ts';
import { serveBooksPage, servePartnerMonths } from './books.tsx';
import { serveDiscountPages } from './discounts.tsx';
import { serveInvoicePages } from './invoices.tsx';

export function servePaymentsConsole(desk: Desk, payments: Payments = 'off'): void {
  if (payments === 'off') return;
  serveOwing(desk.pages(OWING));
  serveAccountPage(desk.pages(OWING));
  serveAccountForms(desk.pages(OWING));
  serveNeeds(desk.pages(NEEDS));
  serveBooksPage(desk.pages(BOOKS));
  serveInvoicePages(desk.pages(INVOICES));
  servePartnerMonths(desk.pages(PARTNER_MONTHS));
  serveDiscountPages(desk.pages(DISCOUNTS));
}
