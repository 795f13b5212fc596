import { App, Stack, Tags } from 'aws-cdk-lib';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { Code, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import { SqsEventSource } from 'aws-cdk-lib/aws-lambda-event-sources';
import { Topic } from 'aws-cdk-lib/aws-sns';
import { SqsSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import { Queue } from 'aws-cdk-lib/aws-sqs';
import { describe, expect, it, vi } from 'vitest';
import { diagram, validate } from '../../../cli/commands/flow.ts';
import { courseManager } from './command.ts';
import { scratchFolder } from './scratch.ts';

// CDK's own template checks would take most of this file's time.
vi.stubEnv('CDK_VALIDATION', 'false');

/** A sender in one stack, and an `orders` queue with its worker in another. `leaveOut` breaks one connection. */
function synthesized(leaveOut, extend = () => {}) {
  const app = new App({ outdir: scratchFolder(), context: { '@aws-cdk/core:defaultCrossStackReferences': 'strong' } });
  const [front, back] = [new Stack(app, 'front'), new Stack(app, 'back')];
  const fn = (stack, functionName) =>
    new LambdaFunction(stack, functionName, {
      functionName,
      runtime: Runtime.NODEJS_24_X,
      handler: 'index.handler',
      code: Code.fromInline('//'),
    });
  const queue = (queueName, guarded = true) =>
    new Queue(back, queueName, {
      queueName,
      deadLetterQueue: guarded ? { queue: new Queue(back, `${queueName}-dlq`), maxReceiveCount: 3 } : undefined,
    });
  const [shop, worker] = [fn(front, 'shop'), fn(back, 'worker')];
  const orders = queue('orders', leaveOut !== 'dead-letter queue');
  if (leaveOut !== 'sender') orders.grantSendMessages(shop);
  if (leaveOut !== 'consumer') worker.addEventSource(new SqsEventSource(orders));
  extend({ back, shop, worker, orders, queue });
  return { assembly: app.synth().directory };
}

const maySend = (sender, name) =>
  sender.addToRolePolicy(
    new PolicyStatement({
      actions: ['sqs:SendMessage'],
      resources: [Stack.of(sender).formatArn({ service: 'sqs', resource: name })],
    }),
  );

describe('flow validate', () => {
  it.each(['sender', 'consumer', 'dead-letter queue'])('fails on a queue with no %s', async (lacks) => {
    expect(await validate(synthesized(lacks))).toMatchObject({
      failed: true,
      text: `The queue orders has no ${lacks}.`,
    });
  });

  it('follows a grant on a spelled-out ARN', async () => {
    expect((await validate(synthesized('sender', ({ shop }) => maySend(shop, 'orders')))).failed).toBe(false);
  });

  it("takes neither a right to every queue, nor the queue's own listener, for a sender", async () => {
    const app = synthesized('sender', ({ shop, worker }) => {
      maySend(shop, '*');
      maySend(worker, 'orders');
    });
    expect((await validate(app)).data.problems).toEqual([{ queue: 'orders', lacks: 'sender' }]);
  });

  it('exits with 1 and lists the problems as JSON', async () => {
    const { code, stdout } = await courseManager([
      'flow',
      'validate',
      '--json',
      '--assembly',
      synthesized('consumer').assembly,
    ]);
    expect(JSON.parse(stdout)).toEqual({ queues: ['orders'], problems: [{ queue: 'orders', lacks: 'consumer' }] });
    expect(code).toBe(1);
  });
});

describe('flow diagram', () => {
  it('draws functions, queues, topics and partners across stacks', async () => {
    const app = synthesized(undefined, ({ back, worker, queue }) => {
      const news = new Topic(back, 'news', { topicName: 'news' });
      const copies = queue('copies');
      news.grantPublish(worker);
      news.addSubscription(new SqsSubscription(copies));
      Tags.of(copies).add('read-by', 'print-shop');
    });
    expect((await validate(app)).failed).toBe(false);
    expect((await diagram(app)).text.split('\n  ')).toEqual([
      'flowchart LR',
      'function_shop["shop"]',
      'function_worker["worker"]',
      'outside_print_shop>"print-shop"]',
      'queue_copies(["copies queue"])',
      'queue_orders(["orders queue"])',
      'topic_news{{"news topic"}}',
      'function_shop --> queue_orders',
      'function_worker --> topic_news',
      'queue_copies --> outside_print_shop',
      'queue_orders --> function_worker',
      'topic_news --> queue_copies',
    ]);
  });
});
