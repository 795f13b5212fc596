// Loaded into each function's process before its bundle. Once the stack's home has the file, it notes each AWS call there.
const { existsSync, openSync, writeSync } = require('node:fs');
const http = require('node:http');
const { syncBuiltinESMExports } = require('node:module');

const request = http.request;
// A function inherits the emulator's variables.
const file = `${process.env.STATE_DIR}/../calls.jsonl`;
let descriptor;

http.request = (options, ...rest) => {
  const sent = request(options, ...rest);
  const { method, path, headers } = options;
  descriptor ??= existsSync(file) ? openSync(file, 'a') : undefined;
  if (!headers?.authorization?.startsWith('AWS4') || descriptor === undefined) return sent;
  const end = sent.end.bind(sent);
  sent.end = (content, ...more) => {
    // What is put into a bucket has no bearing on the rights that it takes.
    const body = method === 'PUT' ? '' : (content ?? '').toString();
    const call = { caller: process.env.CALLER, method, path, headers, body };
    writeSync(descriptor, `${JSON.stringify(call)}\n`);
    return end(content, ...more);
  };
  return sent;
};
syncBuiltinESMExports();
