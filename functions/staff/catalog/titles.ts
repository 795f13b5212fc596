import { getCourseRoute } from '../../../shared/catalog/routes.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import type { ApiClient } from '../frame/api-client.ts';

/** The offerings of a removed course stay, and go by its code. */
export async function titleOf(api: ApiClient, code: string): Promise<string> {
  return (await api.find(getCourseRoute, { params: { code } }))?.title ?? code;
}

/** By course code. A removed course is left out. */
export async function titlesOf(api: ApiClient, offerings: OfferingView[]): Promise<Map<string, string>> {
  const codes = [...new Set(offerings.map(({ course }) => course))];
  const courses = await Promise.all(codes.map((code) => api.find(getCourseRoute, { params: { code } })));
  return new Map(courses.flatMap((course) => (course ? [[course.code, course.title]] : [])));
}
