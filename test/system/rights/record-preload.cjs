// Loaded into each function's process before its bundle. It notes each AWS call in a file, one to a line.
const { appendFileSync } = require('node:fs');
const http = require('node:http');
const { syncBuiltinESMExports } = require('node:module');

const request = http.request;

http.request = (options, ...rest) => {
  const sent = request(options, ...rest);
  const { method, path, headers } = options;
  if (!headers?.authorization?.startsWith('AWS4')) return sent;
  const end = sent.end.bind(sent);
  sent.end = (content, ...more) => {
    // What is put into a bucket has no bearing on the rights that it takes.
    const body = method === 'PUT' ? '' : (content ?? '').toString();
    const call = { caller: process.env.CALLER, method, path, headers, body };
    appendFileSync(process.env.CALLS_FILE, `${JSON.stringify(call)}\n`);
    return end(content, ...more);
  };
  return sent;
};
syncBuiltinESMExports();
