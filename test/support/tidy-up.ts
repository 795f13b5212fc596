/** Test files take turns in one process, so none may leave its stubs to the next. */
import { afterAll, vi } from 'vitest';
import { startShortLivedNodes } from './short-lived.ts';

startShortLivedNodes();

afterAll(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});
