import { Aws } from 'aws-cdk-lib';
import {
  Alarm,
  ComparisonOperator,
  type IAlarm,
  type IMetric,
  Metric,
  type MetricOptions,
  TreatMissingData,
} from 'aws-cdk-lib/aws-cloudwatch';
import type { Construct } from 'constructs';
import { METRICS, type MetricName } from '../shared/platform/deployment/names.ts';

export interface AlarmOptions {
  /** A heading in docs/runbook.md. The alarm is named after it. */
  runbook: string;
  /** What it watches, when several alarms share a heading. */
  subject?: string;
  meaning: string;
  metric: IMetric;
  atLeast: number;
  periods?: number;
}

/** Makes the deployment's alarms, and remembers them for the dashboard. */
export class Watch {
  readonly topicName: string;
  readonly namespace: string;
  /** By name, so that the dashboard's stack depends on no other for them. */
  readonly alarms: IAlarm[] = [];
  readonly #prefix: string;

  constructor(prefix: string) {
    this.#prefix = prefix;
    this.topicName = `${prefix}alarms`;
    this.namespace = prefix.slice(0, -1);
  }

  metric(metricName: MetricName, options: MetricOptions): Metric {
    const dimensionsMap = { service: METRICS[metricName].service };
    return new Metric({ namespace: this.namespace, metricName, dimensionsMap, ...options });
  }

  alarm(scope: Construct, { runbook, subject, meaning, metric, atLeast, periods = 1 }: AlarmOptions): void {
    const alarmName = `${this.#prefix}${runbook}${subject ? `/${subject}` : ''}`;
    const alarm = new Alarm(scope, `${runbook}-alarm`, {
      alarmName,
      alarmDescription: `${meaning} What to do: docs/runbook.md#${runbook}`,
      metric,
      threshold: atLeast,
      evaluationPeriods: periods,
      comparisonOperator: ComparisonOperator.GREATER_THAN_OR_EQUAL_TO_THRESHOLD,
      treatMissingData: TreatMissingData.NOT_BREACHING,
    });
    const alarmActionArn = `arn:${Aws.PARTITION}:sns:${Aws.REGION}:${Aws.ACCOUNT_ID}:${this.topicName}`;
    alarm.addAlarmAction({ bind: () => ({ alarmActionArn }) });
    this.alarms.push(Alarm.fromAlarmName(alarm, 'ByName', alarmName));
  }
}
