import { expect, test, vi } from 'vitest';
import { viewRegistration } from '../../shared/booking/rules/registration.ts';
import { dispatch } from '../../shared/operations/dispatch.ts';
import { aRequest, WINTER } from '../support/rules.ts';

const event = (id, type, data) => ({
  id,
  type,
  data,
  subject: 'SQS',
  time: WINTER,
  requestedAt: WINTER,
  actor: 'student',
  correlationId: id,
});
const cancelled = (id) => event(id, 'registration.cancelled', viewRegistration({ ...aRequest(), status: 'cancelled' }));
const outlets = () => ({
  partners: [],
  queues: { send: vi.fn(async () => {}) },
  catalog: { publish: vi.fn(async () => {}) },
});
const counts = ({ queues }) => queues.send.mock.calls.map(([{ name }, messages]) => [name, messages.length]);

test('two cancellations on one offering are two mails and one nudge, and none holds personal data', async () => {
  const out = outlets();
  await dispatch(out, [cancelled('1'), cancelled('2')]);
  expect(counts(out)).toEqual([
    ['mailbox', 2],
    ['waitlist', 1],
  ]);
  expect(JSON.stringify(out.queues.send.mock.calls)).not.toMatch(/ada|secret/i);
});

test('while the topic is down the queues get their share, and only once', async () => {
  const out = outlets();
  out.catalog.publish.mockRejectedValueOnce(new Error('SNS is down'));
  const events = [event('1', 'course.changed', { code: 'SQS', title: 'Queues', version: 1 }), cancelled('2')];
  const delivered = new Set();

  await expect(dispatch(out, events, delivered)).rejects.toThrow('SNS is down');
  await dispatch(out, events, delivered);

  expect(counts(out)).toEqual([
    ['mailbox', 1],
    ['waitlist', 1],
  ]);
  expect(out.catalog.publish).toHaveBeenCalledTimes(2);
});
