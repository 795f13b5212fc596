/** Without timeouts the SDK would wait on a dead connection until Lambda ends the function. */
export const clientConfig = {
  requestHandler: { connectionTimeout: 3000, requestTimeout: 10_000, throwOnRequestTimeout: true },
};
