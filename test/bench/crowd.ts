/** 600 students for 100 seats, from 16 clients, through the local stack's front door. */

import { connect } from '../support/aws-proxy/wire.ts';
import { formValues } from '../support/form-values.ts';
import { newStudent, registrationsOf, until } from './client.ts';

const CLIENTS = 16;
const SCHEDULE = { startsAt: '2041-07-01T07:00:00Z', endsAt: '2041-07-01T15:00:00Z', timeZone: 'Europe/Berlin' };

export function openDoor({ url, adminKey }) {
  const { send, close } = connect(url);
  const host = new URL(url).host;

  async function request(method, path, headers = {}, body = '') {
    const answer = await send({ method, path, headers: { host, ...headers }, body: Buffer.from(body) });
    if (answer.status >= 400) throw new Error(`${method} ${path} answered ${answer.status}: ${answer.body}`);
    if (answer.status < 300) return answer.body.toString();
    const { pathname, search } = new URL(answer.headers.location, url + path);
    const keepsBody = answer.status === 307;
    return keepsBody ? request(method, pathname + search, headers, body) : request('GET', pathname + search, PAGE);
  }
  const PAGE = { accept: 'text/html', 'accept-language': 'en' };
  const json = async (method, path, body, headers) =>
    JSON.parse(await request(method, path, { 'content-type': 'application/json', ...headers }, JSON.stringify(body)));
  const staff = (method, path, body) => json(method, path, body, { authorization: `Bearer ${adminKey}` });

  const journeys = {
    api: (code, student) => json('POST', registrationsOf(code), student, { 'idempotency-key': student.email }),
    /** Opens the form, sends it, and follows the redirect. */
    async browser(code, student) {
      const page = await request('GET', `/offerings/${code}`, PAGE);
      const [, action] = /<form[^>]* action="([^"]+)"/.exec(page.slice(page.indexOf('<main')));
      const { pathname, search } = new URL(action, `${url}/offerings/${code}`);
      const form = new URLSearchParams({ ...formValues(page), ...student });
      const headers = { ...PAGE, origin: url, 'content-type': 'application/x-www-form-urlencoded' };
      await request('POST', pathname + search, headers, String(form));
    },
  };

  async function quiet() {
    const isEmpty = async () =>
      (await staff('GET', '/v1/queues')).items
        .filter(({ name }) => ['mailbox', 'requests', 'indexing'].includes(name))
        .every(({ waiting, inFlight }) => waiting + inFlight === 0);
    let inARow = 0;
    const staysEmpty = async () => {
      inARow = (await isEmpty()) ? inARow + 1 : 0;
      return inARow === 3;
    };
    await until('the queues to empty', staysEmpty, { everyMs: 400 });
  }

  /** Decisions a second, from the first request to the last decision. */
  async function rush(way, code, students) {
    await staff('PUT', '/v1/courses/Crowd', { title: 'Queues in Practice' });
    const capacity = Math.ceil(students / 6);
    await staff('PUT', `/v1/offerings/${code}`, { course: 'Crowd', ...SCHEDULE, location: 'Berlin', capacity });
    await quiet();
    const start = performance.now();
    let started = 0;
    const keepGoing = async () => {
      while (started++ < students) await journeys[way](code, newStudent());
    };
    await Promise.all(Array.from({ length: CLIENTS }, keepGoing));
    const isDecided = async () => {
      const { seats } = await json('GET', `/v1/offerings/${code}`);
      return seats.confirmed === capacity && seats.waiting === students - capacity;
    };
    await until('every decision', isDecided, { everyMs: 100 });
    const rate = (1000 * students) / (performance.now() - start);
    await quiet();
    return rate;
  }

  return { rush, close };
}
