/** Made-up names mostly get 404, so each pass is also given things of its own that exist. */
import { staffApi } from '../../../cli/staff-api.ts';
import { ROUTES } from '../../../shared/reference/all-routes.ts';
import { until } from '../../bench/client.ts';

/** These get a spare, or the operations after them would meet nothing but refusals. */
const ENDING = /^(delete|remove|cancel|callOff|putOffering$|moveRegistration$)/;
const sessions = ['01', '08'].map((day) => ({
  startsAt: `2041-07-${day}T07:00:00Z`,
  endsAt: `2041-07-${day}T15:00:00Z`,
}));

/** Returns the value of a path parameter by the folder before it. */
async function setScene({ url, adminKey }, code) {
  const { send } = staffApi({ url, key: adminKey });
  const first = (path) => until(path, async () => (await send('GET', path)).items[0], { everyMs: 200, seconds: 90 });
  const email = `${code}@example.com`;
  await send('PUT', `/v1/courses/${code}`, { title: 'Queues in Practice' });
  await send('PUT', `/v1/offerings/${code}`, {
    ...{ course: code, capacity: 5, timeZone: 'Europe/Berlin', location: 'Room 1', trainers: ['trainer'] },
    ...{ sessions, startsAt: sessions[0].startsAt, endsAt: sessions[1].endsAt },
    price: { amount: 10_000, currency: 'EUR', taxPercent: 19, methods: ['card', 'invoice'] },
  });
  await send('PUT', `/v1/discount-codes/${code}`, { percent: 10 });
  await send('PUT', `/v1/staff/${email}`, { name: 'Maria Silva', role: 'viewer' });
  const { confirmationNumber } = await send('POST', `/v1/offerings/${code}/registrations`, {
    ...{ name: 'Ada Lovelace', email, method: 'invoice' },
    billing: { name: 'Acme Ltd', address: '1 High Street\nLeeds' },
  });
  const invoice = await first(`/v1/registrations/${confirmationNumber}/invoices`);
  const file = new Blob([`name,email\nNo Address,not-one\nBo,bo-${email}`], { type: 'text/csv' });
  return {
    ...{ courses: code, offerings: code, 'discount-codes': code, staff: email },
    ...{ queues: 'reseller', partners: 'reseller', templates: 'reminder' },
    registrations: confirmationNumber,
    invoices: invoice.number,
    imports: (await send('POST', `/v1/offerings/${code}/imports?dryRun=true`, file)).id,
    erasures: (await send('POST', '/v1/erasures', { email: `gone-${email}` })).id,
  };
}

/** As schemathesis's configuration. */
export async function realNames(stack, name) {
  const [kept, spare] = await Promise.all([setScene(stack, name), setScene(stack, `${name}-spare`)]);
  const entries = ROUTES.map(({ id, path, query }) => {
    const scene = ENDING.test(id) ? spare : kept;
    const values = [...path.matchAll(/([\w-]+)\/\{(\w+)\}/g)]
      .filter(([, folder]) => scene[folder])
      .map(([, folder, parameter]) => `"path.${parameter}" = "${scene[folder]}"`);
    // Its longest value does not fit a URL, and schemathesis would send that beside every other.
    if (query?.shape.columns) values.push('"query.columns" = "{}"');
    const entry = `[[operations]]\ninclude-operation-id = "${id}"\nparameters = { ${values} }\n`;
    // A GET of these asks for an import by its id, and rightly gets 404.
    if (/^\/v1\/imports\/\w+$/.test(path))
      return `${entry}phases.coverage.unexpected-methods = ["PUT", "DELETE", "PATCH"]\n`;
    return values.length > 0 ? entry : '';
  });
  return entries.join('');
}
