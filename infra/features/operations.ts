import { Duration, Stack } from 'aws-cdk-lib';
import { Construct } from 'constructs';
import { addDashboard } from '../constructs/dashboard.ts';
import type { Deployment } from '../deployment.ts';
import { refuseIfOverfull } from '../stacks/room.ts';
import type { Stacks } from '../stacks/stacks.ts';

/** The dashboard, and the alarms that cover every queue. Add it last: it shows every alarm made before it. */
export class Operations extends Construct {
  constructor(scope: Construct, id: string, deployment: Deployment, { api }: Pick<Stacks, 'api'>) {
    super(scope, id);
    const { watch } = deployment;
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

    if (deployment.settings.dashboard) addDashboard(this, deployment, api);
    refuseIfOverfull(Stack.of(this));
  }
}
