import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InvokeCommand, LambdaClient } from '@aws-sdk/client-lambda';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { emulatorClientConfig } from '../../../cli/local/isolation.ts';
import { KEYS_PARTITION } from '../../../shared/platform/deployment/names.ts';
import { callerName, deployedFunctions } from '../../support/aws-proxy/functions.ts';
import { stack, staff } from '../../support/stack.ts';
import { allows, deployedRoles } from './denied-calls.ts';

const functions = await deployedFunctions(stack.awsEndpoint);
const roles = await deployedRoles(stack.awsEndpoint);
const deployed = (name) => functions.find((candidate) => callerName(candidate) === name);
const arn = (service, resource) => `arn:aws:${service}:us-east-1:000000000000:${resource}`;
const table = arn('dynamodb', `table/${deployed('register').Environment.Variables.TABLE_NAME}`);
const mailbox = arn('sqs', stack.queues.mailbox.split('/').at(-1));

test.for([
  ['purge the mailbox', { action: 'sqs:PurgeQueue', resource: mailbox }, ['staff']],
  ['scan the table', { action: 'dynamodb:Scan', resource: table }, []],
  [
    'write a staff key',
    { action: 'dynamodb:PutItem', resource: table, context: { 'dynamodb:LeadingKeys': [KEYS_PARTITION] } },
    ['first-key', 'staff'],
  ],
  [
    'write a staff key in a batch',
    { action: 'dynamodb:BatchWriteItem', resource: table, context: { 'dynamodb:LeadingKeys': [KEYS_PARTITION] } },
    [],
  ],
])('which functions may %s', async ([, access, expected]) => {
  const allowed = [];
  for (const [name, role] of roles) if (await allows(role, access)) allowed.push(name);
  expect(allowed.sort()).toEqual(expected);
});

/** What a function's reachable code asks of the table beyond plain reads and writes. */
async function rareCallsOf(name) {
  const { outputFiles } = await build({
    entryPoints: [`functions/${name}/handler.ts`],
    loader: { '.css': 'text' },
    ...{ bundle: true, packages: 'external', format: 'esm', write: false },
  });
  const code = outputFiles[0].text;
  const indexes = [...code.matchAll(/(?:Index|\.count)\(.*?"(list|owner|due)"/g)].map(([, index]) => index);
  return [
    ...[...new Set(indexes)].map((index) => ({ action: 'dynamodb:Query', resource: `${table}/index/${index}` })),
    ...(/await \w+\.writeEach\(/.test(code) ? [{ action: 'dynamodb:BatchWriteItem', resource: table }] : []),
    ...(code.includes('action: "check"') ? [{ action: 'dynamodb:ConditionCheckItem', resource: table }] : []),
  ];
}

// The recorded calls show only the paths that some test takes.
test('a function may query each index that its code names, and make its checks and batches', async () => {
  const verdicts = [];
  for (const [name, role] of roles) {
    for (const access of await rareCallsOf(name)) verdicts.push({ name, ...access, may: await allows(role, access) });
  }
  expect(verdicts.length).toBeGreaterThan(15);
  expect(verdicts.filter(({ may }) => !may)).toEqual([]);
});

// It ran during the deploy, before the recording began. This run puts its calls before the rights check.
test('installing the first key again leaves it working', async () => {
  const lambda = new LambdaClient(emulatorClientConfig(stack.awsEndpoint));
  const { FunctionName } = deployed('first-key');
  expect((await lambda.send(new InvokeCommand({ FunctionName, Payload: '{}' }))).FunctionError).toBeUndefined();
  expect((await staff('GET', '/v1/keys')).status).toBe(200);
  // A stack that was started by hand records nothing.
  if (process.env.COURSE_MANAGER_TEST_HOME || process.env.COURSE_MANAGER_EMULATOR) return;
  expect(await readFile(join(stack.home, 'calls.jsonl'), 'utf8')).toContain('{"caller":"first-key"');
});
