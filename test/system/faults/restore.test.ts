/** The runbook's restore, on a deployed stack. */
import { expect, test } from 'vitest';
import { restoreTable } from '../../../cli/restore-table.ts';
import { outputOf } from '../../support/outputs.ts';
import { emulatorClient } from '../../support/own-table.ts';
import { withQueueUnread } from '../../support/sources.ts';
import {
  anOffering,
  deadLetterWith,
  eventually,
  inbox,
  inSeconds,
  mailTo,
  queueNamed,
  registered,
  registeredInTurn,
  stack,
} from '../../support/stack.ts';
import { courseManager } from '../cli/command.ts';
import { buildWith } from './redeploy.ts';

test('after a restore, a deploy and a replay, the line moves, nobody is mailed twice, and staff see who was lost', async () => {
  const from = inSeconds(-60);
  const offering = await anOffering({ capacity: 1 });
  const [leaver, waiter] = await registeredInTurn(offering, 2);
  await Promise.all([leaver, waiter].map(({ email }) => mailTo(email, /./)));

  const plan = { source: await outputOf('data', 'TableName'), table: 'restored', to: inSeconds(0) };
  const streamArn = await restoreTable(emulatorClient(), plan);
  const lost = await withQueueUnread('mailbox', async () => {
    const late = await registered(offering);
    await eventually(async () => expect((await queueNamed('mailbox')).waiting).toBe(1));
    await (await buildWith(() => ({ restoredTable: { streamArn } })))();
    return late;
  });
  expect((await deadLetterWith('mailbox', lost.confirmationNumber)).reason).toContain('If the table was restored');
  const replay = await courseManager(['replay', '--from', from], { env: { COURSE_MANAGER_HOME: stack.home } });
  expect(replay).toMatchObject({ code: 0 });

  expect(await offering.roster()).toMatchObject([{ email: leaver.email }, { email: waiter.email }]);
  await leaver.cancel();
  await mailTo(waiter.email, /moved up/);
  expect(await inbox(waiter.email)).toHaveLength(2);
});
