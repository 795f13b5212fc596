import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { startShortLivedNodes } from './test/support/short-lived.ts';

// Set here and not under `test.env`, so that it also holds while the stacks start.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
startShortLivedNodes();
// On Linux, the run and all that it starts become batch work, so no process is interrupted by one that it has just woken.
spawnSync('chrt', ['--all-tasks', '--batch', '--pid', '0', String(process.pid)]);

/** A test file's name says what it needs, and a run starts only what its files need. */
const ON_A_STACK = ['test/**/*.{stack,browser}.test.ts'];
const ON_A_TABLE = ['test/**/*.table.test.ts'];
/** These take services down, stop listeners or deploy again, so each gets a stack to itself. */
const BREAKING_A_STACK = {
  ...Object.fromEntries(
    ['promises', 'delays', 'deploys', 'mistakes', 'strangers', 'restore'].map((name) => [
      `faults, ${name}`,
      `test/system/faults/${name}.test.ts`,
    ]),
  ),
  released: 'test/released/*.test.ts',
};
/** These run the command line or the CDK, which takes seconds each time. */
const RUNNING_TOOLS = ['test/system/{cli,infra}/*.test.ts'];
/** These replace a module, which works only in a process that has not loaded it yet. */
const MOCKING = ['test/system/cli/bundle-cache.test.ts'];
const LEFT_OUT = process.env.TESTS === 'quick' ? [...ON_A_TABLE, ...RUNNING_TOOLS] : [];

/** A worker ends when the next file is of another project, so each project's files stay together. */
const PROJECTS_IN_ORDER = [/^faults/, /^released/, /^stack/, /^no stack/, /./];
/** Long files start early, so that none is left to run alone at the end. */
const FILES_IN_ORDER = [
  // These wait for the deployed clock.
  /offers\.stack/,
  // It browses a partner's queue, which other tests fill.
  /walk-through/,
  /\.browser\.|command-line|(registration|payments|open-door|personal-data|repairs|delivery)\.stack|infra\/many|model\/|moving-in|roles/,
  /site\.table|pages-languages/,
  // By now the deploy has built the bundles that this one needs.
  /infra\/templates/,
  /\.table\.|stand-in|fuzz|cli\/commands/,
  /./,
];

class LongestFirst extends BaseSequencer {
  async sort(files) {
    const placeIn = (patterns, text) => patterns.findIndex((pattern) => pattern.test(text));
    const rank = ({ project, moduleId }) =>
      placeIn(PROJECTS_IN_ORDER, project.name) * FILES_IN_ORDER.length + placeIn(FILES_IN_ORDER, moduleId);
    return (await super.sort(files)).toSorted((one, other) => rank(one) - rank(other));
  }
}

const project = (name, test) => ({ extends: true, test: { name, testTimeout: 60_000, ...test } });
const after = (setup) => ({ globalSetup: `test/support/${setup}.ts`, testTimeout: 240_000, hookTimeout: 240_000 });
/** Loading the sources takes longer than most files' tests, so a worker keeps them for its next file. */
const SHARING = { isolate: false, setupFiles: ['test/support/tidy-up.ts'] };
/** These run while the stack is deployed. They never wait, so more workers than cores would gain nothing. */
const COMPUTING = { maxWorkers: Math.min(4, availableParallelism()), sequence: { groupOrder: 1 } };
const WAITING = { sequence: { groupOrder: 2 }, ...after('start-stack') };

export default defineConfig({
  // Set-up files would otherwise get the AWS SDK's build for bundlers: 1,200 files to transform.
  environments: { __vitest__: { resolve: { mainFields: ['main'] } } },
  test: {
    // Without this, a stylesheet imported as text is empty.
    css: true,
    env: { POWERTOOLS_LOG_LEVEL: 'SILENT', POWERTOOLS_METRICS_DISABLED: 'true' },
    // Tests on the stack mostly wait, so more of them run at once than there are cores.
    maxWorkers: 4,
    sequence: { sequencer: LongestFirst },
    // The projects would each transform the same sources again.
    experimental: { fsModuleCache: true },
    projects: [
      project('no stack', {
        include: ['test/**/*.test.{ts,tsx}'],
        exclude: [...ON_A_STACK, ...Object.values(BREAKING_A_STACK), ...MOCKING, ...LEFT_OUT],
        ...SHARING,
        ...COMPUTING,
        ...after('start-emulator'),
      }),
      project('mocking', { include: MOCKING, ...COMPUTING }),
      project('stack', { include: ON_A_STACK, ...SHARING, ...WAITING }),
      // A separately started emulator may hold other stacks, and the proxy cannot reach into its functions.
      ...Object.entries(process.env.COURSE_MANAGER_EMULATOR ? {} : BREAKING_A_STACK).map(([name, files]) =>
        project(name, { include: [files], exclude: [...ON_A_STACK, ...ON_A_TABLE], ...WAITING }),
      ),
    ],
  },
});
