import { randomBytes } from 'node:crypto';
import { openQueues } from '../platform/aws/sqs-queues.ts';
import { withPrefix } from '../platform/deployment/names.ts';
import type { Partner } from '../platform/deployment/partner-settings.ts';
import type { Api } from '../platform/http/api.ts';
import type { StaffEnvironment } from '../platform/http/environments.ts';
import { queueNamed, viewQueue } from '../platform/queues/depths.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import { put, remove, type Store } from '../platform/store/table.ts';
import type { Instant } from '../platform/values/fields.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { allQueuesOf } from './queue-names.ts';
import {
  type EndpointView,
  listPartnersRoute,
  type PartnerView,
  removeWebhookRoute,
  rotateSecretRoute,
  setWebhookRoute,
  type WebhookView,
} from './routes.ts';
import { checkResolvedHost } from './webhooks/check-host.ts';
import { type Network, realNetwork } from './webhooks/network.ts';
import { checkWebhookUrl, type Endpoint, oldSecretsAt, rotate } from './webhooks/webhook-endpoint.ts';
import { attemptKey, attempts, endpointKey, endpoints } from './webhooks/webhook-rows.ts';

const OVERLAP_HOURS = 24;

function newWebhookSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

function viewEndpoint(endpoint: Endpoint, now: Instant): EndpointView {
  const { url, secretCreatedAt } = endpoint;
  return { url, secretCreatedAt, oldSecretsSignUntil: oldSecretsAt(endpoint, now)[0]?.until };
}

async function viewWebhook({ table, now }: Store, partner: string): Promise<WebhookView> {
  const rows = await table.getMany([
    endpointKey(partner),
    attemptKey(partner, 'delivered'),
    attemptKey(partner, 'failed'),
  ]);
  const endpoint = rows.find(endpoints, endpointKey(partner))?.value;
  if (!endpoint) return { state: 'unset' };
  // What happened at an earlier address says nothing about this one.
  const [delivered, failed] = (['delivered', 'failed'] as const).map((outcome) => {
    const attempt = rows.find(attempts, attemptKey(partner, outcome))?.value;
    return attempt && attempt.at >= endpoint.urlSetAt ? attempt : undefined;
  });
  const isFailing = failed !== undefined && failed.at > (delivered?.at ?? '');
  const otherwise = delivered ? 'delivering' : 'untried';
  return {
    state: isFailing ? 'failing' : otherwise,
    ...viewEndpoint(endpoint, now()),
    lastDeliveredAt: delivered?.at,
    lastFailure: failed?.failure === undefined ? undefined : { at: failed.at, reason: failed.failure },
  };
}

export function servePartners(api: Api, env: StaffEnvironment, network: Network = realNetwork): void {
  const { store } = api;
  const partners = env.PARTNERS;
  const { table, now } = store;
  const sqs = openQueues(env.QUEUE_URL_PREFIX);

  async function viewPartner(partner: Partner): Promise<PartnerView> {
    const { name, account, catalog, booking, certificates } = partner;
    const queues = allQueuesOf(partner).map(async (queueName) => {
      const queue = queueNamed(env.QUEUES, queueName);
      const { waiting, inFlight, deadLetters } = await viewQueue(table, sqs, queue);
      return { name: queueName, url: withPrefix(env.QUEUE_URL_PREFIX, queue), waiting, inFlight, deadLetters };
    });
    const [depths, webhook] = await Promise.all([
      Promise.all(queues),
      partner.webhook ? viewWebhook(store, name) : undefined,
    ]);
    return { name, account, catalog, booking, certificates, queues: depths, webhook };
  }

  function withWebhook(name: string): string {
    const partner = partners.find((candidate) => candidate.name === name);
    if (!partner) throw notFound(`partner ${name}`);
    if (!partner.webhook) throw new Refusal('conflict', `Give ${name} "webhook": true in the settings, and deploy.`);
    return name;
  }

  api.serve(listPartnersRoute, async () => ({
    status: 200,
    body: { items: await Promise.all(partners.map(viewPartner)), next: null },
  }));

  api.serve(setWebhookRoute, async ({ params, body }) => {
    const partner = withWebhook(params.name);
    const url = checkWebhookUrl(body.url, env.PUBLIC_URL, env.WEBHOOK_HOSTS);
    await checkResolvedHost(url, { network, allowedHosts: env.WEBHOOK_HOSTS });
    const secret = newWebhookSecret();
    const endpoint = await untilCommitted(async () => {
      const row = await table.get(endpoints, endpointKey(partner));
      if (row?.value.url === url) return row.value;
      const changed = { partner, secret, secretCreatedAt: now(), oldSecrets: [], ...row?.value, url, urlSetAt: now() };
      await table.commit([put(endpoints, changed, row)]);
      return changed;
    });
    const view = viewEndpoint(endpoint, now());
    return endpoint.secret === secret ? { status: 201, body: { ...view, secret } } : { status: 200, body: view };
  });

  api.serve(removeWebhookRoute, async ({ params }) => {
    await table.commit([remove(endpointKey(withWebhook(params.name)))]);
    return { status: 204 };
  });

  api.serve(rotateSecretRoute, async ({ params, body }) => {
    const partner = withWebhook(params.name);
    const secret = newWebhookSecret();
    const endpoint = await untilCommitted(async () => {
      const row = await table.get(endpoints, endpointKey(partner));
      if (!row)
        throw new Refusal('conflict', `Set the webhook address of ${partner} first. That makes its first secret.`);
      const rotated = rotate(row.value, secret, body?.overlapHours ?? OVERLAP_HOURS, now());
      await table.commit([put(endpoints, rotated, row)]);
      return rotated;
    });
    return { status: 201, body: { ...viewEndpoint(endpoint, now()), secret } };
  });
}
