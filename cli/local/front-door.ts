import { once } from 'node:events';
import { Agent, createServer, type IncomingMessage, request, type ServerResponse, STATUS_CODES } from 'node:http';
import pLimit from 'p-limit';
import { messageOf } from '../../shared/platform/values/refusal.ts';
import { Failure, hasCode } from '../failure.ts';
import type { Inbox } from './inbox/mail.ts';
import { inboxRoutes } from './inbox/routes.ts';
import { listen } from './ports.ts';

/** API Gateway's own limits. */
const maxBodyBytes = 10 * 1024 * 1024;
const maxUrlLength = 10_240;
/** Above that, because Node hangs up on a longer head without saying why. */
const maxHeadBytes = 128 * 1024;
const hopByHop = new Set(['connection', 'keep-alive', 'transfer-encoding', 'upgrade', 'expect', 'http2-settings']);

export interface FrontDoor {
  url: string;
  /** Until this is called, every request is told that the stack is starting. */
  open(stageUrl: string, inbox: Inbox): void;
  close(): Promise<void>;
}

function refuse(response: ServerResponse, status: number, code: string, detail: string): void {
  response.writeHead(status, { 'content-type': 'application/problem+json' });
  response.end(JSON.stringify({ title: STATUS_CODES[status], status, code, detail }));
}

function endToEndHeaders({ headers }: IncomingMessage) {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !hopByHop.has(name)));
}

/** Undefined when too large. The rest is read all the same, or the client would see a broken pipe and no answer. */
async function readBody(incoming: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming) {
    size += chunk.length;
    if (size <= maxBodyBytes) chunks.push(chunk);
  }
  return size <= maxBodyBytes ? Buffer.concat(chunks) : undefined;
}

function proxyTo(stageUrl: string, agent: Agent, maxConcurrentRequests: number) {
  const { origin, pathname } = new URL(stageUrl);
  // MiniStack starts a Node process for each concurrent invocation, so a rush has to wait here.
  const inTurn = pLimit(maxConcurrentRequests);
  return async (incoming: IncomingMessage, response: ServerResponse): Promise<void> => {
    const body = await readBody(incoming);
    if (!body) return refuse(response, 413, 'body-too-large', 'API Gateway takes a body of at most 10 MB.');
    if ((incoming.url ?? '').length > maxUrlLength) {
      return refuse(response, 414, 'url-too-long', `API Gateway takes a URL of at most ${maxUrlLength} characters.`);
    }
    const headers = {
      // MiniStack decodes a binary answer only for a request that has this header.
      accept: '*/*',
      ...endToEndHeaders(incoming),
      ...(body.length > 0 && { 'content-length': body.length }),
    };
    await inTurn(async () => {
      if (response.destroyed) return;
      const answer = await new Promise<IncomingMessage>((resolve, reject) => {
        const options = { agent, headers, method: incoming.method, path: pathname + incoming.url };
        request(origin, options, resolve).on('error', reject).end(body);
      });
      const content = Buffer.concat(await answer.toArray());
      response.writeHead(answer.statusCode ?? 502, endToEndHeaders(answer)).end(content);
    });
  };
}

/** The stack's one short address: the API stage, with the inbox beside it. */
export async function startFrontDoor(port: number, maxConcurrentRequests: number): Promise<FrontDoor> {
  // Idle connections are dropped before the emulator's 75 s are up, so that none is reused as it closes.
  const agent = new Agent({ keepAlive: true, timeout: 60_000 });
  let serve = async (_: IncomingMessage, response: ServerResponse) =>
    refuse(response, 503, 'starting', 'The local stack is starting. Try again in a moment.');
  const server = createServer({ keepAliveTimeout: 120_000, maxHeaderSize: maxHeadBytes }, (incoming, response) => {
    serve(incoming, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else refuse(response, 502, 'emulator-unavailable', `The emulator did not answer: ${messageOf(error)}`);
    });
  });
  const boundPort = await listen(server, port).catch((error: unknown) => {
    if (!hasCode(error, 'EADDRINUSE') && !hasCode(error, 'EACCES')) throw error;
    const cause = hasCode(error, 'EACCES') ? 'needs rights that this user lacks' : 'is already in use';
    const other = port < 1024 ? 3000 : port + 1;
    throw new Failure('unavailable', `Port ${port} ${cause}. Free it, or choose another: PORT=${other} npm start`);
  });
  return {
    url: `http://localhost:${boundPort}`,
    open(stageUrl, inbox) {
      const api = proxyTo(stageUrl, agent, maxConcurrentRequests);
      const mail = inboxRoutes(inbox);
      serve = (incoming, response) =>
        (/^\/inbox(\.json)?($|[/?])/.test(incoming.url ?? '') ? mail : api)(incoming, response);
    },
    async close() {
      if (!server.listening) return;
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      agent.destroy();
      await closed;
    },
  };
}
