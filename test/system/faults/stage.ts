/** The deployed stack behind the proxy, with the levers that an outage would pull. */
import { DeleteFunctionConcurrencyCommand, LambdaClient, PutFunctionConcurrencyCommand } from '@aws-sdk/client-lambda';
import { SetQueueAttributesCommand } from '@aws-sdk/client-sqs';
import { afterAll, afterEach, beforeEach, expect } from 'vitest';
import { emulatorClientConfig } from '../../../cli/local/isolation.ts';
import { callerName, deployedFunctions } from '../../support/aws-proxy/functions.ts';
import { startAwsProxy } from '../../support/aws-proxy/proxy.ts';
import { depthOf } from '../../support/queue-depth.ts';
import { readerOf, sqs } from '../../support/queues.ts';
import { listenedTo } from '../../support/sources.ts';
import { eventually, stack, unique } from '../../support/stack.ts';
import { dashboardAt } from '../../support/stand-in.ts';
import { deniedCalls, deployedRoles } from '../rights/denied-calls.ts';
import { insist } from './school.ts';

const lambda = new LambdaClient(emulatorClientConfig(stack.awsEndpoint));

async function queuesEmpty() {
  for (const QueueUrl of listenedTo) {
    await eventually(async () => expect(await depthOf(sqs, QueueUrl), `the depth of ${QueueUrl}`).toBe(0));
  }
}

/** Each test starts without faults, and fails on a call that IAM would deny: recovering takes calls of its own. */
async function watchOver(proxy) {
  const roles = await deployedRoles(stack.awsEndpoint);
  beforeEach(() => {
    proxy.calls.length = 0;
  });
  afterEach(async () => {
    proxy.setFaults({});
    expect(await deniedCalls(proxy.calls, roles)).toEqual([]);
  });
  afterAll(() => proxy.close());
}

export async function setStage() {
  // The messages of a killed function would otherwise stay hidden for minutes.
  for (const QueueUrl of listenedTo) {
    await sqs.send(new SetQueueAttributesCommand({ QueueUrl, Attributes: { VisibilityTimeout: '1' } }));
  }
  // Attaching kills them too, and a message that was received before that change keeps its old timeout.
  await queuesEmpty();
  const proxy = await startAwsProxy(stack.awsEndpoint, { keepBodies: true });
  await proxy.attach();
  await watchOver(proxy);
  const functions = await deployedFunctions(stack.awsEndpoint);
  const nameOf = (caller) => functions.find((deployed) => callerName(deployed) === caller).FunctionName;
  const catalogEvents = readerOf('reseller');

  /** The emulator's stream has one shard, so once a marker has come through, so has all before it. */
  async function relayCaughtUp() {
    const marker = unique('Marker');
    await insist('PUT', `/v1/courses/${marker}`, { key: stack.adminKey, body: { title: 'Marker' } });
    await eventually(async () => expect((await catalogEvents()).map(({ subject }) => subject)).toContain(marker));
    await proxy.delivered();
  }

  const listenerCommits = () =>
    proxy.calls.filter(({ caller, action }) => caller !== 'staff' && action === 'TransactWriteItems').length;

  const stripe = dashboardAt(stack.stripeUrl);
  const webhooksTaken = () =>
    eventually(async () => expect((await stripe.books()).events.filter(({ state }) => state === 'due')).toEqual([]));

  return {
    proxy,
    stripe,
    catalogEvents,

    /** Resolves once no event or message is on its way. */
    async atRest() {
      let before: number;
      do {
        before = listenerCommits();
        await webhooksTaken();
        await relayCaughtUp();
        await queuesEmpty();
      } while (listenerCommits() > before);
    },

    /** With one mailer at a time, moving its clock on can lapse only the claims of a dead one. */
    async withOneMailer(work) {
      const mailer = { FunctionName: nameOf('mailer') };
      await lambda.send(new PutFunctionConcurrencyCommand({ ...mailer, ReservedConcurrentExecutions: 1 }));
      try {
        return await work();
      } finally {
        await lambda.send(new DeleteFunctionConcurrencyCommand(mailer));
      }
    },
  };
}
