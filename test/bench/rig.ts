/** A stack of the benchmark's own: the product and the baselines, both behind the test proxy. */

import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CloudFormationClient } from '@aws-sdk/client-cloudformation';
import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { SQSClient } from '@aws-sdk/client-sqs';
import { readAssembly } from '../../cli/assembly.ts';
import { describeStack } from '../../cli/deployment.ts';
import { deploy } from '../../cli/local/deploy.ts';
import { emulatorClientConfig, withoutAws } from '../../cli/local/isolation.ts';
import { redeployLocalStack, startLocalStack } from '../../cli/local/stack.ts';
import { projectRoot } from '../../cli/project.ts';
import { run } from '../../cli/run.ts';
import { REQUESTS, WAITLIST } from '../../shared/booking/queues.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';
import { MAILBOX } from '../../shared/platform/mail/mailbox.ts';
import { INDEXING } from '../../shared/search/messages.ts';
import { type AwsProxy, startAwsProxy } from '../support/aws-proxy/proxy.ts';
import { depthOf } from '../support/queue-depth.ts';
import { openClient, succeeding, until } from './client.ts';

export const FAULTS = { latencyMs: 10, conflicts: true };
const SAMPLE_SETTINGS = join(projectRoot, 'course-manager.json');
const COURSE = 'Queues';
export const SCHEDULE = {
  startsAt: '2041-07-01T07:00:00.000Z',
  endsAt: '2041-07-01T15:00:00.000Z',
  timeZone: 'Europe/Berlin',
  location: 'Room 1, Berlin',
};

/** These run by the calendar, whatever the load. */
const SCHEDULED = ['clock', 'eraser'];

async function outputOf(endpoint, stackName, key) {
  const { Outputs } = await describeStack(new CloudFormationClient(emulatorClientConfig(endpoint)), stackName);
  return Outputs.find(({ OutputKey }) => OutputKey === key).OutputValue;
}

async function deployBaselines({ awsEndpoint: endpoint, settingsFile }, assemblyDir, settings, tableName) {
  const app = [process.execPath, '--import', 'tsx', 'test/bench/baselines/app.ts', settingsFile, tableName];
  await run('The baselines did not synthesize:', app, {
    cwd: projectRoot,
    env: { ...withoutAws(), CDK_OUTDIR: assemblyDir },
  });
  await deploy({ endpoint }, { assemblyDir, stacks: await readAssembly(assemblyDir), settings });
  return outputOf(endpoint, 'baselines', 'ApiId');
}

async function equip(stack, home, settings, undo) {
  const { awsEndpoint, adminKey, settingsFile } = stack;
  const productOutput = (part, key) => outputOf(awsEndpoint, `course-manager-${settings.stage}-${part}`, key);
  const tableName = await productOutput('data', 'TableName');
  const assemblies = { product: stack.assemblyDir, baselines: join(home, 'baselines.out') };
  const baseline = openClient(awsEndpoint, await deployBaselines(stack, assemblies.baselines, settings, tableName));
  const product = openClient(awsEndpoint, await productOutput('api', 'ApiId'));
  undo.push(baseline.close, product.close);

  let proxy: AwsProxy;
  const attach = async () => {
    proxy = await startAwsProxy(awsEndpoint, { keepBodies: true });
    proxy.setFaults(FAULTS);
    await proxy.attach();
  };
  await attach();
  undo.push(() => proxy.close());

  const sqs = new SQSClient(emulatorClientConfig(awsEndpoint));
  const isEmpty = async ({ name }) => (await depthOf(sqs, stack.queues[name])) === 0;
  const calls = () => proxy.calls.filter(({ caller }) => !SCHEDULED.includes(caller));
  const staff = (method, path, body) => succeeding(product.call(method, path, { key: adminKey, body }));
  await staff('PUT', `/v1/courses/${COURSE}`, { title: 'Queues in Practice' });

  return {
    stack,
    home,
    settings,
    assemblies,
    product,
    baseline,
    staff,
    /** The product's table, past the proxy: for setting a scene. */
    store: openStore(tableName, new DynamoDBClient(emulatorClientConfig(awsEndpoint))),
    proxy: () => proxy,
    /** The AWS calls since `forget`. */
    calls,
    forget() {
      proxy.calls.length = 0;
    },
    publish: (code, details) => staff('PUT', `/v1/offerings/${code}`, { course: COURSE, ...SCHEDULE, ...details }),

    /** Resolves once the queues are empty, and no function has called AWS for `forMs`. */
    async quiet(forMs = 1500) {
      const asked = performance.now();
      const isSilent = () => {
        const last = proxy.calls.findLast(({ caller }) => !SCHEDULED.includes(caller));
        return performance.now() - Math.max(asked, last?.end ?? 0) >= forMs;
      };
      const areEmpty = async () =>
        (await Promise.all([REQUESTS, WAITLIST, MAILBOX, INDEXING].map(isEmpty))).every(Boolean);
      await until('the stack to fall quiet', async () => isSilent() && (await areEmpty()) && isSilent());
    },

    async redeployWith(change) {
      await proxy.close();
      await writeFile(settingsFile, JSON.stringify({ ...settings, ...change }));
      await redeployLocalStack(home, () => {});
      await attach();
    },
  };
}

/** Runs `work` with a fresh stack, and removes the stack afterwards. */
export async function withRig(onProgress, work) {
  const home = await mkdtemp(join(tmpdir(), 'course-manager-bench-'));
  const undo = [() => rm(home, { recursive: true, force: true })];
  try {
    const settingsFile = join(home, 'settings.json');
    const settings = { ...JSON.parse(await readFile(SAMPLE_SETTINGS, 'utf8')), stage: 'bench' };
    await writeFile(settingsFile, JSON.stringify(settings));
    const stack = await startLocalStack({ home, port: 0, settingsFile, sampleCatalog: false, onProgress });
    undo.push(stack.stop);
    onProgress('Deploying the baselines');
    return await work(await equip(stack, home, settings, undo));
  } finally {
    for (const step of undo.reverse()) await step();
  }
}
