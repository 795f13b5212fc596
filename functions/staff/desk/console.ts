import { OFFERINGS } from '../catalog/areas.ts';
import type { Desk } from '../frame/desk.tsx';
import { STUDENTS } from './areas.ts';
import { serveRegistrationPage } from './registration.tsx';
import { serveRegistrationForms } from './registration-forms.tsx';
import { serveRosterPage } from './roster.tsx';
import { serveRosterForms } from './roster-forms.tsx';

export function serveDeskConsole(desk: Desk): void {
  serveRosterPage(desk.pages(OFFERINGS));
  serveRosterForms(desk.pages(OFFERINGS));
  serveRegistrationPage(desk.pages(STUDENTS));
  serveRegistrationForms(desk.pages(STUDENTS));
}
