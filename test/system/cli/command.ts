/** The command line as a user runs it: in a process of its own. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

export const root = join(import.meta.dirname, '../../..');
export const executable = [process.execPath, join(root, 'bin/course-manager.mjs')];

/** Whatever points this machine's own commands at a deployment must not reach a test's. */
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(AWS_|COURSE_MANAGER_(?!CACHE|PYTHON))/.test(name)),
);

/** Starts a command as a shell would, in a process group of its own. */
export function launch([file, ...args], { env, input = '', cwd = root } = {}) {
  const child = spawn(file, args, { cwd, env: { ...inherited, ...env }, detached: true });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

export const courseManager = (args, options) => launch([...executable, ...args], options).ended;

/** The contents of stack.json, once a launched `start` has written it. */
export async function whenReady({ child, output }, home) {
  const file = join(home, 'stack.json');
  while (!existsSync(file)) {
    if (child.exitCode !== null || child.signalCode) throw new Error(`The stack did not start:\n${output.stderr}`);
    await delay(100);
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}

function liveProcesses() {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' }).trim().split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

export function descendantsOf(ancestor, all = liveProcesses()) {
  return all.filter(({ parent }) => parent === ancestor).flatMap(({ pid }) => [pid, ...descendantsOf(pid, all)]);
}

export const stillRunning = (pids) => liveProcesses().filter(({ pid }) => pids.includes(pid));
