// Loaded into each function's process before its bundle. It sends the function's AWS calls to the proxy, whatever
// address the SDK chose (the SQS client takes its address from the queue's URL), and says who is calling.
const http = require('node:http');
const { syncBuiltinESMExports } = require('node:module');

const request = http.request;
const RealDate = Date;

function shiftClock(shift) {
  const now = () => RealDate.now() + shift;
  globalThis.Date = shift
    ? new Proxy(RealDate, {
        construct: (_, given, target) => Reflect.construct(RealDate, given.length > 0 ? given : [now()], target),
        get: (_, name) => (name === 'now' ? now : RealDate[name]),
      })
    : RealDate;
}

http.request = (options, ...rest) => {
  if (!options.headers?.authorization?.startsWith('AWS4')) return request(options, ...rest);
  const headers = {
    ...options.headers,
    'x-proxy-caller': process.env.CALLER,
    'x-proxy-invocation': process.env._X_AMZN_TRACE_ID ?? '',
  };
  const toProxy = { ...options, host: '127.0.0.1', hostname: '127.0.0.1', port: process.env.PROXY_PORT, headers };
  return request(toProxy, ...rest).prependListener('response', (answer) => {
    if (answer.headers['x-proxy-kill']) process.kill(process.pid, 'SIGKILL');
    shiftClock(Number(answer.headers['x-proxy-clock-shift'] ?? 0));
  });
};
syncBuiltinESMExports();
