import { defineConfig } from 'vitest/config';
import everything from '../../../vitest.config.ts';

export default defineConfig({
  test: { env: everything.test.env, include: ['test/system/cli/*.check.ts'], testTimeout: 60_000 },
});
