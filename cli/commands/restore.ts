import { CloudFormationClient } from '@aws-sdk/client-cloudformation';
import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { resourcePrefix } from '../../shared/platform/deployment/names.ts';
import { HOUR, plusSeconds } from '../../shared/platform/values/fields.ts';
import { describeStack } from '../deployment.ts';
import { Failure } from '../failure.ts';
import type { Result } from '../output.ts';
import { findSettingsFile } from '../project.ts';
import { restoreTable } from '../restore-table.ts';
import { loadSettings } from '../settings.ts';
import { awsFailure, type Target } from '../target.ts';

export async function restore({ aws }: Target, { to }: { to: string }): Promise<Result> {
  if (!aws) throw new Failure('usage', 'Only a deployment on AWS has backups. Add --aws.');
  const file = findSettingsFile();
  const prefix = resourcePrefix(loadSettings(file).stage);
  try {
    const data = await describeStack(new CloudFormationClient(), `${prefix}data`);
    const source = data?.Outputs?.find(({ OutputKey }) => OutputKey === 'TableName')?.OutputValue;
    if (!source) throw new Failure('unavailable', `The stack ${prefix}data is not deployed.`);
    const table = `${prefix}restored-${to.replace(/\D/g, '').slice(0, 14)}`;
    console.error(`Restoring ${source} as ${table}. This can take hours. If it is cut short, go on with --to ${to}`);
    const streamArn = await restoreTable(new DynamoDBClient(), { source, table, to });
    const replayFrom = plusSeconds(to, -HOUR);
    const text = [
      `${table} is ready. The service does not use it yet. Next:`,
      `1. Add to ${file}: "restoredTable": ${JSON.stringify({ streamArn })}`,
      '2. npx cdk deploy --all',
      `3. course-manager --aws replay --from ${replayFrom}`,
      '4. Follow the rest of docs/runbook.md#restoring-from-a-backup',
    ];
    return { data: { table, streamArn, replayFrom }, text: text.join('\n') };
  } catch (error) {
    throw awsFailure(error);
  }
}
