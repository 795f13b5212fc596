import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { synthesize } from '../../../cli/assembly.ts';
import { deploy } from '../../../cli/local/deploy.ts';
import { loadSettings } from '../../../cli/settings.ts';
import { stack } from '../../support/stack.ts';

/** Builds the app with a change to the tests' settings. Returns the way to deploy one of its stacks, or all. */
export async function buildWith(change) {
  const settingsFile = join(stack.home, 'changed.json');
  const assemblyDir = join(stack.home, 'cdk.out');
  const original = JSON.parse(await readFile(stack.settingsFile, 'utf8'));
  await writeFile(settingsFile, JSON.stringify({ ...original, ...change(original) }));
  const all = await synthesize({ assemblyDir, settingsFile, localUrl: stack.url });
  const settings = loadSettings(settingsFile);

  return async (part = '') => {
    const stacks = all.filter(({ name }) => name.endsWith(part));
    const { queues } = await deploy({ endpoint: stack.awsEndpoint }, { assemblyDir, stacks, settings });
    Object.assign(stack.queues, queues);
  };
}
