import { describe, expect, it, vi } from 'vitest';
import { time } from '../../../cli/arguments.ts';
import { checkBootstrap, checkHealth, checkSender } from '../../../cli/commands/doctor.ts';
import { retry } from '../../../cli/commands/queues.ts';
import { replay } from '../../../cli/commands/replay.ts';
import { printable, progressBar } from '../../../cli/output.ts';
import { courseManager } from './command.ts';
import { scratchFolder } from './scratch.ts';

describe('course-manager', () => {
  it('lists its commands and exit codes', async () => {
    const { code, stdout } = await courseManager(['--help']);
    for (const name of ['start', 'doctor', 'queues', 'import', 'replay', 'flow'])
      expect(stdout).toContain(`\n  ${name}`);
    expect(stdout).toContain('Exit codes');
    expect(code).toBe(0);
  });

  it('exits with 2 on a wrong argument', async () => {
    const { code, stderr } = await courseManager(['start'], { env: { PORT: 'eighty' } });
    expect(stderr).toContain('It must be a whole number from 0 to 65535');
    expect(code).toBe(2);
  });

  it('exits with 3, and says why in JSON too, when no stack is running', async () => {
    const { code, stdout } = await courseManager(['queues', '--json'], { cwd: scratchFolder() });
    expect(JSON.parse(stdout).error).toContain('No local stack is running');
    expect(code).toBe(3);
  });

  it('takes a time with its offset or a time ago, and not a bare date', () => {
    vi.setSystemTime('2031-07-01T12:00:00Z');
    expect([time('90m'), time('2d'), time('2031-07-01T09:00:00+02:00')]).toEqual([
      '2031-07-01T10:30:00.000Z',
      '2031-06-29T12:00:00.000Z',
      '2031-07-01T07:00:00.000Z',
    ]);
    vi.useRealTimers();
    expect(() => time('2031-07-01')).toThrow('It must be a time such as');
  });

  it('keeps escape sequences in a message away from the terminal', () => {
    expect(printable('a\u001b[2Jb\r\n\tc')).toBe('a\ufffd[2Jb\n\tc');
  });

  it('redraws its progress bar on a terminal, and writes few lines to a log', () => {
    const drawn = (isTTY) => {
      const writes = [];
      const bar = progressBar({ isTTY, write: (text) => writes.push(text) });
      for (let done = 0; done <= 1000; done += 10) bar.update(done, 1000);
      bar.end();
      return writes;
    };
    expect(drawn(true)[50]).toBe('\r[###############---------------] 500 of 1,000 rows');
    expect(drawn(false)).toHaveLength(11);
  });
});

describe('doctor', () => {
  const healthy = { verified: true, sandbox: false, dailyQuota: 50_000, sentLast24Hours: 10, perSecond: 14 };
  it.each([
    [{}, ['ok', 'ok']],
    [{ verified: false }, ['fail', 'ok']],
    [{ sandbox: true, dailyQuota: 200 }, ['ok', 'warn']],
    [{ sentLast24Hours: 50_000 }, ['ok', 'warn']],
    [{ dailyQuota: -1 }, ['ok', 'ok']],
  ])('rates an SES account with %j as %j', (change, expected) => {
    expect(checkSender('a@example.com', { ...healthy, ...change }).map(({ status }) => status)).toEqual(expected);
  });

  it('asks for a bootstrap that is missing or too old', () => {
    const atVersion = (OutputValue) => ({ Outputs: [{ OutputKey: 'BootstrapVersion', OutputValue }] });
    expect([undefined, atVersion('5'), atVersion('30')].map((toolkit) => checkBootstrap(toolkit).status)).toEqual([
      'warn',
      'fail',
      'ok',
    ]);
  });

  it('does not say that all is well while mail or other messages do not leave', () => {
    const health = { deadLetters: 0, overdueOfferings: 0, mailWaiting: 3, mailStalled: true, postponed: 1 };
    expect(checkHealth(health).flatMap(({ name, status }) => (status === 'ok' ? [] : name))).toEqual(['mail', 'relay']);
  });
});

describe('work that takes several calls', () => {
  it('replays page after page over the same range', async () => {
    const send = vi.fn(async (_, __, { cursor }) =>
      cursor ? { replayed: 7, next: null } : { replayed: 500, next: 'n' },
    );
    const range = { from: '2031-07-01T00:00:00.000Z', to: '2031-07-02T00:00:00.000Z' };
    expect((await replay({ send }, range)).data).toEqual({ ...range, replayed: 507 });
    expect(send).toHaveBeenLastCalledWith('POST', '/v1/replays', { ...range, cursor: 'n' });
  });

  it('stops retrying when dead letters keep coming back', async () => {
    const mailbox = { name: 'mailbox', waiting: 0, inFlight: 0, deadLetters: 250, purpose: '', fifo: false };
    const send = async (method) => (method === 'GET' ? { items: [mailbox], next: null } : { retried: 100, more: true });
    expect((await retry({ send }, 'mailbox', undefined)).data).toEqual({ retried: 300 });
  });
});
