import type { Desk } from '../frame/desk.tsx';
import { MAIL } from './areas.ts';
import { serveMailPage } from './mail.tsx';
import { servePreview } from './preview.ts';
import { serveStoppedMail } from './stopped-mail.tsx';
import { serveTemplateForms } from './template-forms.tsx';

export function serveMailConsole(desk: Desk): void {
  serveMailPage(desk.pages(MAIL));
  serveTemplateForms(desk.pages(MAIL));
  serveStoppedMail(desk.pages(MAIL));
  servePreview(desk.pages(MAIL));
}
