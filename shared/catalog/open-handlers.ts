import { seesAsStaff, trainerNames } from '../access/trainers.ts';
import type { Api } from '../platform/http/api.ts';
import type { Caller } from '../platform/http/caller.ts';
import { notFound } from '../platform/values/refusal.ts';
import { getOffering } from './catalog-rows.ts';
import { getCourse, listCourses } from './courses.ts';
import { listOfferings } from './offerings.ts';
import { getCourseRoute, getOfferingRoute, listCoursesRoute, listOfferingsRoute } from './routes.ts';
import { viewCourse } from './rules/course.ts';
import { type Offering, type OfferingView, viewOffering, viewOfferingForStaff } from './rules/offering.ts';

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

  /** Those that the caller may see. The public gets the trainers' names, and never their addresses. */
  async function viewsFor(caller: Caller, offerings: Offering[]): Promise<OfferingView[]> {
    const isOwn = ({ details }: Offering): boolean => seesAsStaff(caller, details.trainers);
    const needsNames = offerings.some((offering) => offering.details.trainers && !isOwn(offering));
    const namesOf = needsNames ? await trainerNames(table) : undefined;
    return offerings.flatMap((offering) => {
      if (isOwn(offering)) return viewOfferingForStaff(offering, now());
      const { draft, trainers } = offering.details;
      return draft ? [] : { ...viewOffering(offering, now()), trainers: trainers && namesOf?.(trainers) };
    });
  }

  api.serve(listOfferingsRoute, async ({ query, caller }) => {
    const { items, next } = await listOfferings(table, { ...query, drafts: true });
    return { status: 200, body: { items: await viewsFor(caller, items), next } };
  });

  api.serve(getOfferingRoute, async ({ params: { code }, caller }) => {
    const [offering] = await viewsFor(caller, [(await getOffering(table, code)).value]);
    if (!offering) throw notFound(`offering ${code}`);
    return { status: 200, ...withEtag(offering) };
  });
}
