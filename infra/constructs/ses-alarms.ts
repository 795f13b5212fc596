import { Duration } from 'aws-cdk-lib';
import { Metric } from 'aws-cdk-lib/aws-cloudwatch';
import type { Construct } from 'constructs';
import type { Watch } from '../watch.ts';

function reputation(rate: string): Metric {
  const metricName = `Reputation.${rate}`;
  return new Metric({ namespace: 'AWS/SES', metricName, statistic: 'Maximum', period: Duration.hours(1) });
}

/** The rates are those of the whole account, as SES judges it. Each alarm is at half the rate at which SES reviews it. */
export function addSesAlarms(scope: Construct, watch: Watch): void {
  watch.alarm(scope, {
    runbook: 'bounce-rate',
    meaning: '2.5% or more of the mail from this account bounces. SES reviews an account at 5%.',
    metric: reputation('BounceRate'),
    atLeast: 0.025,
  });
  watch.alarm(scope, {
    runbook: 'complaint-rate',
    meaning: '0.05% or more of the mail from this account is reported as spam. SES reviews an account at 0.1%.',
    metric: reputation('ComplaintRate'),
    atLeast: 0.0005,
  });
  watch.alarm(scope, {
    runbook: 'mail-held',
    meaning: 'No mail leaves: SES has paused sending, or the daily quota is spent. The mail waits.',
    // Held mail is tried again within the hour.
    metric: watch.metric('HeldMails', { statistic: 'Sum', period: Duration.minutes(70) }),
    atLeast: 1,
  });
}
