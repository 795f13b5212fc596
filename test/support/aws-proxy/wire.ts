import { Agent, request as httpRequest, type IncomingHttpHeaders } from 'node:http';

export interface Request {
  method: string;
  path: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export type Send = (request: Request) => Promise<Answer>;

/** The way to the emulator. Connections are kept open, so that a call costs no handshake. */
export function connect(emulatorUrl: string): { send: Send; close: () => void } {
  const { hostname, port } = new URL(emulatorUrl);
  // The emulator hangs up on a connection that has been idle for 5 s. Leaving first avoids that race.
  const agent = new Agent({ keepAlive: true, timeout: 2000 });
  const send: Send = ({ method, path, headers, body }) =>
    new Promise((resolve, reject) => {
      httpRequest({ hostname, port, agent, method, path, headers: framed(headers, body) }, (answer) => {
        answer
          .toArray()
          .then(
            (parts) =>
              resolve({ status: answer.statusCode ?? 502, headers: answer.headers, body: Buffer.concat(parts) }),
            reject,
          );
      })
        .on('error', reject)
        .end(body);
    });
  return { send, close: () => agent.destroy() };
}

/** The headers for a body that is sent in one piece. */
export function framed(headers: IncomingHttpHeaders, body: Buffer): IncomingHttpHeaders {
  const { 'transfer-encoding': _chunked, connection: _connection, expect: _expect, ...kept } = headers;
  return { ...kept, 'content-length': String(body.length) };
}

export const readJson = (message: { body: Buffer }) => JSON.parse(message.body.toString() || '{}');

export const withJson = (request: Request, input: object): Request => ({
  ...request,
  body: Buffer.from(JSON.stringify(input)),
});

export const jsonAnswer = (output: object, status = 200): Answer => ({
  status,
  headers: { 'content-type': 'application/x-amz-json-1.0' },
  body: Buffer.from(JSON.stringify(output)),
});

export const xmlAnswer = (xml: string, status = 200): Answer => ({
  status,
  headers: { 'content-type': 'text/xml' },
  body: Buffer.from(xml),
});

/** Makes DynamoDB calls of the proxy's own, in the account and region of `like`. */
export function dynamoCaller(send: Send, like: Request) {
  return async (operation: string, input: object) => {
    const answer = await send({
      method: 'POST',
      path: '/',
      headers: {
        authorization: like.headers.authorization,
        'content-type': 'application/x-amz-json-1.0',
        'x-amz-target': `DynamoDB_20120810.${operation}`,
      },
      body: Buffer.from(JSON.stringify(input)),
    });
    if (answer.status !== 200) throw new Error(`The proxy's own ${operation} failed: ${answer.body}`);
    return readJson(answer);
  };
}
