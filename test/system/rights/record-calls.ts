import { open, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { accessFor } from '../../support/aws-proxy/access.ts';
import { itemFinder } from '../../support/aws-proxy/items.ts';
import { readOperation } from '../../support/aws-proxy/operation.ts';
import { connect } from '../../support/aws-proxy/wire.ts';
import { deniedCalls, deployedRoles } from './denied-calls.ts';

/** The script that each function must load. */
export const RECORDER = new URL('record-preload.cjs', import.meta.url);

/** A file's lines as they are written, until `ended`. */
async function* linesOf(file, ended) {
  const handle = await open(file);
  let lines = [''];
  for (let isLast = false; !isLast; ) {
    await delay(2000, undefined, { signal: ended }).catch(() => {});
    isLast = ended.aborted;
    lines = (lines.at(-1) + (await handle.readFile('utf8'))).split('\n');
    yield* lines.slice(0, -1);
  }
  await handle.close();
}

/**
 * Checks the AWS calls of every function from now on, while the tests run. The function it returns fails the run if IAM
 * would deny one.
 */
export async function recordCalls({ awsEndpoint, home }) {
  const roles = await deployedRoles(awsEndpoint);
  const file = join(home, 'calls.jsonl');
  await writeFile(file, '');
  const emulator = connect(awsEndpoint);
  const findItems = itemFinder(emulator.send);
  const end = new AbortController();
  const callers = new Set();
  let count = 0;

  async function* calls() {
    for await (const line of linesOf(file, end.signal)) {
      const { caller, body, ...rest } = JSON.parse(line);
      const request = { ...rest, body: Buffer.from(body) };
      const operation = readOperation(request);
      callers.add(caller);
      count++;
      yield { caller, access: accessFor(request, operation, await findItems(request, operation)) };
    }
  }
  const checked = deniedCalls(calls(), roles).catch((error) => [`The check itself failed: ${error.stack}`]);

  return async () => {
    end.abort();
    const denied = await checked;
    emulator.close();
    const unheard = [...roles.keys()].filter((name) => !callers.has(name));
    console.log(
      `Rights: ${count} calls by ${callers.size} functions checked, ${denied.length} kinds denied.`,
      unheard.length > 0 ? `No calls by ${unheard.join(', ')}.` : '',
    );
    if (denied.length === 0) return;
    // Vitest only prints an error that a teardown throws.
    process.exitCode = 1;
    console.error(`IAM would deny these calls:\n${denied.join('\n')}`);
  };
}
