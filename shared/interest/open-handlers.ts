import type { Api } from '../platform/http/api.ts';
import { askForNextDate } from './interests.ts';
import { askForNextDateRoute } from './routes.ts';

export function serveInterest(api: Api): void {
  api.serve(askForNextDateRoute, async ({ params, body, origin }) => {
    await askForNextDate(api.store, { ...body, course: params.code }, origin);
    return { status: 202 };
  });
}
