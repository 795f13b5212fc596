/** `npm run check:start`. It deploys four times, which `npm test` has no time for. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { isAnswering } from '../../../cli/local/emulator.ts';
import { startMiniStack } from '../../../cli/local/ministack.ts';
import { freePort, listen } from '../../../cli/local/ports.ts';
import { pay } from '../../support/stand-in.ts';
import { courseManager, descendantsOf, executable, launch, stillRunning, whenReady } from './command.ts';
import { cancel, checkout, fillSampleOffering, mailsTo, register } from './main-job.ts';
import { scratchFolder } from './scratch.ts';

async function occupy(port) {
  const server = createServer();
  onTestFinished(() => void server.close());
  return listen(server, port);
}

const allEnd = (pids) => vi.waitFor(() => expect(stillRunning(pids)).toEqual([]), { timeout: 60_000, interval: 200 });

// One story in order, because the first start is the slow one.
describe('npm start', { timeout: 400_000 }, () => {
  const home = mkdtempSync(join(tmpdir(), 'course-manager-start-'));
  const secret = 'the-secret-of-a-real-account';
  const callsToAccount = [];
  const account = createServer((request, response) => response.end(String(callsToAccount.push(request.url))));
  let env = {};
  let first = {};
  let holder = {};
  let payer = {};

  async function start(command, more = {}) {
    const running = launch(command, { env: { ...env, ...more } });
    onTestFinished(async () => {
      running.child.kill();
      await running.ended;
    });
    return { ...running, stack: await whenReady(running, home) };
  }

  beforeAll(async () => {
    writeFileSync(join(home, 'aws-config'), `[profile real]\ncredential_process = touch ${join(home, 'asked')}\n`);
    env = {
      COURSE_MANAGER_HOME: home,
      PORT: String(await freePort(0)),
      AWS_PROFILE: 'real',
      AWS_CONFIG_FILE: join(home, 'aws-config'),
      AWS_REGION: 'eu-central-1',
      AWS_ACCESS_KEY_ID: '111122223333',
      AWS_SECRET_ACCESS_KEY: secret,
      AWS_ENDPOINT_URL_SQS: `http://127.0.0.1:${await listen(account, 0)}`,
    };
    env.AWS_ENDPOINT_URL_CLOUDFORMATION = env.AWS_ENDPOINT_URL_SQS;
  });

  afterAll(() => {
    account.close();
    rmSync(home, { recursive: true, force: true });
  });

  it("deploys with the sample catalog, ignores the machine's AWS settings, and stops all on SIGTERM", async () => {
    const { stack, child, ended } = await start(['npm', 'start']);
    first = stack;
    expect(stack.url).toBe(`http://localhost:${env.PORT}`);
    expect(Object.keys(stack.queues)).toEqual(
      expect.arrayContaining(['waitlist', 'mailbox', 'reseller', 'print-shop']),
    );
    const { items } = await (await fetch(`${stack.url}/v1/offerings`)).json();
    expect(items.filter(({ startsAt }) => new Date(startsAt) > new Date()).length).toBeGreaterThanOrEqual(10);
    holder = await fillSampleOffering(stack);
    const priced = items.find(({ price }) => price?.methods.includes('card'));
    payer = await register(stack, 'di@example.com', priced.code);
    await checkout(stack, payer);
    await fetch(`${stack.url}/v1/courses/AWS-101`, {
      method: 'PUT',
      headers: { authorization: `Bearer ${stack.adminKey}`, 'content-type': 'application/json' },
      body: JSON.stringify({ title: 'Edited' }),
    });

    const started = descendantsOf(child.pid);
    expect(started.length).toBeGreaterThan(3);
    expect(callsToAccount).toEqual([]);
    expect(existsSync(join(home, 'asked'))).toBe(false);
    if (process.platform === 'linux') {
      const environments = started.map((pid) => readFileSync(`/proc/${pid}/environ`, 'utf8'));
      const ofEmulatorAndFunctions = environments.filter((text) => text.includes('GATEWAY_PORT='));
      expect(new Set(ofEmulatorAndFunctions.map((text) => text.includes(secret)))).toEqual(new Set([false]));
    }

    child.kill('SIGTERM');
    expect(await ended).toMatchObject({ code: 0, stdout: expect.stringContaining(`${stack.url}/inbox`) });
    expect(existsSync(join(home, 'stack.json'))).toBe(false);
    await allEnd(started);
  });

  it('keeps data, key, mail and checkouts across a restart, also when their ports are gone, and stops on Ctrl-C', async () => {
    for (const url of [first.awsEndpoint, first.stripeUrl]) await occupy(Number(new URL(url).port)).catch(() => {});
    const { stack, child, ended } = await start(['npm', 'start']);
    expect(stack.awsEndpoint).not.toBe(first.awsEndpoint);
    expect(stack.adminKey).toBe(first.adminKey);
    expect(await (await fetch(`${stack.url}/v1/courses/AWS-101`)).json()).toMatchObject({ title: 'Edited' });

    expect(await pay(await checkout(stack, payer))).toBe(303);
    const subjects = async () => (await mailsTo(stack, 'di@example.com', 1)).map(({ subject }) => subject).join();
    await vi.waitFor(async () => expect(await subjects()).toContain('Invoice'), { timeout: 120_000, interval: 200 });

    await cancel(stack, holder);
    expect(await mailsTo(stack, 'cy@example.com', 2)).toHaveLength(2);

    const started = descendantsOf(child.pid);
    process.kill(-child.pid, 'SIGINT');
    expect((await ended).stderr).not.toMatch(/cdk|sample catalog/);
    expect(existsSync(join(home, 'stack.json'))).toBe(false);
    await allEnd(started);
  });

  it('refuses a second stack in the same home, and saves its data even when it is killed', async () => {
    const { stack, child } = await start([...executable, 'start']);
    const second = await courseManager(['start', '--port=0'], { env });
    expect(second).toMatchObject({ code: 3, stderr: expect.stringContaining('Another local stack is using') });
    expect(existsSync(join(home, 'stack.json'))).toBe(true);

    const { confirmationNumber } = await register(stack, 'di@example.com');
    const started = descendantsOf(child.pid);
    child.kill('SIGKILL');
    await allEnd(started);
    expect(readFileSync(join(home, 'emulator/dynamodb.json'), 'utf8')).toContain(confirmationNumber);
    rmSync(join(home, 'stack.json'));
  });

  it('deploys to a separately started emulator, and leaves it running', async () => {
    const emulator = await startMiniStack({ home: scratchFolder() });
    try {
      const { stack, child, ended } = await start([...executable, 'start'], { COURSE_MANAGER_EMULATOR: emulator.url });
      expect(stack.awsEndpoint).toBe(emulator.url);
      const { confirmationNumber } = await register(stack, 'ada@example.com');
      expect(await mailsTo(stack, 'ada@example.com', 1)).toMatchObject([
        {
          subject: 'Course Registration Confirmation: AWS Fundamentals',
          text: expect.stringContaining(confirmationNumber),
        },
      ]);
      child.kill();
      await ended;
      expect(await isAnswering(emulator.url)).toBe(true);
    } finally {
      await emulator.stop();
    }
  });
});

describe('a start that cannot work says what to do', () => {
  const start = (env) => courseManager(['start'], { env: { COURSE_MANAGER_HOME: scratchFolder(), PORT: '0', ...env } });

  it('when the port is taken', async () => {
    const port = await occupy(0);
    const { code, stderr } = await start({ PORT: String(port) });
    expect(stderr).toBe(`Port ${port} is already in use. Free it, or choose another: PORT=${port + 1} npm start\n`);
    expect(code).toBe(3);
  });

  it('when there is no Python', async () => {
    const empty = scratchFolder();
    const { code, stderr } = await start({ PATH: empty, COURSE_MANAGER_CACHE: empty, COURSE_MANAGER_PYTHON: '' });
    expect(stderr).toMatch(/Python 3.10 or later is needed, and none was found on the PATH.\nInstall it/);
    expect(code).toBe(3);
  });

  it('when the separate emulator is not running', async () => {
    const hangingUp = createServer((request) => request.destroy());
    onTestFinished(() => void hangingUp.close());
    const { code, stderr } = await start({ COURSE_MANAGER_EMULATOR: `http://127.0.0.1:${await listen(hangingUp, 0)}` });
    expect(stderr).toContain('docker compose up');
    expect(code).toBe(3);
  });

  it('when the settings have a mistake', async () => {
    const file = join(scratchFolder(), 'settings.json');
    writeFileSync(file, JSON.stringify({ stage: 'Not Valid' }));
    const { code, stderr } = await start({ COURSE_MANAGER_SETTINGS: file });
    expect(stderr).toMatch(/cannot be used:\n {2}stage: Must be/);
    expect(code).toBe(2);
  });
});
