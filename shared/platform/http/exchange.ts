import { randomUUID } from 'node:crypto';
import { log } from '../monitoring/log.ts';

/** One request, from its arrival to its answer. */
export class Exchange {
  readonly correlationId = randomUUID();
  readonly #started = performance.now();

  /**
   * Logs the request, and returns the headers that its answer gets unless it sets them itself. `route` is the pattern,
   * not the address: that can hold a token or an email address.
   */
  end(request: { method: string; route: string; status: number }): Record<string, string> {
    const { correlationId } = this;
    log.info('Answered a request', { correlationId, ...request, ms: Math.round(performance.now() - this.#started) });
    return { 'x-correlation-id': correlationId, 'x-content-type-options': 'nosniff', 'cache-control': 'no-store' };
  }
}
