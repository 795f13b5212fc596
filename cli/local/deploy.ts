import { mkdtemp, rm } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CloudFormationClient, GetTemplateCommand } from '@aws-sdk/client-cloudformation';
import { SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { SESClient, VerifyEmailIdentityCommand } from '@aws-sdk/client-ses';
import { resourcePrefix } from '../../shared/platform/deployment/names.ts';
import type { Settings } from '../../shared/platform/deployment/settings.ts';
import { asciiAddress } from '../../shared/platform/values/fields.ts';
import type { SynthesizedStack } from '../assembly.ts';
import { type Deployment, describeStack, isSettled, readDeployment } from '../deployment.ts';
import { run } from '../run.ts';
import { emulatorClientConfig, localAccount, localEnvironment, withoutAws } from './isolation.ts';

export interface DeployTarget {
  endpoint: string;
  signal?: AbortSignal;
  onProgress?: (step: string) => void;
}

export interface LocalDeployment extends Deployment {
  /** Each queue's URL by its short name, dead-letter queues left out. */
  queues: Record<string, string>;
}

async function cdk({ endpoint, signal }: DeployTarget, command: string, ...args: string[]): Promise<void> {
  const executable = createRequire(import.meta.url).resolve('aws-cdk/bin/cdk');
  // An empty home and working directory, because a .cdk.json or cdk.json there could name a real profile.
  const scratch = await mkdtemp(join(tmpdir(), 'course-manager-cdk-'));
  const env = {
    ...withoutAws(),
    HOME: scratch,
    CDK_HOME: scratch,
    CDK_DISABLE_VERSION_CHECK: 'true',
    AWS_ENDPOINT_URL: endpoint,
    AWS_ENDPOINT_URL_S3: endpoint,
    CDK_S3_FORCE_PATH_STYLE: 'true',
  };
  try {
    await run(`cdk ${command} failed:`, [process.execPath, executable, command, ...args, '--no-notices'], {
      cwd: scratch,
      env,
      signal,
    });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

export async function bootstrap(target: DeployTarget): Promise<void> {
  const client = new CloudFormationClient(emulatorClientConfig(target.endpoint));
  if (isSettled(await describeStack(client, 'CDKToolkit'))) return;
  target.onProgress?.('Running cdk bootstrap');
  await cdk(target, 'bootstrap', localEnvironment);
}

async function isCurrent(client: CloudFormationClient, { name, template }: SynthesizedStack): Promise<boolean> {
  if (!isSettled(await describeStack(client, name))) return false;
  const { TemplateBody } = await client.send(new GetTemplateCommand({ StackName: name }));
  return TemplateBody?.startsWith('{') === true && isDeepStrictEqual(JSON.parse(TemplateBody), template);
}

function queueUrls(endpoint: string, stage: string, stacks: SynthesizedStack[]): Record<string, string> {
  const queues: Record<string, string> = {};
  for (const { Type, Properties } of stacks.flatMap(({ template }) => Object.values(template.Resources))) {
    const fullName = Properties?.QueueName;
    if (Type !== 'AWS::SQS::Queue' || typeof fullName !== 'string') continue;
    const name = fullName.replace(resourcePrefix(stage), '').replace(/\.fifo$/, '');
    if (!name.endsWith('-dlq')) queues[name] = `${endpoint}/${localAccount}/${fullName}`;
  }
  return queues;
}

/** Deploys the stacks whose templates differ from what the emulator holds. */
export async function deploy(
  target: DeployTarget,
  app: { assemblyDir: string; stacks: SynthesizedStack[]; settings: Settings },
): Promise<LocalDeployment> {
  const { assemblyDir, stacks, settings } = app;
  const config = () => emulatorClientConfig(target.endpoint);
  const cloudFormation = new CloudFormationClient(config());
  const changed: string[] = [];
  for (const stack of stacks) if (!(await isCurrent(cloudFormation, stack))) changed.push(stack.path);
  if (changed.length > 0) {
    target.onProgress?.(`Running cdk deploy for ${changed.length} of ${stacks.length} stacks`);
    const options = ['--exclusively', '--method=direct', '--concurrency=4', '--require-approval=never'];
    await cdk(target, 'deploy', ...changed, `--app=${assemblyDir}`, ...options);
  }
  // Emulators refuse an unverified sender, as SES does, but verify one on request.
  await new SESClient(config()).send(
    new VerifyEmailIdentityCommand({ EmailAddress: asciiAddress(settings.sender.address) }),
  );
  const deployment = await readDeployment(cloudFormation, new SecretsManagerClient(config()), settings.stage);
  return { ...deployment, queues: queueUrls(target.endpoint, settings.stage, stacks) };
}
