import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { untilCommitted } from '../../shared/platform/store/contention.ts';
import { put } from '../../shared/platform/store/table.ts';
import { outputOf } from './outputs.ts';
import { emulatorClient } from './own-table.ts';

/** Changes a row of the deployed table. A stack's clock cannot be moved, so tests move a row's times instead. */
export async function rewrite(kind, key, change) {
  const { table } = openStore(await outputOf('data', 'TableName'), emulatorClient());
  await untilCommitted(async () => {
    const row = await table.get(kind, key);
    await table.commit([put(kind, { ...row.value, ...change(row.value) }, row)]);
  });
}
