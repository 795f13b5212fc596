import { Duration } from 'aws-cdk-lib';
import { AlarmStatusWidget, Dashboard, GraphWidget, type IMetric, Metric } from 'aws-cdk-lib/aws-cloudwatch';
import type { Construct } from 'constructs';
import { withPrefix } from '../../shared/platform/deployment/names.ts';
import type { Deployment } from '../deployment.ts';
import type { ApiStack } from '../stacks/api-stack.ts';

const period = Duration.minutes(1);

export function addDashboard(scope: Construct, { prefix, queues, watch }: Deployment, api: ApiStack): void {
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

  new Dashboard(scope, 'Dashboard', {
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
}
