/** Runs `cdk deploy` once, and starts each stack that the tests ask for from a copy of what the emulator saved. */
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { CloudFormationClient } from '@aws-sdk/client-cloudformation';
import { SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { SQSClient } from '@aws-sdk/client-sqs';
import pLimit from 'p-limit';
import { readDeployment } from '../../cli/deployment.ts';
import { startFrontDoor } from '../../cli/local/front-door.ts';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { moveSavedAddress, startMiniStack } from '../../cli/local/ministack.ts';
import { loadSampleCatalog } from '../../cli/local/sample-catalog.ts';
import { stageUrlOf, startLocalStack } from '../../cli/local/stack.ts';
import { writeStackFile } from '../../cli/local/stack-file.ts';
import { startStandInFor, storeKeys } from '../../cli/local/stripe/connect.ts';
import { RECORDER, recordCalls } from '../system/rights/record-calls.ts';
import { configureFunctions, preloading } from './aws-proxy/functions.ts';
import { limitListeners } from './few-processes.ts';
import { depthOf } from './queue-depth.ts';

const separateEmulator = process.env.COURSE_MANAGER_EMULATOR;
// A separately started emulator outlives the run, and may hold other stacks.
const stage = separateEmulator ? `t${Date.now().toString(36)}` : 'test';
const folder = await mkdtemp(join(tmpdir(), 'course-manager-test-'));

/** S3 announces a new bucket's notifications with a message of its own. */
async function untilImporterIsIdle(awsEndpoint, { imports }) {
  const sqs = new SQSClient(emulatorClientConfig(awsEndpoint));
  for (const giveUp = Date.now() + 90_000; Date.now() < giveUp; await delay(100)) {
    if ((await depthOf(sqs, imports)) === 0) return;
  }
  throw new Error("The importer has not taken S3's test message.");
}

async function deploy() {
  const home = join(folder, 'deployed');
  const settingsFile = join(folder, 'settings.json');
  const settings = JSON.parse(await readFile(new URL('settings.json', import.meta.url), 'utf8'));
  await writeFile(settingsFile, JSON.stringify({ ...settings, stage }));
  const { url, adminKey, awsEndpoint, stripeUrl, queues, stop } = await startLocalStack({
    home,
    port: 0,
    settingsFile,
    sampleCatalog: false,
  });
  try {
    // While there is no work: this restarts the functions, and a message cut short would stay hidden for minutes.
    if (!separateEmulator) {
      await untilImporterIsIdle(awsEndpoint, queues);
      await configureFunctions(awsEndpoint, preloading(RECORDER));
    }
    await loadSampleCatalog({ url, key: adminKey }, new Date(), { withPrices: true });
  } catch (error) {
    await stop();
    throw error;
  }
  return { stack: { url, adminKey, awsEndpoint, stripeUrl, queues, settingsFile, home }, stop };
}

async function startCopyOf(original, fewProcesses) {
  const home = await mkdtemp(join(folder, 'copy-'));
  await cp(original.home, home, { recursive: true, filter: (path) => !path.endsWith('cdk.out') });
  // Two are enough to race. Each one more is another process of each function, which starts cold.
  const door = await startFrontDoor(0, fewProcesses ? 2 : 3);
  await moveSavedAddress(home, new URL(original.url).host, new URL(door.url).host);
  const stripe = await startStandInFor(home, door.url);
  const emulator = await startMiniStack({ home });
  if (fewProcesses) await limitListeners(emulator.url);
  await storeKeys(stripe, emulator.url, stage);

  const config = () => emulatorClientConfig(emulator.url);
  const deployment = await readDeployment(
    new CloudFormationClient(config()),
    new SecretsManagerClient(config()),
    stage,
  );
  door.open(stageUrlOf(emulator.url, deployment), emulator.inbox);
  const queues = JSON.parse(JSON.stringify(original.queues).replaceAll(original.awsEndpoint, emulator.url));
  const stack = { ...original, url: door.url, awsEndpoint: emulator.url, stripeUrl: stripe.url, queues, home };
  await writeStackFile(home, stack);
  return { stack, stop: () => door.close().then(stripe.stop).then(emulator.discard) };
}

let saved: Promise<object> | undefined;
let running = 0;
/** Copies that started together would all find the original's ports free. */
const inTurn = pLimit(1);

async function start(fewProcesses) {
  if (separateEmulator) return deploy();
  saved ??= deploy().then(({ stack, stop }) => stop().then(() => stack));
  return inTurn(async () => startCopyOf(await saved, fewProcesses));
}

async function leave() {
  if (--running === 0) await rm(folder, { recursive: true, force: true });
}

/** With `checkRights`, stopping the stack fails the run if IAM would have denied a call of one of its functions. */
export async function startTestStack({ checkRights, fewProcesses }) {
  running++;
  const { stack, stop } = await start(fewProcesses).catch((error) => leave().then(() => Promise.reject(error)));
  // Only the built-in emulator's functions can load a file of this machine.
  const check = checkRights && !separateEmulator ? await recordCalls(stack) : undefined;
  return {
    stack,
    async stop() {
      try {
        await check?.();
      } finally {
        await stop();
        await leave();
      }
    },
  };
}
