import { Duration, Stack } from 'aws-cdk-lib';
import { AlarmStatusWidget, Dashboard, GraphWidget, type IMetric, Metric } from 'aws-cdk-lib/aws-cloudwatch';
import { Construct } from 'constructs';
import { withPrefix } from '../../shared/platform/deployment/names.ts';
import type { Deployment } from '../deployment.ts';
import { refuseIfOverfull } from '../stacks/room.ts';
import type { Stacks } from '../stacks/stacks.ts';

const period = Duration.minutes(1);

/** The dashboard, and the alarms that cover every queue. Add it last: it shows every alarm made before it. */
export class Operations extends Construct {
  constructor(scope: Construct, id: string, { prefix, queues, watch }: Deployment, { api }: Pick<Stacks, 'api'>) {
    super(scope, id);
    // Longer than the longest pause between two tries, so that one failing message keeps its alarm on.
    const lately = { statistic: 'Sum', period: Duration.minutes(15) };
    watch.alarm(this, {
      runbook: 'failing-messages',
      meaning: 'Mail or another message has been failing for ten minutes or more.',
      metric: watch.metric('FailingMessages', lately),
      atLeast: 1,
    });
    watch.alarm(this, {
      runbook: 'dead-letters',
      meaning: 'A message could not be handled.',
      metric: watch.metric('DeadLetters', lately),
      atLeast: 1,
    });
    watch.alarm(this, {
      runbook: 'unrepaired-dead-letters',
      meaning: 'Dead letters have been filed, and nobody has retried or discarded them.',
      metric: watch.metric('FiledDeadLetters', { statistic: 'Maximum', period: Duration.hours(7) }),
      atLeast: 1,
    });

    // Partners' queues are left out, because a graph takes only so many lines. The console lists them.
    const ofQueues = (metricName: string): IMetric[] =>
      queues.all
        .filter(({ streamed, partner }) => !streamed && partner === undefined)
        .map(
          (queue) =>
            new Metric({
              namespace: 'AWS/SQS',
              metricName,
              dimensionsMap: { QueueName: withPrefix(prefix, queue) },
              statistic: 'Maximum',
              label: queue.name,
              period,
            }),
        );
    const relayLag = new Metric({
      namespace: 'AWS/Lambda',
      metricName: 'IteratorAge',
      dimensionsMap: { FunctionName: `${prefix}relay` },
      statistic: 'Maximum',
      period,
    });
    const graph = (title: string, left: IMetric[]): GraphWidget => new GraphWidget({ title, left, width: 8 });
    const percentiles = ['p50', 'p95'];

    new Dashboard(this, 'Dashboard', {
      dashboardName: `${prefix}dashboard`,
      widgets: [
        [new AlarmStatusWidget({ title: 'Alarms', alarms: watch.alarms, width: 24, height: 5 })],
        [
          graph(
            'Registrations, and how many were queued first',
            (['Registrations', 'QueuedRequests'] as const).map((name) =>
              watch.metric(name, { statistic: 'Sum', period }),
            ),
          ),
          graph(
            'Request to mail (ms)',
            percentiles.map((statistic) => watch.metric('RequestToMail', { statistic, label: statistic, period })),
          ),
          graph('Relay lag (ms)', [relayLag]),
        ],
        [
          graph('API requests and errors', [
            api.api.metricCount({ period }),
            api.api.metricClientError({ period }),
            api.api.metricServerError({ period }),
          ]),
          graph(
            'API latency (ms)',
            percentiles.map((statistic) => api.api.metricLatency({ statistic, label: statistic, period })),
          ),
          graph('Mails sent', [watch.metric('RequestToMail', { statistic: 'SampleCount', label: 'Mails', period })]),
        ],
        [
          graph('Messages waiting', ofQueues('ApproximateNumberOfMessagesVisible')),
          graph('Oldest message (s)', ofQueues('ApproximateAgeOfOldestMessage')),
        ],
      ],
    });
    refuseIfOverfull(Stack.of(this));
  }
}
