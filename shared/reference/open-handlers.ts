import { offeringKey } from '../catalog/catalog-rows.ts';
import type { Api } from '../platform/http/api.ts';
import { asyncApiDocument } from './asyncapi.ts';
import { type OpenApiDocument, openApiDocument } from './openapi.ts';
import { asyncApiRoute, healthRoute, openApiRoute } from './routes.ts';

export function serveService(api: Api, publicUrl: string): void {
  let document: OpenApiDocument | undefined;
  let messages: ReturnType<typeof asyncApiDocument> | undefined;

  api.serve(healthRoute, async () => {
    await api.store.table.getMany([offeringKey('-')]);
    return { status: 200, body: { status: 'ok' } } as const;
  });

  api.serve(asyncApiRoute, async () => {
    messages ??= asyncApiDocument();
    return { status: 200, body: messages };
  });

  api.serve(openApiRoute, async () => {
    document ??= openApiDocument(publicUrl);
    return { status: 200, body: document };
  });
}
