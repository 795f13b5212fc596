import { execFile } from 'node:child_process';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, test } from 'vitest';
import { readAssembly } from '../../../cli/assembly.ts';
import { flowOf } from '../../../cli/flow/graph.ts';
import { problemsOf } from '../../../cli/flow/validate.ts';
import { withoutAws } from '../../../cli/local/isolation.ts';
import { installPythonTools } from '../../../cli/local/python.ts';
import { PINNED, statefulIn } from '../../released/logical-ids.ts';
import { synthesized } from './synthesized.ts';

const run = promisify(execFile);
const folder = await mkdtemp(join(tmpdir(), 'course-manager-templates-'));
afterAll(() => rm(folder, { recursive: true, force: true }));

// As on a fresh clone: the sample settings and no credentials. It fails on any finding of cdk-nag.
const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY, CDK_DEFAULT_ACCOUNT, ...noCredentials } = withoutAws();
const sample = join(folder, 'sample');
await run('node_modules/.bin/cdk', ['synth', '--quiet', '--no-notices', '--output', sample], {
  env: { ...noCredentials, HOME: folder },
});
const stacks = await readAssembly(sample);

const resourcesIn = (some) =>
  some.flatMap(({ name, template }) =>
    Object.entries(template.Resources).map(([id, resource]) => ({ stack: name, id, ...resource })),
  );
const all = (type, some = stacks) => resourcesIn(some).filter(({ Type }) => Type === `AWS::${type}`);
const byId = (id) => resourcesIn(stacks).find((resource) => resource.id === id);
const actionsOf = (functionName) => {
  const role = all('Lambda::Function').find(
    ({ Properties }) => Properties.FunctionName === `course-manager-main-${functionName}`,
  ).Properties.Role['Fn::GetAtt'][0];
  return all('IAM::Policy')
    .filter(({ Properties }) => Properties.Roles[0].Ref === role)
    .flatMap(({ Properties }) => Properties.PolicyDocument.Statement)
    .flatMap(({ Effect, Action }) => (Effect === 'Allow' ? Action : []));
};

test('cfn-lint finds nothing', async () => {
  const bin = await installPythonTools(['cfn-lint==1.64.0']);
  const templates = (await readdir(sample)).filter((name) => name.endsWith('.template.json'));
  expect(templates).toHaveLength(4);
  // W3005: the CDK states a function's dependency on its role both by reference and by DependsOn.
  const options = ['--ignore-checks', 'W3005', '--regions', 'us-east-1', '--template', ...templates];
  const { stdout } = await run(join(bin, 'cfn-lint'), options, { cwd: sample, env: withoutAws() }).catch((error) => ({
    stdout: error.stdout + error.stderr,
  }));
  expect(stdout).toBe('');
}, 300_000);

test('stateful resources keep their logical ids, because a new id would replace them', () => {
  // Payments are off in the sample settings.
  expect(statefulIn(stacks)).toEqual(PINNED.filter((line) => !/payments|stripe/i.test(line)));
});

test('the table, the bucket and the first key outlive their stack', () => {
  expect(all('DynamoDB::Table')).toMatchObject([
    {
      Properties: {
        DeletionProtectionEnabled: true,
        PointInTimeRecoverySpecification: { PointInTimeRecoveryEnabled: true },
      },
    },
  ]);
  const holders = ['DynamoDB::Table', 'S3::Bucket', 'SecretsManager::Secret'].flatMap((type) => all(type));
  // An upload is in the import bucket only until the importer takes it.
  for (const resource of holders.filter(({ id }) => !id.startsWith('ImportBucket'))) {
    expect(resource).toMatchObject({
      stack: 'course-manager-main-data',
      DeletionPolicy: 'Retain',
      UpdateReplacePolicy: 'Retain',
    });
  }
});

test('every queue is encrypted and TLS only, and has or is a dead-letter queue', () => {
  for (const { id, Properties } of all('SQS::Queue')) {
    expect(Properties.SqsManagedSseEnabled).toBe(true);
    const { PolicyDocument } = all('SQS::QueuePolicy').find(
      (policy) => policy.Properties.Queues[0].Ref === id,
    ).Properties;
    expect(PolicyDocument.Statement).toContainEqual(
      expect.objectContaining({ Effect: 'Deny', Condition: { Bool: { 'aws:SecureTransport': 'false' } } }),
    );
    if (!Properties.QueueName.includes('-dlq')) expect(Properties.RedrivePolicy.deadLetterTargetArn).toBeDefined();
  }
});

test('every listener reports partial failures, and hides a message for six times its timeout', () => {
  const listeners = all('Lambda::EventSourceMapping').filter(({ Properties }) => !Properties.StartingPosition);
  expect(listeners.length).toBeGreaterThan(4);
  for (const { Properties } of listeners) {
    expect(Properties.FunctionResponseTypes).toEqual(['ReportBatchItemFailures']);
    expect(byId(Properties.EventSourceArn['Fn::GetAtt'][0]).Properties.VisibilityTimeout).toBe(
      6 * byId(Properties.FunctionName.Ref).Properties.Timeout,
    );
  }
});

test('every function runs Node 24 on arm64 with logs that expire, and the API is throttled', () => {
  for (const { Properties } of all('Lambda::Function')) {
    expect(Properties).toMatchObject({ Runtime: 'nodejs24.x', Architectures: ['arm64'] });
    expect(byId(Properties.LoggingConfig.LogGroup.Ref).Properties.RetentionInDays).toBe(30);
  }
  expect(all('ApiGateway::Stage')[0].Properties.MethodSettings).toMatchObject(
    // The stage, and the two ways to register.
    Array(3).fill({ ThrottlingRateLimit: 200, ThrottlingBurstLimit: 500 }),
  );
});

test('no function may scan, and those that serve the public may not touch a queue, a secret or SES', () => {
  expect(JSON.stringify(all('IAM::Policy'))).not.toMatch(/dynamodb:(Scan|\*)/);
  expect(actionsOf('staff')).toContain('sqs:PurgeQueue');
  expect(
    ['public', 'register'].flatMap(actionsOf).filter((action) => /^(sqs|secretsmanager|ses):/.test(action)),
  ).toEqual([]);
});

test('the alarms and the runbook’s headings match, and the dashboard shows every alarm', async () => {
  const names = all('CloudWatch::Alarm').map(({ Properties }) => Properties.AlarmName);
  const headings = (await readFile('docs/runbook.md', 'utf8')).match(/(?<=^### )[a-z-]+$/gm);
  expect(new Set(names.map((name) => name.replace(/^course-manager-main-|\/.*/g, '')))).toEqual(
    // Payments are off in the sample settings.
    new Set(headings.filter((heading) => heading !== 'payments-need-a-person')),
  );
  for (const name of names) expect(JSON.stringify(all('CloudWatch::Dashboard'))).toContain(name);
});

test('the flow is sound', () => {
  expect(problemsOf(flowOf(stacks))).toEqual([]);
});

describe('with other settings', async () => {
  const settings = JSON.parse(await readFile('course-manager.json', 'utf8'));

  test('a real account with the sample sender stops at once, and says what to set', async () => {
    const env = { ...noCredentials, CDK_DEFAULT_ACCOUNT: '123456789012', CDK_OUTDIR: join(folder, 'refused') };
    await expect(run(process.execPath, ['--import', 'tsx', 'infra/app.ts'], { env })).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^The sender is still the sample address.*\nSet sender.address.*123456789012\.\n$/),
    });
  });

  test('a partner’s account may read its queue alone, a restored table takes the place of the first, and a deployed stack can be updated', async () => {
    const streamArn = 'arn:aws:dynamodb:us-east-1:123456789012:table/restored/stream/2041-01-01T00:00:00.000';
    const partners = [
      { name: 'acme', account: '210987654321' },
      { name: 'reseller', webhook: true },
    ];
    const changed = synthesized(partners, {
      ...settings,
      partners,
      restoredTable: { streamArn },
      publicUrl: 'https://courses.example.com',
    });

    const granted = all('SQS::QueuePolicy', changed).filter((policy) =>
      JSON.stringify(policy).includes('210987654321'),
    );
    expect(granted.map(({ Properties }) => Properties.Queues[0].Ref)).toEqual([
      expect.stringMatching(/^queueacmeQueue/),
    ]);
    expect(
      JSON.stringify(
        granted[0].Properties.PolicyDocument.Statement.find((statement) => statement.Principal.AWS?.['Fn::Join'])
          .Action,
      ),
    ).not.toMatch(/Send|Purge/);

    expect(
      new Set(
        all('Lambda::Function', changed).flatMap(({ Properties }) => Properties.Environment.Variables.TABLE_NAME ?? []),
      ),
    ).toEqual(new Set(['restored']));
    expect(all('Lambda::EventSourceMapping', changed).map(({ Properties }) => Properties.EventSourceArn)).toContain(
      streamArn,
    );

    // CloudFormation drops no export that is in use, and creates no resource under a name that is taken.
    const exportsOf = (some) => some.flatMap(({ template }) => Object.keys(template.Outputs ?? {})).sort();
    expect(exportsOf(changed)).toEqual(exportsOf(stacks));
    const idsByName = (some) =>
      new Map(
        resourcesIn(some).flatMap(({ id, Type, Properties: { QueueName, AlarmName, FunctionName } = {} }) => {
          const name = QueueName ?? AlarmName ?? (Type === 'AWS::Lambda::Function' && FunctionName);
          return name ? [[name, id]] : [];
        }),
      );
    const before = idsByName(stacks);
    expect([...idsByName(changed)].filter(([name, id]) => before.has(name) && before.get(name) !== id)).toEqual([]);
  }, 300_000);
});
