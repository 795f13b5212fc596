import type { Desk } from '../frame/desk.tsx';
import { MAIL } from './areas.ts';
import { serveMailPage } from './mail.tsx';
import { servePreview } from './preview.ts';
import { serveTemplateForms } from './template-forms.tsx';

export function serveMailConsole(desk: Desk): void {
  serveMailPage(desk.pages(MAIL));
  serveTemplateForms(desk.pages(MAIL));
  servePreview(desk.pages(MAIL));
}
