import type { Desk } from '../frame/desk.tsx';
import { PARTNERS } from './areas.ts';
import { servePartnerPages } from './partners.tsx';
import { serveWebhookForms } from './webhook-forms.tsx';

export function servePartnersConsole(desk: Desk): void {
  servePartnerPages(desk.pages(PARTNERS));
  serveWebhookForms(desk.pages(PARTNERS));
}
