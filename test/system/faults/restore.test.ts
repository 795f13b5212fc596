/** The runbook's restore, on a deployed stack. */
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { redeployLocalStack } from '../../../cli/local/stack.ts';
import { writeStackFile } from '../../../cli/local/stack-file.ts';
import { restoreTable } from '../../../cli/restore-table.ts';
import { outputOf } from '../../support/outputs.ts';
import { emulatorClient } from '../../support/own-table.ts';
import { anOffering, inbox, inSeconds, mailTo, registered, registeredInTurn, stack } from '../../support/stack.ts';
import { courseManager } from '../cli/command.ts';

async function deployWith(change) {
  const settingsFile = join(stack.home, 'restored.json');
  const settings = JSON.parse(await readFile(stack.settingsFile, 'utf8'));
  await writeFile(settingsFile, JSON.stringify({ ...settings, ...change }));
  await writeStackFile(stack.home, { ...stack, settingsFile });
  await redeployLocalStack(stack.home, () => {});
}

test('after a restore, a deploy and a replay, the line moves and nobody is mailed twice', async () => {
  const from = inSeconds(-60);
  const offering = await anOffering({ capacity: 1 });
  const [leaver, waiter] = await registeredInTurn(offering, 2);
  await Promise.all([leaver, waiter].map(({ email }) => mailTo(email, /./)));

  const plan = { source: await outputOf('data', 'TableName'), table: 'restored', to: inSeconds(0) };
  const streamArn = await restoreTable(emulatorClient(), plan);
  await registered(offering);
  await deployWith({ restoredTable: { streamArn } });
  const replay = await courseManager(['replay', '--from', from], { env: { COURSE_MANAGER_HOME: stack.home } });
  expect(replay).toMatchObject({ code: 0 });

  expect(await offering.roster()).toMatchObject([{ email: leaver.email }, { email: waiter.email }]);
  await leaver.cancel();
  await mailTo(waiter.email, /moved up/);
  expect(await inbox(waiter.email)).toHaveLength(2);
});
