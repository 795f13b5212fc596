import type { Payments } from '../../../shared/platform/deployment/payments.ts';
import type { Desk } from '../frame/desk.tsx';
import { COURSES, OFFERINGS } from './areas.ts';
import { serveCourseForms } from './course-forms.tsx';
import { serveCoursePages } from './courses.tsx';
import { serveOfferingDetails } from './offering-details.tsx';
import { serveOfferingForms } from './offering-forms.tsx';
import { serveOfferingList } from './offerings.tsx';
import { serveSampleRemoval } from './sample.tsx';

export function serveCatalogConsole(desk: Desk, payments: Payments = 'off'): void {
  serveOfferingList(desk.pages(OFFERINGS));
  serveOfferingDetails(desk.pages(OFFERINGS));
  serveOfferingForms(desk.pages(OFFERINGS), payments);
  serveCoursePages(desk.pages(COURSES));
  serveCourseForms(desk.pages(COURSES));
  serveSampleRemoval(desk.pages(COURSES));
}
