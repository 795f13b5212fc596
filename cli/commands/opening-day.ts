import { CloudFormationClient } from '@aws-sdk/client-cloudformation';
import { DescribeTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { GetAccountSettingsCommand, LambdaClient } from '@aws-sdk/client-lambda';
import { GetSendQuotaCommand, SESClient } from '@aws-sdk/client-ses';
import { resourcePrefix } from '../../shared/platform/deployment/names.ts';
import { describeStack } from '../deployment.ts';
import { Failure } from '../failure.ts';
import { emulatorClientConfig } from '../local/isolation.ts';
import { readStackFile } from '../local/stack-file.ts';
import { type Crowd, checkOpening, type Limits } from '../opening-day.ts';
import { columns, type Result } from '../output.ts';
import { findHome, findSettingsFile } from '../project.ts';
import { loadSettings } from '../settings.ts';
import { awsFailure, type Target } from '../target.ts';

async function readLimits(stage: string, emulator: string | undefined): Promise<Limits> {
  const config = () => (emulator ? emulatorClientConfig(emulator) : {});
  const data = await describeStack(new CloudFormationClient(config()), `${resourcePrefix(stage)}data`);
  const TableName = data?.Outputs?.find(({ OutputKey }) => OutputKey === 'TableName')?.OutputValue;
  if (!TableName) throw new Failure('unavailable', `The stage ${stage} is not deployed. Run npx cdk deploy --all.`);
  const [{ Max24HourSend = 0, SentLast24Hours = 0, MaxSendRate = 0 }, { AccountLimit }, { Table }] = await Promise.all([
    new SESClient(config()).send(new GetSendQuotaCommand({})),
    new LambdaClient(config()).send(new GetAccountSettingsCommand({})),
    new DynamoDBClient(config()).send(new DescribeTableCommand({ TableName })),
  ]);
  return {
    // SES says -1 for a quota without a limit.
    mailsLeftToday: Max24HourSend < 0 ? Number.MAX_SAFE_INTEGER : Math.max(0, Max24HourSend - SentLast24Hours),
    mailsASecond: MaxSendRate,
    concurrency: AccountLimit?.UnreservedConcurrentExecutions,
    warmReadUnits: Table?.WarmThroughput?.ReadUnitsPerSecond,
    warmWriteUnits: Table?.WarmThroughput?.WriteUnitsPerSecond,
  };
}

export async function openingDay(target: Target, crowd: Crowd): Promise<Result> {
  const local = target.aws || target.url ? undefined : await readStackFile(findHome());
  if (!target.aws && !local)
    throw new Failure('usage', "This reads the account's limits, so it needs --aws, or a running local stack.");
  const settings = loadSettings(local?.settingsFile ?? findSettingsFile());
  const limits = await readLimits(settings.stage, local?.awsEndpoint).catch((error: unknown) => {
    throw awsFailure(error);
  });
  const checks = checkOpening(crowd, limits, settings);
  const ready = checks.every(({ status }) => status !== 'fail');
  return {
    data: { ready, checks },
    text: columns(checks.map(({ status, name, detail }) => [status, name, detail])),
    failed: !ready,
  };
}
