import { defineConfig } from 'vitest/config';

// Set here and not under `test.env`, so that it also holds while the stacks start.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';

const testsIn = (...folders) => folders.map((folder) => `test/**/${folder}/*.test.ts`);

/** A test file's name says whether it needs the emulator. */
const SHARING_A_STACK = ['test/**/*.{table,stack,browser}.test.ts'];
/** These take services down or stop listeners, so each gets a stack to itself. */
const BREAKING_A_STACK = ['faults', 'released'];

const onAStack = (name, include) => ({
  extends: true,
  test: { name, include, globalSetup: 'test/support/start-stack.ts', testTimeout: 240_000, hookTimeout: 240_000 },
});

export default defineConfig({
  test: {
    // Without this, a stylesheet imported as text is empty.
    css: true,
    env: { POWERTOOLS_LOG_LEVEL: 'SILENT' },
    // Tests on the stack mostly wait, so more of them run at once than there are cores.
    maxWorkers: 4,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [...SHARING_A_STACK, ...testsIn(...BREAKING_A_STACK)],
          testTimeout: 60_000,
        },
      },
      onAStack('stack', SHARING_A_STACK),
      // A separately started emulator may hold other stacks, and the proxy cannot reach into its functions.
      ...(process.env.COURSE_MANAGER_EMULATOR ? [] : BREAKING_A_STACK.map((name) => onAStack(name, testsIn(name)))),
    ],
  },
});
