import { serveRegistrations } from '../booking/open-handlers.ts';
import { serveRegister } from '../booking/register-handler.ts';
import { serveCatalog } from '../catalog/open-handlers.ts';
import { serveCertificates } from '../certificates/open-handlers.ts';
import { serveInterest } from '../interest/open-handlers.ts';
import { servePartnerRoutes } from '../partners/open-handlers.ts';
import { servePayments } from '../payments/open-handlers.ts';
import { openTill } from '../payments/open-till.ts';
import { openBucket } from '../platform/aws/s3-bucket.ts';
import type { Api } from '../platform/http/api.ts';
import type { PublicEnvironment } from '../platform/http/environments.ts';
import { serveService } from './open-handlers.ts';
import { unrouted } from './unrouted.ts';

/** Every route that is not for staff alone. The staff function has them too, for the console to call. */
export function serveOpenRoutes(api: Api, env: PublicEnvironment): void {
  serveCatalog(api);
  serveInterest(api);
  serveRegister(api, env.PUBLIC_URL);
  serveRegistrations(api);

  servePayments(api, openTill(api.store, env), openBucket(env.BUCKET_NAME), env.PUBLIC_URL);
  serveCertificates(api, env);
  servePartnerRoutes(api, env);
  serveService(api, env.PUBLIC_URL);
  api.app.notFound((c) => unrouted(c.req.method, c.req.path));
}
