/** Each alarm's definition, evaluated minute by minute against what a fault emits. Ours come from the real code. */
import {
  AccountSendingPausedException,
  ConfigurationSetSendingPausedException,
  MessageRejected,
  SESClient,
  SESServiceException,
} from '@aws-sdk/client-ses';
import { afterAll, afterEach, beforeEach, expect, test, vi } from 'vitest';
import { sweep } from '../../../shared/payments/settle-account.ts';
import * as expiry from '../../../shared/personal-data/expire.ts';
import * as holdings from '../../../shared/personal-data/holdings.ts';
import { upkeep } from '../../../shared/personal-data/upkeep.ts';
import { openPost } from '../../../shared/platform/aws/ses-post.ts';
import { listener } from '../../../shared/platform/queues/listener.ts';
import { PATIENT } from '../../../shared/platform/queues/retry-policy.ts';
import { resourcesOf, synthesized } from './synthesized.ts';

const MINUTE = 60_000;
const PREFIX = 'course-manager-longeststage-';
const stacks = synthesized([{ name: 'acme', booking: true, webhook: true }], { payments: {} });
const alarms = resourcesOf(stacks, 'CloudWatch::Alarm');
const functions = resourcesOf(stacks, 'Lambda::Function');
const queues = resourcesOf(stacks, 'SQS::Queue');
const nameOf = ({ AlarmName }) => AlarmName.replace(PREFIX, '');
const physical = (value) =>
  functions.find(({ id }) => id === value.Ref)?.FunctionName ??
  queues.find(({ id }) => id === value['Fn::GetAtt']?.[0])?.QueueName ??
  value;

let points = [];
const emit = (metric, dimensions, value, minute) => points.push({ metric, dimensions, value, minute });
const fired = new Set();

beforeEach(() => {
  points = [];
  vi.setSystemTime(0);
  vi.spyOn(Math, 'random').mockReturnValue(1);
  vi.stubEnv('POWERTOOLS_METRICS_NAMESPACE', functions[0].Environment.Variables.POWERTOOLS_METRICS_NAMESPACE);
  vi.stubEnv('POWERTOOLS_METRICS_DISABLED', 'false');
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  vi.spyOn(process.stdout, 'write').mockImplementation((line) => {
    const logged = JSON.parse(line);
    for (const { Namespace, Dimensions, Metrics } of logged._aws?.CloudWatchMetrics ?? []) {
      const dimensions = Object.fromEntries(Dimensions[0].map((name) => [name, logged[name]]));
      for (const { Name } of Metrics) emit(`${Namespace} ${Name}`, dimensions, logged[Name], Date.now() / MINUTE);
    }
    return true;
  });
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});
afterAll(() =>
  expect(
    alarms.map(nameOf).filter((name) => !fired.has(name)),
    'alarms that no test saw',
  ).toEqual([]),
);

/** The minutes at which each alarm that fired changed its state: on, off, on… */
function changes() {
  const found = {};
  for (const alarm of alarms) {
    expect(alarm).toMatchObject({
      EvaluationPeriods: 1,
      TreatMissingData: 'notBreaching',
      ComparisonOperator: 'GreaterThanOrEqualToThreshold',
    });
    const watched = JSON.stringify(
      Object.fromEntries((alarm.Dimensions ?? []).map(({ Name, Value }) => [Name, physical(Value)])),
    );
    const own = points.filter(
      ({ metric, dimensions }) =>
        metric === `${alarm.Namespace} ${alarm.MetricName}` && JSON.stringify(dimensions) === watched,
    );
    const period = alarm.Period / 60;
    const statistic = { Sum: (values) => values.reduce((a, b) => a + b), Maximum: (values) => Math.max(...values) }[
      alarm.Statistic
    ];
    let isOn = false;
    for (let now = 0; own.length > 0 && now < 48 * 60; now += 1) {
      // Where data is missing, CloudWatch looks further back before it treats it as such.
      const values = [0, 1, 2]
        .map((back) =>
          own.filter(({ minute }) => Math.floor((now - minute) / period) === back).map(({ value }) => value),
        )
        .find((some) => some.length > 0);
      if (isOn === (values !== undefined && statistic(values) >= alarm.Threshold)) continue;
      isOn = !isOn;
      found[nameOf(alarm)] = [...(found[nameOf(alarm)] ?? []), now];
      fired.add(nameOf(alarm));
    }
  }
  return found;
}

/** One mail goes round the real listener, as SQS would bring it back, while SES answers with `error`. */
async function mailMeets(error, minutes) {
  vi.spyOn(SESClient.prototype, 'send').mockImplementation(async () => {
    if (Date.now() < minutes * MINUTE) throw error;
  });
  const sqs = { send: vi.fn(async () => {}), release: vi.fn(async () => {}) };
  const handle = () => openPost('set').send({ tags: {} });
  const mailer = listener({ queues: sqs, retry: PATIENT, read: String, handle });
  for (let tries = 1; ; tries += 1) {
    const attributes = {
      ApproximateReceiveCount: `${tries}`,
      SentTimestamp: '0',
      ApproximateFirstReceiveTimestamp: '0',
    };
    const record = {
      messageId: 'm',
      body: '',
      messageAttributes: {},
      attributes,
      eventSourceARN: `arn:${PREFIX}mailbox`,
    };
    const { batchItemFailures } = await mailer({ Records: [record] }, {});
    if (batchItemFailures.length === 0) return sqs.send.mock.calls.length > 0 ? 'dead-lettered' : 'sent';
    vi.setSystemTime(Date.now() + sqs.release.mock.lastCall[2] * 1000);
  }
}

const between = (least, most) => expect.toSatisfy((minute) => minute >= least && minute <= most);
const throttling = (message) => new SESServiceException({ name: 'Throttling', message });

test.each([
  ['an outage', new Error('socket hang up')],
  ['throttling', throttling('Maximum sending rate exceeded.')],
])('five hours of %s keep one alarm on, and then the mail goes out', async (_, error) => {
  expect(await mailMeets(error, 300)).toBe('sent');
  expect(changes()).toEqual({ 'failing-messages': [between(10, 20), between(300, 345)] });
});

test('a hiccup wakes nobody', async () => {
  expect(await mailMeets(new Error('socket hang up'), 5)).toBe('sent');
  expect(changes()).toEqual({});
});

test.each([
  new MessageRejected({
    message:
      'Sending paused for this account. For more information, please check the inbox of the email address associated with your AWS account.',
  }),
  new MessageRejected({ message: 'Sending suspended for this account.' }),
  new AccountSendingPausedException({ message: '' }),
  new ConfigurationSetSendingPausedException({ message: 'Sending is disabled for the configuration set.' }),
  throttling('Daily message quota exceeded.'),
])('mail waits for longer than its patience, with an alarm, on $name: $message', async (error) => {
  expect(await mailMeets(error, 30 * 60)).toBe('sent');
  expect(changes()).toEqual({ 'mail-held': [0, between(30 * 60, 34 * 60)] });
});

test('a refused mail is a dead letter, whatever its address says', async () => {
  const message = 'Email address is not verified. These identities failed the check: SendingPaused@example.com';
  expect(await mailMeets(new MessageRejected({ message }), 1)).toBe('dead-lettered');
  expect(changes()).toEqual({ 'dead-letters': [0, between(15, 45)] });
});

test('filed dead letters keep their alarm on until the upkeep finds none', async () => {
  vi.spyOn(expiry, 'expire').mockResolvedValue();
  vi.spyOn(holdings, 'fileAllDeadLetters').mockResolvedValue();
  for (const [run, filed] of [0, 2, 2, 0, 0, 0, 0, 0].entries()) {
    vi.setSystemTime(run * 360 * MINUTE);
    await upkeep({ allQueues: [{ name: 'mailbox' }], store: { table: { count: async () => filed } } }, {}, () => true);
  }
  expect(changes()).toEqual({ 'unrepaired-dead-letters': [360, 720 + 7 * 60] });
});

test('a payment that needs a person keeps its alarm on until the sweep finds none', async () => {
  for (let minute = 0; minute < 240; minute += 10) {
    vi.setSystemTime(minute * MINUTE);
    const count = async () => Number(minute >= 30 && minute < 120);
    const table = { get: async () => undefined, queryIndex: async () => ({ items: [] }), count };
    await sweep({ store: { table, now: () => new Date().toISOString() } }, {}, () => true);
  }
  expect(changes()).toEqual({ 'payments-need-a-person': [30, between(120, 135)] });
});

const listened = resourcesOf(stacks, 'Lambda::EventSourceMapping').flatMap(({ EventSourceArn, FunctionName }) => {
  const queue = queues.find(({ id }) => id === EventSourceArn['Fn::GetAtt']?.[0]);
  return queue ? { ...queue, reader: physical(FunctionName) } : [];
});

test.each(listened)('a reader that dies on every message of $QueueName for three hours sets off an alarm', (queue) => {
  const { QueueName, FifoQueue, VisibilityTimeout, reader } = queue;
  const comesBackAfter = VisibilityTimeout / 60;
  for (let minute = 0; minute < 180; minute += 1) {
    if (minute % comesBackAfter === 0) emit('AWS/Lambda Errors', { FunctionName: reader }, 1, minute);
    const isLeftOut = !FifoQueue && minute >= 2 * comesBackAfter;
    emit('AWS/SQS ApproximateAgeOfOldestMessage', { QueueName }, isLeftOut ? 0 : minute * 60, minute);
  }
  expect(Object.values(changes())).toContainEqual([between(0, 60), between(180, 240)]);
});

const ageOf = (QueueName) => ['AWS/SQS ApproximateAgeOfOldestMessage', { QueueName }, (minute) => minute * 60, 0];
test.each([
  ['relay-lag', 'AWS/Lambda IteratorAge', { FunctionName: `${PREFIX}relay` }, (minute) => minute * MINUTE, 200],
  ['api-errors', 'AWS/ApiGateway 5XXError', { ApiName: `${PREFIX}api` }, () => 1, 0],
  ['clock-errors', 'AWS/Lambda Errors', { FunctionName: `${PREFIX}clock` }, () => 1, 0],
  ['bounce-rate', 'AWS/SES Reputation.BounceRate', {}, () => 0.03, 0.01],
  ['complaint-rate', 'AWS/SES Reputation.ComplaintRate', {}, () => 0.0006, 0.0001],
  ...alarms
    .filter((alarm) => nameOf(alarm).startsWith('old-messages/'))
    .map((alarm) => [nameOf(alarm), ...ageOf(physical(alarm.Dimensions[0].Value))]),
])('%s fires on two bad hours, and clears', (name, metric, dimensions, bad, usual) => {
  for (let minute = 0; minute < 240; minute += 1) emit(metric, dimensions, minute < 120 ? bad(minute) : usual, minute);
  expect(changes()).toEqual({ [name]: [between(0, 60), between(120, 180)] });
});
