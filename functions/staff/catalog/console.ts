import type { Desk } from '../frame/desk.tsx';
import { COURSES, OFFERINGS } from './areas.ts';
import { serveCourseForms } from './course-forms.tsx';
import { serveCoursePages } from './courses.tsx';
import { serveOfferingDetails } from './offering-details.tsx';
import { serveOfferingForms } from './offering-forms.tsx';
import { serveOfferingList } from './offerings.tsx';
import { serveSampleRemoval } from './sample.tsx';

export function serveCatalogConsole(desk: Desk): void {
  serveOfferingList(desk.pages(OFFERINGS));
  serveOfferingDetails(desk.pages(OFFERINGS));
  serveOfferingForms(desk.pages(OFFERINGS));
  serveCoursePages(desk.pages(COURSES));
  serveCourseForms(desk.pages(COURSES));
  serveSampleRemoval(desk.pages(COURSES));
}
