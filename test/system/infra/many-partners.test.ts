import { expect, test, vi } from 'vitest';
import { flowOf } from '../../../cli/flow/graph.ts';
import { problemsOf } from '../../../cli/flow/validate.ts';
import { resourcesOf, synthesized } from './synthesized.ts';

vi.setConfig({ testTimeout: 300_000 });

const partner = (at, more) => ({ name: `partner-with-long-name${at}`, booking: true, certificates: true, ...more });
const times = (length, make) => Array.from({ length }, (_, at) => make(at));
const FIVE = times(5, (at) => `replyqueue0${at}`);
const EVERY_OPTION = {
  payments: { cards: true },
  signIn: {
    name: 'Acme',
    issuer: 'https://login.example.com/a-tenant',
    clientId: 'c'.repeat(80),
    clientSecretName: 'sign-in',
  },
  webhookHosts: times(5, (at) => `hooks${at}.internal.example.com`),
};

/** As IAM counts it, with each reference as long as a table's ARN and the longest region's name. */
function sizeOf(document) {
  const pseudo = { 'AWS::Partition': 'aws', 'AWS::Region': 'ap-southeast-2', 'AWS::AccountId': '123456789012' };
  const resolve = (value) => {
    if (value?.['Fn::Join']) return value['Fn::Join'][1].map(resolve).join('');
    return value?.Ref || value?.['Fn::GetAtt'] || value?.['Fn::ImportValue']
      ? (pseudo[value.Ref] ?? 'x'.repeat(150))
      : value;
  };
  return JSON.stringify(document, (_, value) => resolve(value)).length;
}

function expectWithinLimits(stacks) {
  for (const { template } of stacks) {
    expect(Object.keys(template.Resources).length).toBeLessThan(500);
    expect(JSON.stringify(template, null, 1).length).toBeLessThan(1_000_000);
  }
  for (const { PolicyDocument } of resourcesOf(stacks, 'IAM::ManagedPolicy'))
    expect(sizeOf(PolicyDocument)).toBeLessThan(6144);
  for (const { PolicyDocument } of resourcesOf(stacks, 'IAM::Policy'))
    expect(sizeOf(PolicyDocument)).toBeLessThan(10_240);
  for (const { Environment } of resourcesOf(stacks, 'Lambda::Function')) expect(sizeOf(Environment)).toBeLessThan(4096);
  expect(resourcesOf(stacks, 'CloudWatch::Alarm').length).toBeLessThan(35);
  expect(problemsOf(flowOf(stacks))).toEqual([]);
}

const placesOf = (stacks) =>
  [...resourcesOf(stacks, 'SQS::Queue'), ...resourcesOf(stacks, 'Lambda::EventSourceMapping')].map(
    ({ stack, id }) => `${stack} ${id}`,
  );

test('100 partners stay within the limits of AWS, and none moves when others come, go or change places', () => {
  const hundred = times(100, (at) => partner(at, { webhook: at % 4 === 0, stack: at < 5 ? undefined : `${at % 3}` }));
  const stacks = synthesized(hundred, { ...EVERY_OPTION, nag: true });

  expectWithinLimits(stacks);
  expect(stacks).toHaveLength(7);
  const queues = resourcesOf(stacks, 'SQS::Queue').filter(({ QueueName }) => QueueName.includes('-partner-with'));
  expect(queues).toHaveLength(600);
  // An import would keep the messaging stack from dropping a function with its last partner.
  expect(JSON.stringify(stacks.filter(({ name }) => name.includes('-partners-')))).not.toContain('Fn::ImportValue');

  const few = synthesized([99, 40, 3, 0].map((at) => hundred[at]));
  expect(placesOf(stacks)).toEqual(expect.arrayContaining(placesOf(few)));
});

test('nine long-named partners with five reply queues each fit the messaging stack and the relay’s policy', () => {
  const stacks = synthesized(
    times(9, (at) => partner(at, { replyQueues: FIVE })),
    EVERY_OPTION,
  );
  expect(stacks).toHaveLength(4);
  expectWithinLimits(stacks);
});

test.each([
  ['messaging', times(30, (at) => partner(at))],
  ['partners-b', times(15, (at) => partner(at, { replyQueues: FIVE, stack: 'b' }))],
])('too many for %s are refused, with what to do', (stack, partners) => {
  expect(() => synthesized(partners)).toThrow(new RegExp(`do not fit into \\S+-${stack}: .*\\n.*"stack": "b"`));
});
