import { expect, test } from 'vitest';
import { dispatchesFor } from '../../shared/operations/dispatch.ts';
import { onChannel } from '../support/contract.ts';

const time = '2041-01-01T00:00:00.000Z';
const partners = [
  { name: 'one', booking: true, replyQueues: ['eu'] },
  { name: 'two', booking: true },
];
const ada = { name: 'Ada', email: 'ada@example.com', answers: { diet: 'vegan' } };

function sent(type, data, reply) {
  const registration = { confirmationNumber: 'BBBB-CCCC', offering: 'Run', requestedAt: time, version: 2, ...ada };
  const event = { id: 'e', type, subject: 'BBBB-CCCC', time, correlationId: 'c', data: { ...registration, ...data } };
  return dispatchesFor({ ...event, reply: reply && { requestId: 'order-1', ...reply } }, partners)
    .filter(({ queue }) => /^(one|two|gone)/.test(queue.name))
    .map(({ queue, message }) => ({ queue: queue.name, ...onChannel('partnerReplies', JSON.parse(message.body)) }));
}

test.each([
  [undefined, []],
  [{ partner: 'one' }, ['one-replies']],
  [{ partner: 'one', replyTo: 'one-replies-eu' }, ['one-replies-eu']],
  [{ partner: 'one', replyTo: 'one-replies-undeclared' }, ['one-replies']],
  [{ partner: 'one', replyTo: 'two-replies' }, ['one-replies']],
  [{ partner: 'gone' }, []],
])('news of a booking addressed to %j goes to %j', (reply, queues) => {
  expect(sent('registration.confirmed', { status: 'confirmed' }, reply).map(({ queue }) => queue)).toEqual(queues);
});

test('a request that is refused after waiting in a rush gets its reason', () => {
  expect(sent('registration.refused', { status: 'refused', code: 'waitlist-full' }, { partner: 'one' })).toMatchObject([
    { correlationid: 'order-1', data: { code: 'waitlist-full', reason: expect.stringContaining('wait list') } },
  ]);
});

test('the cancellation that an erasure causes does not name the student', () => {
  const [reply] = sent('registration.cancelled', { status: 'cancelled', code: 'erased' }, { partner: 'one' });
  expect(reply.data.code).toBe('erased');
  expect(JSON.stringify(reply)).not.toMatch(/ada|vegan/i);
});
