/** The staff API and the console over a table of their own. No listener runs, and what is sent to a queue is kept. */
import { vi } from 'vitest';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { serveConsole } from '../../functions/staff/console.ts';
import { identifyByKey } from '../../shared/access/identify.ts';
import { installFirstKey } from '../../shared/access/key-ring.ts';
import { serveKeys } from '../../shared/access/staff-handlers.ts';
import { serveCatalogEdits } from '../../shared/catalog/staff-handlers.ts';
import { serveCertificateRepairs } from '../../shared/certificates/staff-handlers.ts';
import { serveRosters } from '../../shared/desk/roster-handlers.ts';
import { serveTimelines } from '../../shared/desk/timeline-handlers.ts';
import { serveImports } from '../../shared/imports/staff-handlers.ts';
import { serveMail } from '../../shared/mail/staff-handlers.ts';
import { serveActivity } from '../../shared/operations/activity-handlers.ts';
import { serveOverview } from '../../shared/operations/overview-handlers.ts';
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

/** `serve(api, env)` adds routes. The clock starts at the real time, which is the one that pages go by. */
export async function ownConsole({ serve = (_api, _env) => {}, publicUrl = 'http://localhost' } = {}) {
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
  };
  const queued = [];
  const queues = { send: async (queue, messages) => queued.push(...messages.map((one) => ({ queue, ...one }))) };
  const api = new Api(own.store, identifyByKey(own.store.table, []));
  serveOpenRoutes(api, env);
  serveCatalogEdits(api);
  serveRosters(api);
  serveImports(api, env);
  serveCertificateRepairs(api, env);
  serveTimelines(api);
  serveSearch(api, queues);
  serveReports(api);
  serveActivity(api);
  serveOverview(api, queues, []);
  serveMail(api, queues, providerIn(env), async () => ({}));
  serveKeys(api, []);
  serve(api, env);
  // On a stack, the public function serves this.
  api.app.route('/', stylesheet);
  serveConsole(api, env);

  async function staff(method, path, body) {
    const headers = { authorization: `Bearer ${KEY}`, 'content-type': 'application/json' };
    const answer = await api.app.request(path, { method, headers, body: body && JSON.stringify(body) });
    return { status: answer.status, body: await answer.json().catch(() => undefined) };
  }

  const cookies = new Map();
  const root = new URL(publicUrl).pathname.replace(/\/?$/, '/console');
  let csrf: string | undefined;

  /** Follows redirects as a browser does. Paths are below /console, and `text` is the words of the page. */
  async function visit(path, form) {
    const answer = await api.app.request(`/console${path}`, {
      method: form ? 'POST' : 'GET',
      headers: { cookie: [...cookies.values()].join('; ') },
      body: form && new URLSearchParams({ csrf, ...form }),
    });
    for (const line of answer.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
    const next = answer.headers.get('location');
    if (next) return visit(next.slice(root.length));
    const html = await answer.text();
    csrf = /name="csrf" value="(.+?)"/.exec(html)?.[1] ?? csrf;
    return { status: answer.status, path, html, text: wordsOf(html) };
  }
  await visit('/sign-in');
  await visit('/sign-in', { key: KEY });

  return {
    ...own,
    api,
    key: KEY,
    queued,
    staff,
    get: (path) => visit(path),
    post: (path, form = {}) => visit(path, form),
    course: (code, details = { title: code }) => ok(staff('PUT', `/v1/courses/${code}`, details)),
    offering: (code, fields) => ok(staff('PUT', `/v1/offerings/${code}`, { ...SUMMER, capacity: 1, ...fields })),
  };
}

/** The same on loopback until the test ends, for a browser: `openConsole(path, own.key, own.url)`. */
export const servedConsole = (options = {}) => underStage((publicUrl) => ownConsole({ ...options, publicUrl }));
