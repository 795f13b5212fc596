import { DAY, MINUTE } from '../values/fields.ts';

export interface RetryPolicy {
  /** A message that still fails this long after its first try is dead-lettered with the last error. */
  patienceSeconds: number;
  longestPauseSeconds: number;
  /** SQS's own limit. It catches what a listener cannot report: a crash or a timeout. */
  maxReceives: number;
}

/** For queues on which a failing message holds up others. */
export const BRIEF: RetryPolicy = { patienceSeconds: 5 * MINUTE, longestPauseSeconds: MINUTE, maxReceives: 20 };

/** For work that should outlast an outage. 1,000 is the highest count that SQS allows. */
export const PATIENT: RetryPolicy = { patienceSeconds: DAY, longestPauseSeconds: 10 * MINUTE, maxReceives: 1000 };

/** For pending requests: they must be decided, and soon after an outage ends. */
export const INSISTENT: RetryPolicy = { patienceSeconds: DAY / 2, longestPauseSeconds: MINUTE, maxReceives: 1000 };

/** SQS deletes a message after this without a trace, so listeners dead-letter it a day sooner. */
export const RETENTION_DAYS = 14;

/** Doubles with each try. `chance`, from 0 to 1, spreads out messages that failed together. */
export function pauseSeconds({ longestPauseSeconds }: RetryPolicy, receiveCount: number, chance: number): number {
  return Math.ceil(Math.min(longestPauseSeconds, 2 ** (receiveCount - 1)) * (0.5 + chance / 2));
}
