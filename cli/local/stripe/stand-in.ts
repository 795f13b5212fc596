/** Stripe Checkout on loopback. It has an origin of its own, so a browser treats it as it would treat Stripe. */
import { once } from 'node:events';
import { renameSync, writeFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Hono } from 'hono';
import pLimit from 'p-limit';
import Stripe from 'stripe';
import type { StripeKeys } from '../../../shared/payments/cards.ts';
import { readIfPresent } from '../../project.ts';
import { isLoopback } from '../isolation.ts';
import { listen, loopback } from '../ports.ts';
import { KEYS, stripeApi } from './api.ts';
import { booksSchema, type StripeEvent } from './books.ts';
import { expireOverdue } from './sales.ts';
import { stripeSite } from './site.ts';

const RETRY_MS = 2000;
const HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'",
};

export interface StandIn {
  url: string;
  /** Its `host:port` in the last run, if that was taken this time. */
  movedFrom: string | undefined;
  keys: StripeKeys;
  stop(): Promise<void>;
}

async function isAccepted({ payload }: StripeEvent, webhookUrl: string, signal: AbortSignal): Promise<boolean> {
  const signature = Stripe.webhooks.generateTestHeaderString({ payload, secret: KEYS.webhookSecret });
  const headers = { 'content-type': 'application/json; charset=utf-8', 'stripe-signature': signature };
  try {
    const answer = await fetch(webhookUrl, { method: 'POST', headers, body: payload, signal });
    await answer.arrayBuffer();
    return answer.ok;
  } catch {
    return false;
  }
}

export async function startStandIn(home: string, webhookUrl: string): Promise<StandIn> {
  const file = join(home, 'stripe.json');
  let saved = (await readIfPresent(file)) ?? '{}';
  const books = booksSchema.parse(JSON.parse(saved));
  const server = createServer({ keepAliveTimeout: 120_000 });
  const previous = books.port;
  books.port = await listen(server, previous).catch(() => listen(server, 0));
  const url = `http://${loopback}:${books.port}`;

  const stopping = new AbortController();
  const underWay = new Set<StripeEvent>();
  async function deliver(event: StripeEvent): Promise<void> {
    underWay.add(event);
    if (await isAccepted(event, webhookUrl, stopping.signal)) event.state = 'delivered';
    underWay.delete(event);
  }
  /** Nobody hears of a change before it is saved. */
  function saveAndSend(): void {
    if (stopping.signal.aborted) return;
    expireOverdue(books);
    const current = JSON.stringify(books);
    if (current !== saved) {
      writeFileSync(`${file}.new`, current, { mode: 0o600 });
      renameSync(`${file}.new`, file);
      saved = current;
    }
    for (const event of books.events) if (event.state === 'due' && !underWay.has(event)) void deliver(event);
  }

  const app = new Hono().route('/v1', stripeApi(books, url, webhookUrl)).route('/', stripeSite(books));
  // Two requests with one idempotency key must not overlap.
  const inTurn = pLimit(1);
  async function serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, url: path = '/' } = incoming;
    const headers = Object.entries(incoming.headers).map(([name, value]): [string, string] => [name, String(value)]);
    const body = (await text(incoming)) || undefined;
    expireOverdue(books);
    // Sessions hold students' links, which a web page must not read by pointing its own name at this machine.
    const answer = isLoopback(`http://${incoming.headers.host}`)
      ? await inTurn(() => app.request(path, { method, headers, body }))
      : new Response(`Open the stand-in at ${url}.`, { status: 403 });
    saveAndSend();
    response.writeHead(answer.status, { ...Object.fromEntries(answer.headers), ...HEADERS }).end(await answer.text());
  }
  server.on('request', (incoming, response) => serve(incoming, response).catch(() => response.destroy()));
  saveAndSend();
  const retries = setInterval(saveAndSend, RETRY_MS);

  return {
    url,
    movedFrom: previous !== 0 && previous !== books.port ? `${loopback}:${previous}` : undefined,
    keys: { ...KEYS, apiUrl: url },
    async stop() {
      if (!server.listening) return;
      clearInterval(retries);
      saveAndSend();
      stopping.abort();
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
