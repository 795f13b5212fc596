import {
  DescribeContinuousBackupsCommand,
  DescribeTableCommand,
  DescribeTimeToLiveCommand,
} from '@aws-sdk/client-dynamodb';
import { expect, test } from 'vitest';
import { replay } from '../../cli/commands/replay.ts';
import { restoreTable } from '../../cli/restore-table.ts';
import { registerAll } from '../../shared/booking/register.ts';
import { handleMailbox, readMailbox } from '../../shared/interest/mailer.ts';
import { dispatchesFor } from '../../shared/operations/dispatch.ts';
import { serveReplays } from '../../shared/operations/replay-handlers.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { settingsSchema } from '../../shared/platform/deployment/settings.ts';
import { Undeliverable } from '../../shared/platform/queues/failures.ts';
import { PROVIDER } from '../support/own-mail.ts';
import { ownOffering } from '../support/own-offering.ts';
import { emulatorClient } from '../support/own-table.ts';
import { aStudent, unique } from '../support/stack.ts';

/** The emulator is never busy. DynamoDB is, for long after a restore and for a while after each change. */
function asSlowAsAws() {
  const client = emulatorClient();
  let busyFor = 0;
  let backupsRefused = 0;
  const refusal = (name) => Object.assign(new Error(name), { name });
  client.middlewareStack.add(
    (next, { commandName }) =>
      async (args) => {
        if (commandName.startsWith('Update') && busyFor > 0) throw refusal('ValidationException');
        if (commandName === 'UpdateContinuousBackupsCommand' && backupsRefused++ < 2)
          throw refusal('ContinuousBackupsUnavailableException');
        const result = await next(args);
        if (commandName === 'DescribeTableCommand' && busyFor > 0) result.output.Table.TableStatus = 'UPDATING';
        busyFor = { RestoreTableToPointInTimeCommand: 60, UpdateTableCommand: 3 }[commandName] ?? busyFor;
        return result;
      },
    { step: 'initialize' },
  );
  return { client, pause: async () => busyFor-- };
}

test('the runbook’s restore: every student in the restored table gets one mail, and no other is dropped unseen', async () => {
  const first = await ownOffering({ capacity: 10 }, emulatorClient());
  const { clock, code, origin } = first;
  const [mailed, underWay, lost, newcomer] = [aStudent(), aStudent(), aStudent(), aStudent()];
  const register = (store, student) => registerAll(store, code, [{ student }], origin());
  await register(first.store, mailed);
  await first.mail();
  await register(first.store, underWay);

  const { client, pause } = asSlowAsAws();
  const plan = { source: first.name, table: unique('restored'), to: new Date().toISOString() };
  const streamArn = await restoreTable(client, plan, pause);
  expect(await restoreTable(client, plan, pause), 'a second run').toBe(streamArn);
  expect(settingsSchema.shape.restoredTable.parse({ streamArn })).toEqual({ streamArn });
  const described = (Command) => client.send(new Command({ TableName: plan.table }));
  expect((await described(DescribeTableCommand)).Table).toMatchObject({
    DeletionProtectionEnabled: true,
    StreamSpecification: { StreamEnabled: true, StreamViewType: 'NEW_IMAGE' },
  });
  expect((await described(DescribeTimeToLiveCommand)).TimeToLiveDescription).toEqual({
    TimeToLiveStatus: 'ENABLED',
    AttributeName: 'ttl',
  });
  expect((await described(DescribeContinuousBackupsCommand)).ContinuousBackupsDescription).toMatchObject({
    PointInTimeRecoveryDescription: { PointInTimeRecoveryStatus: 'ENABLED' },
  });

  // Days later the stacks change tables one by one, while students go on registering.
  const from = clock.now;
  clock.now = '2041-01-18T10:00:00.000Z';
  const store = { table: openStore(plan.table, client).table, now: () => clock.now };
  await register(first.store, lost);
  await register(store, newcomer);

  const sent = [];
  const post = { send: async ({ to }) => void sent.push(to) };
  const mail = ({ body }) =>
    handleMailbox({ store, post, provider: PROVIDER }, readMailbox(body), { messageId: 'm', sentAt: clock.now });
  const [orphan] = dispatchesFor(
    (await first.allEvents()).findLast(({ type }) => type === 'registration.confirmed'),
    [],
  );
  await expect(mail(orphan.message)).rejects.toThrow(Undeliverable);

  const queues = { send: ({ name }, messages) => name === 'mailbox' && Promise.all(messages.map(mail)) };
  let route: (call: object) => Promise<{ body: object }>;
  serveReplays(
    { store, serve: (_, handler) => (route = handler) },
    { queues, catalog: { publish() {} }, partners: [] },
  );
  await route({ body: { from } });
  await replay({ send: async (_, __, body) => (await route({ body })).body }, { from, to: clock.now });

  expect(sent).toEqual([underWay.email, newcomer.email]);
});
