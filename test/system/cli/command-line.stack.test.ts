import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { anOffering, aStudent, deadLetterWith, inbox, mailTo, registered, stack, unique } from '../../support/stack.ts';
import { courseManager } from './command.ts';
import { inThisProcess } from './in-process.ts';
import { scratchFolder } from './scratch.ts';

/** A command gets a process of its own where its input or its AWS variables matter. */
function cli(args, { env, input } = {}) {
  const run = input !== undefined || args.includes('--aws') ? courseManager : inThisProcess;
  return run(args, { env: { COURSE_MANAGER_HOME: stack.home, ...env }, input });
}

async function json(args, options) {
  const { code, stdout, stderr } = await cli([...args, '--json'], options);
  expect(code, stderr + stdout).toBe(0);
  return JSON.parse(stdout);
}

/** The path that a real account takes, with the SDK's own variables pointing it at the emulator. */
const asOnAws = {
  COURSE_MANAGER_HOME: join(stack.home, 'none'),
  COURSE_MANAGER_SETTINGS: stack.settingsFile,
  AWS_ENDPOINT_URL: stack.awsEndpoint,
  AWS_REGION: 'us-east-1',
  AWS_ACCESS_KEY_ID: 'test',
  AWS_SECRET_ACCESS_KEY: 'test',
};

describe('doctor', () => {
  it('finds the local stack healthy', async () => {
    const { checks } = await json(['doctor']);
    expect(checks.filter(({ status }) => status === 'ok').map(({ name }) => name)).toEqual(
      expect.arrayContaining([
        'settings',
        'bootstrap',
        'SES identity',
        'data stack',
        'mail stack',
        'Stripe key',
        'Stripe webhook',
        'API',
      ]),
    );
  });

  it('names what an account lacks before the first deploy', async () => {
    const file = join(scratchFolder(), 'settings.json');
    const settings = JSON.parse(readFileSync(stack.settingsFile, 'utf8'));
    writeFileSync(file, JSON.stringify({ ...settings, stage: 'absent', sender: { address: 'new@other.example' } }));
    const { code, stdout } = await cli(['doctor', '--aws'], { env: { ...asOnAws, COURSE_MANAGER_SETTINGS: file } });
    expect(stdout).toMatch(/^fail +settings +new@other.example is a sample address/m);
    expect(stdout).toMatch(/^fail +SES identity +new@other.example is not verified/m);
    expect(stdout).toMatch(/^fail +data stack +course-manager-absent-data is not deployed/m);
    expect(code).toBe(1);
  });
});

it("opening-day finds that the account's limits do not take a million students in a minute", async () => {
  const { code, stdout } = await cli(['opening-day', '1000000', '--json']);
  expect([code, JSON.parse(stdout).ready]).toEqual([1, false]);
});

describe('queues', () => {
  it("finds a deployment through its stacks' outputs with --aws", async () => {
    const { stdout } = await cli(['queues', 'list', '--aws'], { env: asOnAws });
    expect(stdout).toMatch(/^QUEUE +WAITING +IN FLIGHT +DEAD LETTERS/);
    expect(stdout).toMatch(/^mailbox +\d+ +\d+ +\d+$/m);
  });

  it('exits with 2 when the key for --url is wrong', async () => {
    const result = await cli(['queues', '--url', stack.url], { env: { COURSE_MANAGER_KEY: 'wrong' } });
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('The staff key was refused') });
  });

  it('sends lines from standard input, shows the dead letter with its reason, and retries it', async () => {
    const { email } = aStudent();
    const broken = unique('not-json');
    const input = `${JSON.stringify({ to: email, subject: 'Piped', body: 'Hi' })}\r\n\r\n${broken}\r\n`;
    expect(await json(['queues', 'send', 'mailbox', '--lines'], { input })).toEqual({ sent: 2 });
    await mailTo(email, 'Piped');
    const { id, reason } = await deadLetterWith('mailbox', broken);

    const { stdout } = await cli(['queues', 'browse', 'mailbox', '--dead-letters', '--limit=500']);
    expect(stdout).toContain(`  reason: ${reason}\n  ${broken}\n`);

    expect(await json(['queues', 'retry', 'mailbox', id])).toEqual({ retried: 1 });
    expect((await deadLetterWith('mailbox', broken)).id).not.toBe(id);
  });

  it('sends a file, browses it, and purges only when told to', async () => {
    const file = join(scratchFolder(), 'message.txt');
    writeFileSync(file, Buffer.from('\ufeffGrüße\r\n', 'utf16le'));
    await json(['queues', 'send', 'quiet', file, '--attribute', 'origin=a=b']);
    expect(await cli(['queues', 'purge', 'quiet'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--yes'),
    });
    expect((await json(['queues', 'browse', 'quiet'])).items).toMatchObject([
      { body: 'Grüße', attributes: { origin: 'a=b' } },
    ]);

    await json(['queues', 'purge', 'quiet', '--yes']);
    expect((await json(['queues', 'browse', 'quiet'])).items).toEqual([]);
  });
});

describe('import', () => {
  it('shows progress, changes nothing in a dry run, and exits with 1 for a rejected row', async () => {
    const offering = await anOffering();
    const [ada, bo] = [aStudent(), aStudent()];
    const input = `name,email\nAda,${ada.email}\nNobody,no-address\nBo,${bo.email}\n`;

    const dry = await cli(['import', 'roster', offering.code, '-', '--dry-run'], { input });
    expect(dry.stdout).toContain('2 rows would be applied (1 confirmed, 1 waitlisted), 0 unchanged, 1 rejected.');
    expect(await offering.roster()).toEqual([]);

    const { code, stdout, stderr } = await cli(['import', 'roster', offering.code, '-'], { input });
    expect(stderr).toContain(`[${'#'.repeat(30)}] 3 of 3 rows`);
    expect(stdout).toMatch(/^ +3 {2}.*email/im);
    expect(code).toBe(1);
    expect(await offering.roster()).toHaveLength(2);
  });
});

describe('replay', () => {
  it('sends events again, and no mail twice', async () => {
    const offering = await anOffering();
    const from = new Date().toISOString();
    const student = await registered(offering);
    const to = new Date().toISOString();
    await mailTo(student.email, 'Confirmation');

    expect((await json(['replay', '--from', from, '--to', to])).replayed).toBeGreaterThan(0);
    await student.cancel();
    await mailTo(student.email, /cancel/i);
    expect(await inbox(student.email)).toHaveLength(2);
  });
});
