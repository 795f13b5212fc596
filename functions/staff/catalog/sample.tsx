import { callOffRoute, deleteCourseRoute, getCourseRoute, listOfferingsRoute } from '../../../shared/catalog/routes.ts';
import type { CourseView } from '../../../shared/catalog/rules/course.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { SAMPLE_OFFERINGS } from '../../../shared/catalog/sample.ts';
import { SAMPLE_COURSES } from '../../../shared/catalog/sample-courses.ts';
import { counted } from '../../../shared/platform/values/counted.ts';
import { notFound } from '../../../shared/platform/values/refusal.ts';
import type { ApiClient } from '../frame/api-client.ts';
import { areaLink, OVERVIEW } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { at } from '../frame/paths.ts';
import { studentsOn } from './offering-heading.tsx';

export const REMOVE_SAMPLE = '/remove-sample';

interface Sample {
  course: CourseView;
  /** Those that are still to be called off. */
  offerings: OfferingView[];
  /** The office has given the course a date of its own. */
  stays: boolean;
}

export const isFromSample = ({ code, course, location }: OfferingView): boolean =>
  SAMPLE_OFFERINGS.some((sample) => sample.code === code && sample.course === course && sample.location === location);

/** What is left of the sample. A course that was reworded, or a date that was given another place, is the office's own. */
export async function findSample(api: ApiClient): Promise<Sample[]> {
  const now = new Date().toISOString();
  const found = Object.entries(SAMPLE_COURSES).map(async ([code, { title, description }]): Promise<Sample[]> => {
    const course = await api.find(getCourseRoute, { params: { code } });
    // The sample of release 0.1.0 has only the first paragraph.
    const wordings: unknown[] = [description, description.split('\n')[0]];
    if (course?.title !== title || !wordings.includes(course.description)) return [];
    const { items, next } = await api.call(listOfferingsRoute, { query: { course: code, limit: 50 } });
    const scheduled = items.filter(({ status }) => status === 'scheduled');
    const offerings = scheduled.filter((offering) => isFromSample(offering) && now < offering.endsAt);
    const stays = next !== null || !scheduled.every(isFromSample);
    return stays && offerings.length === 0 ? [] : [{ course, offerings, stays }];
  });
  return (await Promise.all(found)).flat();
}

export function serveSampleRemoval(pages: Pages): void {
  serveForm(pages, REMOVE_SAMPLE, async (visit) => {
    const sample = await findSample(visit.api);
    if (sample.length === 0) throw notFound('sample catalog here any more');
    const offerings = sample.flatMap((one) => one.offerings);
    const leaving = sample.filter(({ stays }) => !stays).map(({ course }) => course);
    const staying = sample.filter(({ stays }) => stays).map(({ course }) => course);
    const students = offerings.reduce((total, offering) => total + studentsOn(offering), 0);
    const titles = (courses: CourseView[]): string => courses.map(({ title }) => title).join(', ');
    return {
      title: 'Remove the sample catalog?',
      trail: [areaLink(OVERVIEW)],
      content: (
        <>
          <ul>
            {offerings.length > 0 && (
              <li>
                <strong>{counted(offerings.length, 'sample offering')}</strong> will be called off:{' '}
                {offerings.map(({ code }) => code).join(', ')}.
              </li>
            )}
            {students > 0 && (
              <li>
                <strong>{counted(students, 'student')}</strong> on them will be cancelled and told by mail.
              </li>
            )}
            {leaving.length > 0 && (
              <li>
                <strong>{counted(leaving.length, 'course')}</strong> will leave the catalog: {titles(leaving)}.
              </li>
            )}
            {staying.length > 0 && <li>Kept for the dates that you gave them: {titles(staying)}.</li>}
          </ul>
          <p>
            Your own courses and dates stay, as does a sample course that you reworded or a sample date that you moved
            to another place. This cannot be undone.
          </p>
        </>
      ),
      button: 'Remove the sample catalog',
      destroys: true,
      async submit() {
        for (const { code } of offerings) await visit.api.call(callOffRoute, { params: { code } });
        for (const { code } of leaving) await visit.api.call(deleteCourseRoute, { params: { code } });
        return visit.goTo(at(''), 'The sample catalog is removed.');
      },
    };
  });
}
