import { expect, test } from 'vitest';
import { whyNotPurge } from '../../shared/operations/purging.ts';

test.each(['requests', 'waitlist', 'urgent-mail', 'relay-retries', 'payments', 'indexing'])(
  '%s cannot be purged, and the refusal says what would be lost',
  (queue) => expect(whyNotPurge(queue)).toMatch(new RegExp(`^${queue} cannot be purged: .+ would`)),
);

test.each(['mailbox', 'reseller', 'reseller-requests', 'constructor'])('%s can', (queue) => {
  expect(whyNotPurge(queue)).toBeUndefined();
});
