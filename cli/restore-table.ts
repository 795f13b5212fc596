import { setTimeout as sleep } from 'node:timers/promises';
import {
  DescribeTableCommand,
  DescribeTimeToLiveCommand,
  type DynamoDBClient,
  RestoreTableToPointInTimeCommand,
  TableAlreadyExistsException,
  type TableDescription,
  TableInUseException,
  UpdateContinuousBackupsCommand,
  UpdateTableCommand,
  UpdateTimeToLiveCommand,
} from '@aws-sdk/client-dynamodb';
import { Failure } from './failure.ts';

/** What DynamoDB answers while it is still busy with the step before. */
const BUSY = ['ResourceInUseException', 'ContinuousBackupsUnavailableException'];

/**
 * Restores into a new table, turns on what a restore leaves off, and returns the ARN of its stream. DynamoDB takes one
 * change at a time and a restore can take hours, so this waits without a limit. A second run goes on where one stopped.
 */
export async function restoreTable(
  client: DynamoDBClient,
  { source, table: TableName, to }: { source: string; table: string; to: string },
  pause: () => Promise<void> = () => sleep(10_000),
): Promise<string> {
  async function settled(): Promise<TableDescription> {
    for (; ; await pause()) {
      const { Table } = await client.send(new DescribeTableCommand({ TableName }));
      const indexesReady = Table?.GlobalSecondaryIndexes?.every(({ IndexStatus }) => IndexStatus === 'ACTIVE') ?? true;
      if (Table?.TableStatus === 'ACTIVE' && indexesReady) return Table;
    }
  }

  async function inTurn(change: (table: TableDescription) => Promise<unknown>): Promise<unknown> {
    for (; ; await pause()) {
      try {
        return await change(await settled());
      } catch (error) {
        if (!(error instanceof Error && BUSY.includes(error.name))) throw error;
      }
    }
  }

  const restoring = { SourceTableName: source, TargetTableName: TableName, RestoreDateTime: new Date(to) };
  await client.send(new RestoreTableToPointInTimeCommand(restoring)).catch((error: unknown) => {
    if (!(error instanceof TableAlreadyExistsException || error instanceof TableInUseException)) throw error;
  });
  await inTurn(async ({ StreamSpecification: stream }) => {
    if (stream?.StreamEnabled) return;
    const StreamSpecification = { StreamEnabled: true, StreamViewType: 'NEW_IMAGE' } as const;
    await client.send(new UpdateTableCommand({ TableName, StreamSpecification }));
  });
  await inTurn(async ({ DeletionProtectionEnabled: isProtected }) => {
    if (!isProtected) await client.send(new UpdateTableCommand({ TableName, DeletionProtectionEnabled: true }));
  });
  await inTurn(async () => {
    const { TimeToLiveDescription } = await client.send(new DescribeTimeToLiveCommand({ TableName }));
    if (TimeToLiveDescription?.TimeToLiveStatus?.startsWith('ENABL')) return;
    const TimeToLiveSpecification = { Enabled: true, AttributeName: 'ttl' };
    await client.send(new UpdateTimeToLiveCommand({ TableName, TimeToLiveSpecification }));
  });
  const PointInTimeRecoverySpecification = { PointInTimeRecoveryEnabled: true };
  await inTurn(() => client.send(new UpdateContinuousBackupsCommand({ TableName, PointInTimeRecoverySpecification })));

  const { LatestStreamArn } = await settled();
  if (!LatestStreamArn) throw new Failure('unavailable', `${TableName} has no stream yet. Run this again.`);
  return LatestStreamArn;
}
