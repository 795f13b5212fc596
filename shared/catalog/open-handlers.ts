import type { Api } from '../platform/http/api.ts';
import { getOffering, getPublishedOffering } from './catalog-rows.ts';
import { getCourse, listCourses } from './courses.ts';
import { listOfferings } from './offerings.ts';
import { getCourseRoute, getOfferingRoute, listCoursesRoute, listOfferingsRoute } from './routes.ts';
import { viewCourse } from './rules/course.ts';
import { viewOffering, viewOfferingForStaff } from './rules/offering.ts';

export function withEtag<Body extends { version: number }>(body: Body): { body: Body; headers: { etag: string } } {
  return { body, headers: { etag: `"${body.version}"` } };
}

export function serveCatalog(api: Api): void {
  const { table, now } = api.store;

  api.serve(listCoursesRoute, async ({ query }) => {
    const { items, next } = await listCourses(table, query);
    return { status: 200, body: { items: items.map(viewCourse), next } };
  });

  api.serve(getCourseRoute, async ({ params }) => ({
    status: 200,
    ...withEtag(viewCourse((await getCourse(table, params.code)).value)),
  }));

  api.serve(listOfferingsRoute, async ({ query, caller }) => {
    const drafts = caller.role === 'staff';
    const { items, next } = await listOfferings(table, { ...query, drafts });
    const view = drafts ? viewOfferingForStaff : viewOffering;
    return { status: 200, body: { items: items.map((offering) => view(offering, now())), next } };
  });

  api.serve(getOfferingRoute, async ({ params: { code }, caller }) => {
    const offering =
      caller.role === 'staff'
        ? viewOfferingForStaff((await getOffering(table, code)).value, now())
        : viewOffering((await getPublishedOffering(table, code)).value, now());
    return { status: 200, ...withEtag(offering) };
  });
}
