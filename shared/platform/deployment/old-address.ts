import type { HonoRequest, MiddlewareHandler } from 'hono';

const GATEWAY_HOST = /\.execute-api\.[a-z0-9-]+\.amazonaws\.com(\.cn)?$/;
/** Set on the way to the public address. A proxy that gives no sign of itself would otherwise be sent round forever. */
const FORWARDED = 'forwarded';

/** A proxy of the provider's own also asks at API Gateway's address. */
function mayBeProxied(request: HonoRequest): boolean {
  return (
    ['via', 'forwarded', 'x-forwarded-host'].some((name) => request.header(name) !== undefined) ||
    // API Gateway adds the one address that it saw.
    request.header('x-forwarded-for')?.includes(',') === true ||
    request.header('sec-fetch-site') === 'same-origin' ||
    request.query(FORWARDED) !== undefined
  );
}

/**
 * Links that were mailed before `domain` or `publicUrl` was set still lead to API Gateway's own address. A page shown
 * there would have links and forms that lack the stage, so its reader is sent on to the same page at the public address.
 */
export function forwardOldLinks(publicUrl: string): MiddlewareHandler {
  const { hostname } = new URL(publicUrl);
  return async (c, next) => {
    const asked = new URL(c.req.url);
    const isOld = GATEWAY_HOST.test(asked.hostname) && asked.hostname !== hostname;
    if (!isOld || !['GET', 'HEAD'].includes(c.req.method) || mayBeProxied(c.req)) return next();
    asked.searchParams.set(FORWARDED, '1');
    c.header('cache-control', 'no-store');
    return c.redirect(`${publicUrl}${asked.pathname}${asked.search}`);
  };
}
