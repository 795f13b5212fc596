import { expect, test } from 'vitest';
import { serveRegister } from '../../shared/booking/register-handler.ts';
import { answerRequests } from '../../shared/partners/requests/steps.ts';
import { partnersSchema } from '../../shared/platform/deployment/partner-settings.ts';
import { Api } from '../../shared/platform/http/api.ts';
import { ownTill } from '../support/own-till.ts';

const partners = partnersSchema.parse([
  { name: 'reseller', booking: true },
  { name: 'sponsor', booking: true, freeSeats: true },
]);
const run = await ownTill({ capacity: 9 });
const api = new Api(run.store, async (key) => ({
  role: 'partner',
  partner: partners.find(({ name }) => name === key),
}));
serveRegister(api, '');

async function overHttp(partner, method) {
  const answer = await api.app.request('/v1/offerings/RUN/registrations', {
    method: 'POST',
    headers: { authorization: `Bearer ${partner}`, 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'Ada', email: `${partner}-${method}@example.com`, method }),
  });
  return answer.json();
}

test.each([
  ['reseller', { method: 'account', due: 10_000 }],
  ['sponsor', { method: 'free', due: 0 }],
])('%s books as the settings say, by key and by queue: %j', async (name, payment) => {
  const data = { offering: 'RUN', name, email: `${name}@example.com` };
  const request = { specversion: '1.0', id: '1', source: name, type: 'registration.requested', data };
  const delivery = { queue: { name: `${name}-requests` }, attributes: {}, sentAt: run.clock.now, hasTime: () => true };
  await answerRequests(run.store, partners)(JSON.stringify(request), delivery);
  const queued = (await run.staff('GET', '/offerings/RUN/registrations')).items.find((each) => each.name === name);
  expect([queued, await overHttp(name)]).toMatchObject([{ payment }, { payment }]);
});

test('a partner cannot give itself a free seat, and one that may can still book on account', async () => {
  expect((await overHttp('reseller', 'free')).errors).toMatchObject([{ field: 'method' }]);
  expect((await overHttp('sponsor', 'account')).payment.due).toBe(10_000);
});
