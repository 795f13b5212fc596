import type { Api } from '../platform/http/api.ts';
import { linkRequestRoute } from './link-routes.ts';
import { resendLinks } from './lost-links.ts';

export function serveStudentRoutes(api: Api): void {
  api.serve(linkRequestRoute, async ({ body, origin }) => {
    await resendLinks(api.store, body, origin);
    return { status: 202 };
  });
}
