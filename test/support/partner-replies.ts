import { expect } from 'vitest';
import { onChannel } from './contract.ts';
import { readerOf } from './queues.ts';
import { eventually } from './stack.ts';

/**
 * Returns a function that waits until `count` replies to a request have come on this queue. It checks them against the
 * contract, and resolves to them in the order of their versions.
 */
export function repliesOn(queue) {
  const read = readerOf(queue);
  return (id, count) =>
    eventually(async () => {
      const replies = (await read()).filter(({ correlationid }) => correlationid === id);
      expect(replies.length).toBeGreaterThanOrEqual(count);
      return replies.map((reply) => onChannel('partnerReplies', reply)).sort((a, b) => a.data.version - b.data.version);
    });
}
