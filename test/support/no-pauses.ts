import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';
import { afterAll } from 'vitest';

/** For the rest of this test file, the product retries a lost race without its pause. */
export function skipPauses() {
  const { setTimeout } = timers;
  const use = (pause) => {
    timers.setTimeout = pause;
    syncBuiltinESMExports();
  };
  use(async () => {});
  afterAll(() => use(setTimeout));
}
