import { OFFERINGS } from '../catalog/areas.ts';
import type { Desk } from '../frame/desk.tsx';
import { serveAddForms } from './add-forms.tsx';
import { STUDENTS } from './areas.ts';
import { serveAttendance } from './attendance.tsx';
import { serveCorrectionForms } from './correction-forms.tsx';
import { serveMessageForms } from './message-forms.tsx';
import { serveMoveForm } from './move-form.tsx';
import { serveRegistrationPage } from './registration.tsx';
import { serveRegistrationForms } from './registration-forms.tsx';
import { serveRosterPage } from './roster.tsx';

export function serveDeskConsole(desk: Desk): void {
  serveRosterPage(desk.pages(OFFERINGS));
  serveAddForms(desk.pages(OFFERINGS));
  serveMessageForms(desk.pages(OFFERINGS));
  serveAttendance(desk.pages(OFFERINGS));
  serveRegistrationPage(desk.pages(STUDENTS));
  serveRegistrationForms(desk.pages(STUDENTS));
  serveCorrectionForms(desk.pages(STUDENTS));
  serveMoveForm(desk.pages(STUDENTS));
}
