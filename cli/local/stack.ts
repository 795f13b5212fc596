import { mkdir, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { lock } from 'proper-lockfile';
import { synthesize } from '../assembly.ts';
import type { Deployment } from '../deployment.ts';
import { Failure, hasCode } from '../failure.ts';
import { findSettingsFile, readIfPresent } from '../project.ts';
import { loadSettings } from '../settings.ts';
import { bootstrap, deploy } from './deploy.ts';
import { attachEmulator, isAnswering } from './emulator.ts';
import { startFrontDoor } from './front-door.ts';
import { type MiniStackOptions, startMiniStack } from './ministack.ts';
import { loadSampleCatalog } from './sample-catalog.ts';
import { readStackFile, removeStackFile, type StackFile, writeStackFile } from './stack-file.ts';
import { startStandInFor, storeKeys } from './stripe/connect.ts';

export interface LocalStackOptions extends MiniStackOptions {
  /** 0 takes any free port. */
  port: number;
  settingsFile?: string;
  sampleCatalog: boolean;
  /** How many requests reach the API at a time. The rest wait their turn. */
  maxConcurrentRequests?: number;
}

export interface LocalStack extends StackFile {
  assemblyDir: string;
  /** Resolves, with the reason, if the emulator ends without being asked to. */
  crashed: Promise<Failure>;
  stop(): Promise<void>;
}

export const MAX_CONCURRENT_REQUESTS = 8;

export const stageUrlOf = (emulatorUrl: string, { apiId, apiStage }: Deployment): string =>
  `${emulatorUrl}/_aws/execute-api/${apiId}/${apiStage}`;

const assemblyIn = (home: string): string => join(home, 'cdk.out');

async function claimHome(home: string): Promise<() => Promise<void>> {
  await mkdir(home, { recursive: true });
  try {
    return await lock(home, {
      lockfilePath: join(home, 'lock'),
      // The retries outlast the lock of a stack that was killed.
      stale: 5000,
      retries: { retries: 14, factor: 1, minTimeout: 500 },
      // A laptop that wakes from sleep finds its lock overdue, which is no reason to stop.
      onCompromised: () => {},
    });
  } catch (error) {
    if (!hasCode(error, 'ELOCKED')) throw error;
    throw new Failure(
      'unavailable',
      `Another local stack is using ${home}. Stop it, or set COURSE_MANAGER_HOME to another folder.`,
    );
  }
}

/** Starts the emulator, deploys the CDK app to it and opens the front door. Leaves nothing running if it fails. */
export async function startLocalStack(options: LocalStackOptions): Promise<LocalStack> {
  const { onProgress } = options;
  const home = resolve(options.home);
  const assemblyDir = assemblyIn(home);
  const settingsFile = resolve(options.settingsFile ?? findSettingsFile());
  const settings = loadSettings(settingsFile);
  const separateEmulator = process.env.COURSE_MANAGER_EMULATOR;
  if (separateEmulator && options.functionEndpoint) {
    throw new Failure('usage', 'Calls from functions can be redirected only on the built-in emulator.');
  }

  const giveUp = new AbortController();
  const signal = AbortSignal.any([giveUp.signal, ...(options.signal ? [options.signal] : [])]);
  const undo: (() => Promise<unknown>)[] = [];
  let stopped: Promise<void> | undefined;
  const stop = () => {
    stopped ??= (async () => {
      for (const step of undo.reverse()) await step();
    })();
    return stopped;
  };

  let synthesis: ReturnType<typeof synthesize> | undefined;
  try {
    const door = await startFrontDoor(options.port, options.maxConcurrentRequests ?? MAX_CONCURRENT_REQUESTS);
    undo.push(door.close);
    const release = await claimHome(home);
    undo.push(() => release().catch(() => {}));
    await removeStackFile(home);
    const stripe = await startStandInFor(home, door.url);
    undo.push(stripe.stop);

    // Synthesis needs no emulator, so the two go side by side.
    onProgress?.('Building the app');
    synthesis = synthesize({ assemblyDir, settingsFile, localUrl: door.url, signal });
    synthesis.catch((error: unknown) => giveUp.abort(error));
    const emulator = separateEmulator
      ? await attachEmulator(separateEmulator)
      : await startMiniStack({ ...options, home, signal });
    undo.push(emulator.stop, door.close);
    const target = { endpoint: emulator.url, signal, onProgress };
    await bootstrap(target);
    const deployment = await deploy(target, { assemblyDir, stacks: await synthesis, settings });
    const { queues, dataStackId } = deployment;
    const adminKey = await deployment.readAdminKey();
    await storeKeys(stripe, emulator.url, settings.stage);
    door.open(stageUrlOf(emulator.url, deployment), emulator.inbox);

    const receipt = join(home, 'sample-catalog-loaded');
    if (options.sampleCatalog && (await readIfPresent(receipt)) !== dataStackId) {
      onProgress?.('Loading the sample catalog');
      await loadSampleCatalog({ url: door.url, key: adminKey }, new Date(), { withPrices: true });
      await writeFile(receipt, dataStackId);
    }

    signal.throwIfAborted();
    const stack = { url: door.url, adminKey, awsEndpoint: emulator.url, stripeUrl: stripe.url, queues, settingsFile };
    undo.push(() => removeStackFile(home));
    await writeStackFile(home, stack);
    return { ...stack, assemblyDir, crashed: emulator.crashed, stop };
  } catch (error) {
    // The first failure is the cause; whatever it interrupted is not.
    giveUp.abort(error);
    await synthesis?.catch(() => {});
    await stop();
    throw signal.reason;
  }
}

/** Deploys the current sources and settings into the stack that runs in `home`, keeping its data. */
export async function redeployLocalStack(home: string, onProgress: (step: string) => void): Promise<StackFile> {
  const running = await readStackFile(home);
  if (!running || !(await isAnswering(running.awsEndpoint))) {
    throw new Failure('unavailable', `No local stack is running in ${home}. Start one with npm start.`);
  }
  const { settingsFile, url, awsEndpoint } = running;
  const assemblyDir = assemblyIn(home);
  const settings = loadSettings(settingsFile);
  onProgress('Building the app');
  const stacks = await synthesize({ assemblyDir, settingsFile, localUrl: url });
  const { queues } = await deploy({ endpoint: awsEndpoint, onProgress }, { assemblyDir, stacks, settings });
  const stack = { ...running, queues };
  await writeStackFile(home, stack);
  return stack;
}
