import { setTimeout as pause } from 'node:timers/promises';

/** Another writer came first, or the table asked us to slow down. Nothing was written: read and decide again. */
export class Contention extends Error {
  override readonly name = 'Contention';
}

const FIRST_PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 400;

/** Full jitter, so that writers who collided do not collide again in step. */
export function backOff(attempt: number): Promise<void> {
  return pause(Math.random() * Math.min(LONGEST_PAUSE_MS, FIRST_PAUSE_MS * 2 ** attempt));
}

/** About six seconds of pauses. */
const ATTEMPTS = 35;

/** Runs a read, decide and commit again for as long as it loses. `attempt` counts from 0. */
export async function untilCommitted<Result>(work: (attempt: number) => Promise<Result>): Promise<Result> {
  for (let attempt = 0; ; attempt += 1) {
    try {
      return await work(attempt);
    } catch (error) {
      if (!(error instanceof Contention) || attempt + 1 >= ATTEMPTS) throw error;
      await backOff(attempt);
    }
  }
}
