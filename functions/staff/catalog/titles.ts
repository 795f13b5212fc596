import { getCourseRoute } from '../../../shared/catalog/routes.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import type { ApiClient } from '../frame/api-client.ts';

/** The offerings of a removed course stay, and go by its code. */
export async function titleOf(api: ApiClient, code: string): Promise<string> {
  return (await api.find(getCourseRoute, { params: { code } }))?.title ?? code;
}

/** By course code. */
export async function titlesOf(api: ApiClient, offerings: OfferingView[]): Promise<Map<string, string>> {
  const codes = [...new Set(offerings.map(({ course }) => course))];
  return new Map(await Promise.all(codes.map(async (code) => [code, await titleOf(api, code)] as const)));
}
