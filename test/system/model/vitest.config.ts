/** Runs the model tests alone. They need the emulator's DynamoDB but no deployed stack. */
import { defineConfig } from 'vitest/config';
import everything from '../../../vitest.config.ts';
import { plant } from './planted-bugs.ts';

export default defineConfig({
  plugins: process.env.PLANTED_BUG ? [plant(process.env.PLANTED_BUG)] : [],
  test: {
    env: everything.test.env,
    include: ['test/system/model/*.test.ts'],
    globalSetup: 'test/support/start-emulator.ts',
    testTimeout: 240_000,
  },
});
