import { setTimeout } from 'node:timers/promises';
import { timeLimit } from '../../../shared/platform/time/time-limit.ts';

const PATIENCE_SECONDS = 3;
const PAUSE_MS = 300;

/**
 * Waits a moment for a job, so that a short one is shown finished. A page that reloaded itself would throw screen
 * readers back to its top, so for a long one staff check again themselves.
 */
export async function onceFinished<Job extends { status: string }>(read: () => Promise<Job>): Promise<Job> {
  const hasTime = timeLimit(PATIENCE_SECONDS);
  let job = await read();
  while (job.status === 'running' && hasTime()) {
    await setTimeout(PAUSE_MS);
    job = await read();
  }
  return job;
}
