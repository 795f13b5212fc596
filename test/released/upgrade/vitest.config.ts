import { defineConfig } from 'vitest/config';
import everything from '../../../vitest.config.ts';

export default defineConfig({
  test: {
    env: everything.test.env,
    include: ['test/released/upgrade/check.ts'],
    globalSetup: 'test/released/upgrade/start-released.ts',
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
