export const clientConfig = {
  // Otherwise the SDK sorts and chains its middleware again for each call.
  cacheMiddleware: true,
  // Without timeouts the SDK would wait on a dead connection until Lambda ends the function.
  requestHandler: { connectionTimeout: 3000, requestTimeout: 10_000, throwOnRequestTimeout: true },
};
