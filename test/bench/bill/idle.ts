/** What a deployment uses in a month in which nobody uses it, read from its templates. */
import { sum } from '../figures.ts';
import type { Usage } from './prices.ts';
import { GB, PLATFORM_LOG_BYTES } from './usage.ts';

const MONTH_SECONDS = 730 * 3600;
/** Lambda keeps up to five long polls of 20 s open on each queue that it listens to. */
const POLLS_A_MONTH = (5 * MONTH_SECONDS) / 20;
/** A generous run of a scheduled function that finds nothing to do. */
const IDLE_RUN = { seconds: 0.5, readUnits: 2, logBytes: PLATFORM_LOG_BYTES + 500 };
const UNIT_SECONDS = { minute: 60, hour: 3600, day: 86_400 };

/** The share of hours in which the upkeep and the payments' sweep report a figure. Each has an alarm where it runs. */
const REPORTED_WHEN_IDLE = { FiledDeadLetters: 1 / 6, PaymentsNeedingAPerson: 1 };

/** Resources of these kinds cost nothing until they are used. Any other kind must be priced below. */
const FREE_WHEN_IDLE =
  /^AWS::(ApiGateway|IAM|CDK|Logs::LogGroup|DynamoDB|S3|SNS|SQS|SES|Events::Rule|Lambda::(Function|Permission|EventInvokeConfig)|CloudFormation)|^Custom::/;

function runsAMonth(expression) {
  const [, count, unit] = /^rate\((\d+) (minute|hour|day)s?\)$/.exec(expression) ?? [];
  if (!unit) throw new Error(`Cannot tell how often ${expression} runs`);
  return MONTH_SECONDS / (count * UNIT_SECONDS[unit]);
}

function usageOf({ Type, Properties }, resources): Usage {
  const named = (reference) => resources[reference?.['Fn::GetAtt']?.[0]];
  if (Type === 'AWS::SecretsManager::Secret') return { Secrets: 1 };
  if (Type === 'AWS::CloudWatch::Dashboard') return { Dashboards: 1 };
  if (Type === 'AWS::CloudWatch::Alarm') {
    return {
      'Alarm metrics': Properties.Metrics?.filter(({ MetricStat }) => MetricStat).length ?? 1,
      'Custom metric-months': REPORTED_WHEN_IDLE[Properties.MetricName] ?? 0,
    };
  }
  if (Type === 'AWS::Lambda::EventSourceMapping') {
    // Lambda's reads of a table's stream are free.
    if (Properties.StartingPosition) return {};
    const isFifo = named(Properties.EventSourceArn)?.Properties.FifoQueue;
    return { [isFifo ? 'SQS FIFO requests' : 'SQS standard requests']: POLLS_A_MONTH };
  }
  if (Type === 'AWS::Events::Rule' && Properties.ScheduleExpression) {
    const runs = runsAMonth(Properties.ScheduleExpression);
    const megabytes = sum(Properties.Targets.map(({ Arn }) => named(Arn)?.Properties.MemorySize ?? 1024));
    return {
      'Lambda requests': runs * Properties.Targets.length,
      'Lambda GB-seconds': (runs * IDLE_RUN.seconds * megabytes) / 1024,
      'DynamoDB read units': runs * IDLE_RUN.readUnits,
      'Log GB': (runs * IDLE_RUN.logBytes) / GB,
    };
  }
  if (FREE_WHEN_IDLE.test(Type)) return {};
  throw new Error(`The idle bill has no price for ${Type}`);
}

export function idleUsage(stacks): Usage {
  const total = {};
  for (const { Resources } of stacks.map(({ template }) => template)) {
    for (const [item, quantity] of Object.values(Resources).flatMap((one) => Object.entries(usageOf(one, Resources)))) {
      total[item] = (total[item] ?? 0) + quantity;
    }
  }
  return total;
}
