/** The staff API and the console over a table of their own. No listener runs, and what is sent to a queue is kept. */

import PostalMime from 'postal-mime';
import { vi } from 'vitest';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { serveConsole } from '../../functions/staff/console.ts';
import { serveColleagues } from '../../shared/access/colleague-handlers.ts';
import { identifyByKey } from '../../shared/access/identify.ts';
import { installFirstKey } from '../../shared/access/key-ring.ts';
import { serveKeys } from '../../shared/access/staff-handlers.ts';
import { serveCatalogEdits } from '../../shared/catalog/staff-handlers.ts';
import { serveCertificateRepairs } from '../../shared/certificates/staff-handlers.ts';
import { serveRosters } from '../../shared/desk/roster-handlers.ts';
import { serveTimelines } from '../../shared/desk/timeline-handlers.ts';
import { takeOffOfferings } from '../../shared/desk/trainers-offerings.ts';
import { serveImports } from '../../shared/imports/staff-handlers.ts';
import { serveDemand } from '../../shared/interest/staff-handlers.ts';
import { colleaguePost } from '../../shared/mail/colleague-post.ts';
import { serveMail } from '../../shared/mail/staff-handlers.ts';
import { serveActivity } from '../../shared/operations/activity-handlers.ts';
import { serveOverview } from '../../shared/operations/overview-handlers.ts';
import { serveOrganisation } from '../../shared/organisation/staff-handlers.ts';
import { serveBooks } from '../../shared/payments/book-handlers.ts';
import { openTill } from '../../shared/payments/open-till.ts';
import { serveAccounts, serveDiscounts } from '../../shared/payments/staff-handlers.ts';
import { providerIn } from '../../shared/platform/deployment/environments.ts';
import { Api } from '../../shared/platform/http/api.ts';
import { stylesheet } from '../../shared/platform/pages/stylesheet.ts';
import { serveOpenRoutes } from '../../shared/reference/open-routes.ts';
import { serveReports } from '../../shared/reports/staff-handlers.ts';
import { serveSearch } from '../../shared/search/staff-handlers.ts';
import { ownStore } from './own-table.ts';
import { ok, SUMMER, stack } from './stack.ts';
import { underStage } from './stage.ts';

const KEY = 'own-console-key';

/** Handlers open their own AWS clients, which must find the emulator and nothing else. */
function aimAtEmulator() {
  const { endpoint, region, credentials } = emulatorClientConfig(stack.awsEndpoint);
  vi.stubEnv('AWS_ENDPOINT_URL', endpoint);
  vi.stubEnv('AWS_REGION', region);
  vi.stubEnv('AWS_ACCESS_KEY_ID', credentials.accessKeyId);
  vi.stubEnv('AWS_SECRET_ACCESS_KEY', credentials.secretAccessKey);
}

const wordsOf = (html) =>
  (/<main.*<\/main>/s.exec(html)?.[0] ?? '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** `serve(api, env)` adds routes, and `settings` go into `env`. The clock starts at the real time, which is the one that pages go by. */
export async function ownConsole({
  serve = (_api, _env) => {},
  publicUrl = 'http://localhost',
  provider = undefined,
  settings = {},
} = {}) {
  aimAtEmulator();
  const own = await ownStore();
  own.clock.now = new Date().toISOString();
  await installFirstKey(own.store, KEY);
  const env = {
    TABLE_NAME: own.name,
    BUCKET_NAME: own.name,
    QUEUE_URL_PREFIX: `${stack.awsEndpoint}/000000000000/${own.name}-`,
    ORGANISATION: 'Northlight',
    PUBLIC_URL: publicUrl,
    SENDER: { address: 'courses@example.com' },
    PARTNERS: [],
    QUEUES: [],
    PAYMENTS: 'off',
    INVOICE_YEARS: 10,
    ...settings,
  };
  const queued = [];
  const queues = { send: async (queue, messages) => queued.push(...messages.map((one) => ({ queue, ...one }))) };
  const api = new Api(own.store, identifyByKey(own.store.table, []));
  serveOpenRoutes(api, env);
  serveCatalogEdits(api, env.PAYMENTS);
  serveOrganisation(api);
  serveAccounts(api, openTill(own.store, env), publicUrl);
  serveBooks(api, publicUrl);
  serveDiscounts(api);
  serveRosters(api);
  serveImports(api, env);
  serveCertificateRepairs(api, env);
  serveTimelines(api);
  serveSearch(api, queues);
  serveReports(api);
  serveDemand(api);
  serveActivity(api);
  serveOverview(api, queues, []);
  serveMail(api, queues, providerIn(env), async () => ({}));
  serveKeys(api, []);
  const letters = [];
  const colleagueMail = colleaguePost(
    own.store.table,
    { send: async ({ to, mime }) => letters.push({ ...(await PostalMime.parse(mime)), to }) },
    providerIn(env),
  );
  serveColleagues(api, colleagueMail, takeOffOfferings);
  serve(api, env);
  // On a stack, the public function serves this.
  api.app.route('/', stylesheet);
  serveConsole(api, env, { post: colleagueMail, provider });

  async function staff(method, path, body, key = KEY) {
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
    const answer = await api.app.request(path, { method, headers, body: body && JSON.stringify(body) });
    return { status: answer.status, body: await answer.json().catch(() => undefined) };
  }

  const root = new URL(publicUrl).pathname.replace(/\/?$/, '/console');

  /** A browser with no cookies. Paths are below /console, and `text` is the words of the page. */
  function browser() {
    const cookies = new Map();
    let csrf: string | undefined;

    /** Follows redirects within the console. */
    async function visit(path, form) {
      const answer = await api.app.request(`/console${path}`, {
        method: form ? 'POST' : 'GET',
        headers: { cookie: [...cookies.values()].join('; ') },
        body: form && new URLSearchParams({ csrf, ...form }),
      });
      for (const line of answer.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
      const next = answer.headers.get('location');
      if (next?.startsWith(root)) return visit(next.slice(root.length));
      const html = await answer.text();
      csrf = /name="csrf" value="(.+?)"/.exec(html)?.[1] ?? csrf;
      return { status: answer.status, path, html, text: wordsOf(html), leadsTo: next };
    }
    return { cookies, get: (path) => visit(path), post: (path, form = {}) => visit(path, form) };
  }

  async function signedIn(key) {
    const one = browser();
    await one.get('/sign-in');
    await one.post('/sign-in', { key });
    return one;
  }
  const { get, post } = await signedIn(KEY);

  return {
    ...own,
    api,
    env,
    key: KEY,
    queues,
    queued,
    staff,
    get,
    post,
    browser,
    signedIn,
    letters,
    course: (code, details = { title: code }) => ok(staff('PUT', `/v1/courses/${code}`, details)),
    offering: (code, fields) => ok(staff('PUT', `/v1/offerings/${code}`, { ...SUMMER, capacity: 1, ...fields })),
  };
}

/** The same on loopback until the test ends, for a browser: `openConsole(path, own.key, own.url)`. */
export const servedConsole = (options = {}) => underStage((publicUrl) => ownConsole({ ...options, publicUrl }));
