import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededRandom } from '../seeded-random.ts';
import { accessFor } from './access.ts';
import { halfFailedBatches } from './batches.ts';
import { conflicts } from './conflicts.ts';
import type { Call, Exchange, Faults, Layer } from './faults.ts';
import { configureFunctions, preloading } from './functions.ts';
import { itemFinder } from './items.ts';
import { lateMessages } from './late-messages.ts';
import { readOperation } from './operation.ts';
import { partitionLimits } from './partitions.ts';
import { refusals } from './refusals.ts';
import { shortPages } from './short-pages.ts';
import { staleReads } from './stale-reads.ts';
import { connect, framed, type Request, type Send } from './wire.ts';

export interface AwsProxy {
  url: string;
  /** Every call so far, in the order in which they began. Empty it with `calls.length = 0`. */
  calls: Call[];
  /** Replaces the faults in force. With a seed, the dice start again from it. */
  setFaults(faults: Faults, seed?: number): void;
  /** Sends the calls of all deployed functions through this proxy until it closes. Each starts cold once more. */
  attach(): Promise<void>;
  /** Resolves once no message is held back. */
  delivered(): Promise<void>;
  close(): Promise<void>;
}

const latency: Layer = async ({ request, faults: { latencyMs } }, next) => {
  if (!latencyMs) return next(request);
  await sleep(latencyMs / 2);
  const answer = await next(request);
  await sleep(latencyMs / 2);
  return answer;
};

/** Starts a proxy on loopback that records AWS calls and adds the faults that the emulator leaves out. */
export async function startAwsProxy(emulatorUrl: string, { keepBodies = false } = {}): Promise<AwsProxy> {
  const emulator = connect(emulatorUrl);
  const findItems = itemFinder(emulator.send);
  const stale = staleReads(emulator.send);
  const late = lateMessages(emulator.send);
  const layers = [
    refusals,
    conflicts(),
    partitionLimits(),
    latency,
    halfFailedBatches,
    shortPages,
    stale.layer,
    late.layer,
  ];
  const calls: Call[] = [];
  const callsSoFar = new Map<string, number>();
  const unansweredCommits = new Set<string>();
  let faults: Faults = {};
  let random = seededRandom(1);
  let detach: (() => Promise<void>) | undefined;

  async function record(request: Request): Promise<Exchange> {
    const start = performance.now();
    const operation = readOperation(request);
    const touches = await findItems(request, operation);
    const invocation = request.headers['x-proxy-invocation']?.toString();
    const ordinal = invocation ? (callsSoFar.get(invocation) ?? 0) + 1 : 1;
    if (invocation) callsSoFar.set(invocation, ordinal);
    const call: Call = {
      caller: request.headers['x-proxy-caller']?.toString() ?? 'test',
      invocation,
      ordinal,
      service: operation.service,
      action: operation.action,
      access: accessFor(request, operation, touches),
      partitionKeys: touches.flatMap(({ partitionKey }) => partitionKey ?? []),
      requestBytes: request.body.length,
      responseBytes: 0,
      start,
      end: start,
      status: 0,
      faults: [],
      ...(keepBodies && { request: request.body.toString() }),
    };
    calls.push(call);
    const inForce = faults;
    const strikes = (fault: keyof Faults): boolean => {
      const odds = inForce[fault];
      const chance = Number(typeof odds === 'function' ? odds(call, operation.input) : (odds ?? 0));
      const hit = chance > 0 && random() < chance;
      if (hit) call.faults.push(fault);
      return hit;
    };
    const alreadyCommitted = unansweredCommits.has(operation.input.ClientRequestToken);
    return { request, operation, touches, call, faults: inForce, random, strikes, alreadyCommitted };
  }

  function through(exchange: Exchange, [layer, ...rest]: Layer[]): Send {
    if (!layer) return emulator.send;
    return (request) => {
      const operation = request === exchange.request ? exchange.operation : readOperation(request);
      const current = { ...exchange, request, operation };
      return layer(current, through(current, rest));
    };
  }

  async function serve(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const { method = 'GET', url: path = '/', headers } = incoming;
    const exchange = await record({ method, path, headers, body: Buffer.concat(await incoming.toArray()) });
    const { call, strikes } = exchange;
    const answer = await through(exchange, layers)(exchange.request);
    call.end = performance.now();
    if (strikes('kill')) return void outgoing.writeHead(500, { 'x-proxy-kill': 'now' }).end();
    if (answer.status < 300 && strikes('loseAnswer')) {
      const token = exchange.operation.input.ClientRequestToken;
      if (token) unansweredCommits.add(token);
      return void outgoing.destroy();
    }
    if (faults.clockShift) outgoing.setHeader('x-proxy-clock-shift', faults.clockShift(call.caller));
    Object.assign(call, { status: answer.status, responseBytes: answer.body.length });
    if (keepBodies) call.response = answer.body.toString();
    outgoing.writeHead(answer.status, method === 'HEAD' ? answer.headers : framed(answer.headers, answer.body));
    outgoing.end(answer.body);
  }

  const server = createServer({ keepAliveTimeout: 0 }, (incoming, outgoing) => {
    serve(incoming, outgoing).catch((error) => outgoing.writeHead(502).end(`The test proxy failed: ${error}`));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  return {
    url: `http://127.0.0.1:${port}`,
    calls,
    setFaults(next, seed) {
      faults = next;
      if (seed !== undefined) random = seededRandom(seed);
      if (!next.staleRead) stale.reset();
    },
    async attach() {
      // Tracing gives each invocation an id of its own.
      const traced = { TracingConfig: { Mode: 'Active' } };
      const script = new URL('preload.cjs', import.meta.url);
      detach = await configureFunctions(emulatorUrl, preloading(script, { PROXY_PORT: String(port) }), traced);
    },
    delivered: late.delivered,
    async close() {
      try {
        await detach?.();
        await late.delivered();
      } finally {
        server.close();
        server.closeAllConnections();
        emulator.close();
      }
    },
  };
}
