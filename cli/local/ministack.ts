import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, open, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Failure } from '../failure.ts';
import { readIfPresent } from '../project.ts';
import { killGroup, lastLines } from '../run.ts';
import { type Emulator, isAnswering } from './emulator.ts';
import { startRelayedInbox } from './inbox/relayed.ts';
import { withoutAws } from './isolation.ts';
import { freePort, loopback } from './ports.ts';
import { type InstallOptions, installPythonTools } from './python.ts';

/** The emulator, and the HTTP server that the launcher runs it on. */
export const MINISTACK = ['ministack==1.5.33', 'uvicorn==0.54.0', 'httptools==0.9.0', 'uvloop==0.24.0'];
const patienceMs = 120_000;

export interface MiniStackOptions extends InstallOptions {
  home: string;
  /** Given the emulator's address, returns the one that functions should call instead. */
  functionEndpoint?: (emulatorUrl: string) => Promise<string>;
}

const stateIn = (home: string): string => join(home, 'emulator');

/** Replaces one `host:port` with another throughout what a stopped emulator has saved. */
export async function moveSavedAddress(home: string, from: string, to: string): Promise<void> {
  await mkdir(stateIn(home), { recursive: true });
  const oldAddress = new RegExp(`${from}\\b`, 'g');
  for (const name of (await readdir(stateIn(home))).filter((file) => file.endsWith('.json'))) {
    const file = join(stateIn(home), name);
    await writeFile(file, (await readFile(file, 'utf8')).replace(oldAddress, to));
  }
}

/** Saved queues are filed under URLs that hold the port, so it is kept if it is free and rewritten if not. */
async function choosePort(home: string): Promise<number> {
  const portFile = join(stateIn(home), 'port');
  const previous = Number((await readIfPresent(portFile)) ?? 0);
  const port = await freePort(previous);
  if (previous && port !== previous) await moveSavedAddress(home, `${loopback}:${previous}`, `${loopback}:${port}`);
  await writeFile(portFile, String(port));
  return port;
}

export interface MiniStack extends Emulator {
  /** Stops at once, without saving its state. */
  discard(): Promise<void>;
}

export async function startMiniStack(options: MiniStackOptions): Promise<MiniStack> {
  const { home, signal } = options;
  const bin = await installPythonTools(MINISTACK, options);
  options.onProgress?.('Starting the emulator');
  const stateDir = stateIn(home);
  await mkdir(stateDir, { recursive: true });
  const port = await choosePort(home);
  const url = `http://${loopback}:${port}`;
  const functionEndpoint = (await options.functionEndpoint?.(url)) ?? url;
  const mail = await startRelayedInbox(join(home, 'inbox.jsonl'));
  // Not inside the home: under this project's package.json, Node would load MiniStack's worker as an ES module.
  const scratch = await mkdtemp(join(tmpdir(), 'course-manager-emulator-'));

  const logFile = join(home, 'emulator.log');
  const log = await open(logFile, 'w');
  const launcher = join(import.meta.dirname, 'ministack_launcher.py');
  const child = spawn(join(bin, 'python'), ['-I', launcher, join(home, 'functions.log')], {
    cwd: scratch,
    // A group of its own keeps Ctrl-C from ending functions in the middle of their work.
    detached: true,
    stdio: ['pipe', log.fd, log.fd],
    env: {
      ...withoutAws(),
      HOME: scratch,
      TMPDIR: scratch,
      AWS_ENDPOINT_URL: functionEndpoint,
      BIND_HOST: loopback,
      MINISTACK_HOST: loopback,
      GATEWAY_PORT: String(port),
      SFTP_ENABLED: '0',
      IOT_MTLS_ENABLED: '0',
      // MiniStack would otherwise look for containers to remove on the machine's Docker.
      DOCKER_HOST: `unix://${devNull}/none`,
      SMTP_HOST: `${loopback}:${mail.port}`,
      PERSIST_STATE: '1',
      STATE_DIR: stateDir,
      S3_PERSIST: '1',
      S3_DATA_DIR: join(stateDir, 's3'),
    },
  });
  const exited = once(child, 'exit').catch(() => {});
  await log.close();

  const failure = async (what: string) =>
    new Failure('unavailable', `${what} The end of ${logFile}:\n${lastLines((await readIfPresent(logFile)) ?? '')}`);
  let stopping = false;
  const crashed = new Promise<Failure>((resolve) => {
    void exited.then(() => stopping || resolve(failure('The emulator stopped unexpectedly.')));
  });
  const stop = async () => {
    stopping = true;
    child.stdin?.destroy();
    await Promise.race([exited, delay(patienceMs, undefined, { ref: false })]);
    killGroup(child);
    await mail.stop();
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
  };
  const discard = (): Promise<void> => {
    stopping = true;
    killGroup(child);
    return stop();
  };

  try {
    const deadline = Date.now() + patienceMs;
    while (!(await isAnswering(url))) {
      if (Date.now() > deadline) throw await failure('The emulator did not start in time.');
      const crash = await Promise.race([crashed, delay(100, undefined, { signal })]);
      if (crash) throw crash;
    }
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, inbox: mail.inbox, crashed, stop, discard };
}
