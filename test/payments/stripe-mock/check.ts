/** Sends each of our requests to Stripe's own stripe-mock, which checks them against Stripe's OpenAPI document. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { checkStripe } from '../../../cli/commands/doctor-stripe.ts';
import { listen, loopback } from '../../../cli/local/ports.ts';
import { cacheFolder } from '../../../cli/local/python.ts';
import { run } from '../../../cli/run.ts';
import { STRIPE_EVENTS } from '../../../shared/payments/cards.ts';
import { stripeEventRoute } from '../../../shared/payments/routes.ts';
import { openCards, stripeClient } from '../../../shared/payments/stripe-cards.ts';
import { LANGUAGES } from '../../../shared/platform/values/language.ts';

const VERSION = 'v0.203.0';
const SITE = 'https://courses.example.com';

async function installed() {
  const folder = join(cacheFolder(), `stripe-mock-${VERSION}`);
  const program = join(folder, 'stripe-mock');
  if (existsSync(program)) return program;
  console.log(`Installing stripe-mock ${VERSION} with Go (first time only)`);
  const env = { ...process.env, GOBIN: folder, CGO_ENABLED: '0' };
  await run('go install failed:', ['go', 'install', `github.com/stripe/stripe-mock@${VERSION}`], { env });
  return program;
}

async function addressOf(mock) {
  for await (const line of createInterface(mock.stdout)) {
    const [, address] = /Listening for HTTP at address: (\S+)/.exec(line) ?? [];
    if (address) return address;
  }
  throw new Error('stripe-mock ended before it listened');
}

/** The adapter turns some refusals into results, so the verdicts are read on the wire. */
function recorder(address, calls) {
  return createServer(async (request, response) => {
    const { method, url, headers } = request;
    const answer = await fetch(`http://${address}${url}`, {
      method,
      headers: { authorization: headers.authorization, 'content-type': 'application/x-www-form-urlencoded' },
      body: (await text(request)) || undefined,
    });
    const body = await answer.json();
    const route = `${method} ${url.split('?')[0].replace(/cs_\w+/, '{id}')}`;
    calls.push({ route, refusal: answer.ok ? undefined : body.error.message });
    // The sample endpoint is not ours, and doctor would stop at that.
    if (route === 'GET /v1/webhook_endpoints')
      Object.assign(body.data[0], { url: SITE + stripeEventRoute.path, enabled_events: STRIPE_EVENTS });
    response.writeHead(answer.status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
}

async function sendEveryRequest(keys) {
  const cards = openCards(async () => keys);
  const items = [
    { name: 'Queues & <Topics> (7K3M-9QXD)', amount: 49_000 },
    { name: 'الإسعافات الأولية', amount: 1500 },
  ];
  const order = { account: '7K3M-9QXD', items, returnUrl: `${SITE}/?a=b&c`, expiresAt: '2041-01-01T00:00:00.000Z' };
  for (const language of LANGUAGES)
    await cards.open({ ...order, currency: 'EUR', email: 'a@bücher.example', language });
  const { session } = await cards.open({ ...order, currency: 'ISK', email: undefined });
  assert.deepEqual(await cards.read(session), { state: 'open' });
  await cards.expire(session);
  const refund = await cards.refund({ id: 'ours', payment: 'pi_1', amount: 1500, currency: 'EUR' });
  const { refunds, disputes } = await cards.returnsOn('pi_1', 'EUR');
  assert.deepEqual([refund.amount, refunds.length, disputes.length], [1500, 1, 1]);
  await cards.returnedSince('2041-01-01T00:00:00.000Z');
  await checkStripe(keys, SITE, true);
}

const anyPort = `${loopback}:0`;
const mock = spawn(await installed(), ['-http-addr', anyPort, '-https-addr', anyPort], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
const calls = [];
let server: ReturnType<typeof recorder> | undefined;
try {
  server = recorder(await addressOf(mock), calls);
  mock.stdout.resume();
  const apiUrl = `http://${loopback}:${await listen(server, 0)}`;
  const keys = { secretKey: 'sk_test_123', webhookSecret: 'whsec_123', apiUrl };
  // A check that could refuse nothing would prove nothing.
  await assert.rejects(stripeClient(keys).refunds.create({ paymentIntent: 'pi_1' }), /validation/i);
  calls.length = 0;

  await sendEveryRequest(keys);
  const refused = calls.filter(({ refusal }) => refusal);
  assert.deepEqual(refused, []);
  const routes = [...new Set(calls.map(({ route }) => route))];
  console.log(`stripe-mock ${VERSION} accepts all ${calls.length} requests to:\n  ${routes.join('\n  ')}`);
} finally {
  server?.close().closeAllConnections();
  mock.kill();
  if (mock.exitCode === null) await once(mock, 'exit');
}
