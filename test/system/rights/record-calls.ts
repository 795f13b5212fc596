import { open, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { accessFor } from '../../support/aws-proxy/access.ts';
import { itemFinder } from '../../support/aws-proxy/items.ts';
import { readOperation } from '../../support/aws-proxy/operation.ts';
import { connect } from '../../support/aws-proxy/wire.ts';
import { deniedCalls, deployedRoles } from './denied-calls.ts';

/** The script that each function must load. */
export const RECORDER = new URL('record-preload.cjs', import.meta.url);

async function callsIn(file, emulatorUrl) {
  const emulator = connect(emulatorUrl);
  const findItems = itemFinder(emulator.send);
  const calls = [];
  for await (const line of (await open(file)).readLines()) {
    const { caller, body, ...rest } = JSON.parse(line);
    const request = { ...rest, body: Buffer.from(body) };
    const operation = readOperation(request);
    calls.push({ caller, access: accessFor(request, operation, await findItems(request, operation)) });
  }
  emulator.close();
  return calls;
}

/** Records the AWS calls of every function from now on. The function it returns fails the run if IAM would deny one. */
export async function recordCalls({ awsEndpoint, home }) {
  const roles = await deployedRoles(awsEndpoint);
  const file = join(home, 'calls.jsonl');
  await writeFile(file, '');

  return async () => {
    const calls = await callsIn(file, awsEndpoint);
    const denied = await deniedCalls(calls, roles);
    const callers = new Set(calls.map(({ caller }) => caller));
    const unheard = [...roles.keys()].filter((name) => !callers.has(name));
    console.log(
      `Rights: ${calls.length} calls by ${callers.size} functions checked, ${denied.length} kinds denied.`,
      unheard.length > 0 ? `No calls by ${unheard.join(', ')}.` : '',
    );
    if (denied.length === 0) return;
    // Vitest only prints an error that a teardown throws.
    process.exitCode = 1;
    console.error(`IAM would deny these calls:\n${denied.join('\n')}`);
  };
}
