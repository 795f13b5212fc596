import { Construct } from 'constructs';
import type * as z from 'zod';
import { partnerListenerEnvironment, webhooksEnvironment } from '../../shared/partners/environment.ts';
import { queuesTo, replyQueuesOf, requestQueueOf, SNAPSHOTS } from '../../shared/partners/queue-names.ts';
import type { listenerEnvironment } from '../../shared/platform/deployment/environments.ts';
import { CATALOG_TOPIC, type QueueDescription } from '../../shared/platform/deployment/names.ts';
import type { Partner } from '../../shared/platform/deployment/partner-settings.ts';
import { PATIENT } from '../../shared/platform/queues/retry-policy.ts';
import { Listener } from '../constructs/listener.ts';
import { letPartner, queueReadByPartner, subscribeToCatalog } from '../constructs/partner-queue.ts';
import { type Deployment, webhookHostsOf } from '../deployment.ts';
import { type Home, homesOfPartners } from '../stacks/partner-stacks.ts';
import { refuseIfOverfull } from '../stacks/room.ts';
import type { FeatureProps, Stacks } from '../stacks/stacks.ts';

/** Invocations per partner, and the least that Lambda allows. One partner cannot use up the account's concurrency. */
const SHARE = 2;

interface Site extends FeatureProps {
  homeOf(partner: string | undefined): Home;
}

function environmentOf({ queues }: Deployment, { data }: Stacks): z.input<typeof listenerEnvironment> {
  return { TABLE_NAME: data.table.tableName, QUEUE_URL_PREFIX: queues.urlPrefix };
}

function ownQueueOf({ name, catalog, webhook }: Partner): QueueDescription {
  const purpose = `What ${name} has asked to hear about${webhook ? ', on its way to its webhook' : ''}.`;
  return { name, partner: name, purpose, topic: catalog === false ? undefined : CATALOG_TOPIC };
}

function addWebhooks({ deployment, stacks, homeOf }: Site, partners: Partner[]): void {
  const webhooks = new Listener(stacks.messaging, 'Webhooks', {
    deployment,
    name: 'webhooks',
    schema: webhooksEnvironment,
    environment: { ...environmentOf(deployment, stacks), ...webhookHostsOf(deployment) },
    memorySize: 256,
    queues: partners.map(ownQueueOf),
    stackOf: ({ partner }) => homeOf(partner),
    retry: PATIENT,
    maxConcurrency: SHARE,
    lateAfterMinutes: false,
  });
  stacks.data.grantTable(webhooks, { may: ['read', 'put'] });
  for (const partner of partners) {
    subscribeToCatalog(homeOf(partner.name).catalog, webhooks.queue(partner.name), partner);
  }
}

function addBooking({ deployment, stacks, homeOf }: Site, partners: Partner[]): void {
  const { data, messaging } = stacks;
  const requests = new Listener(messaging, 'PartnerRequests', {
    deployment,
    name: 'partner-requests',
    schema: partnerListenerEnvironment,
    environment: { ...environmentOf(deployment, stacks), PARTNERS: JSON.stringify(partners) },
    queues: partners.map((partner) => ({
      name: requestQueueOf(partner),
      purpose: `Bookings, cancellations and other requests from ${partner.name}.`,
      partner: partner.name,
      sentBy: partner.name,
    })),
    stackOf: ({ partner }) => homeOf(partner),
    retry: PATIENT,
    maxConcurrency: SHARE,
    lateAfterMinutes: false,
  });
  data.grantTable(requests, { may: ['read', 'put', 'delete'] });
  for (const partner of partners) {
    letPartner(partner, ['SendMessage'], requests.queue(requestQueueOf(partner)));
    for (const name of replyQueuesOf(partner)) {
      queueReadByPartner(homeOf(partner.name), deployment, partner, {
        name,
        purpose: `Tells ${partner.name} about its bookings.`,
      });
    }
  }
  deployment.queues.grantSend(messaging.relay.worker, ...partners.flatMap(queuesTo).map((name) => ({ name })));
}

function addSnapshots({ deployment, stacks }: Site, partners: Partner[]): void {
  const snapshots = new Listener(stacks.messaging, 'Snapshots', {
    deployment,
    name: 'snapshots',
    schema: partnerListenerEnvironment,
    environment: { ...environmentOf(deployment, stacks), PARTNERS: JSON.stringify(partners) },
    timeoutSeconds: 120,
    queues: [{ ...SNAPSHOTS, purpose: 'Partners that are waiting for the whole catalog.' }],
    retry: PATIENT,
    batchSize: 1,
    maxConcurrency: SHARE,
    lateAfterMinutes: false,
  });
  stacks.data.grantTable(snapshots, { may: ['read', 'put'], indexes: ['list'] });
  deployment.queues.grantSend(stacks.messaging.relay.worker, SNAPSHOTS);
  deployment.queues.grantSend(snapshots, ...partners.map(({ name }) => ({ name })));
}

export class Partners extends Construct {
  constructor(scope: Construct, { deployment, stacks }: FeatureProps) {
    super(scope, 'Partners');
    const { partners } = deployment.settings;
    const homeOf = homesOfPartners(scope, deployment, stacks.messaging);
    for (const partner of partners.filter(({ webhook }) => !webhook)) {
      const queue = queueReadByPartner(homeOf(partner.name), deployment, partner, ownQueueOf(partner));
      subscribeToCatalog(homeOf(partner.name).catalog, queue, partner);
    }
    // A listener costs money while idle, so each exists only if a partner needs it.
    const addFor = (add: typeof addBooking, needs: (partner: Partner) => unknown): void => {
      if (partners.some(needs)) add({ deployment, stacks, homeOf }, partners.filter(needs));
    };
    addFor(addWebhooks, ({ webhook }) => webhook);
    addFor(addBooking, ({ booking }) => booking);
    addFor(addSnapshots, ({ catalog }) => catalog);
    for (const home of new Set(partners.map(({ name }) => homeOf(name)))) {
      if (home !== stacks.messaging) refuseIfOverfull(home);
    }
  }
}
