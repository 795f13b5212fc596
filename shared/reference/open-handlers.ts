import { offeringKey } from '../catalog/catalog-rows.ts';
import type { Api } from '../platform/http/api.ts';
import { type OpenApiDocument, openApiDocument } from './openapi.ts';
import { healthRoute, openApiRoute } from './routes.ts';

export function serveService(api: Api, publicUrl: string): void {
  let document: OpenApiDocument | undefined;

  api.serve(healthRoute, async () => {
    await api.store.table.getMany([offeringKey('-')]);
    return { status: 200, body: { status: 'ok' } } as const;
  });

  api.serve(openApiRoute, async () => {
    document ??= openApiDocument(publicUrl);
    return { status: 200, body: document };
  });
}
