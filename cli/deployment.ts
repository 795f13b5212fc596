import { type CloudFormationClient, DescribeStacksCommand, type Stack } from '@aws-sdk/client-cloudformation';
import { GetSecretValueCommand, type SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { resourcePrefix } from '../shared/platform/deployment/names.ts';
import { Failure } from './failure.ts';

/** Undefined when there is no stack of that name. */
export async function describeStack(client: CloudFormationClient, name: string): Promise<Stack | undefined> {
  try {
    const { Stacks } = await client.send(new DescribeStacksCommand({ StackName: name }));
    return Stacks?.find((stack) => stack.StackStatus !== 'DELETE_COMPLETE');
  } catch (error) {
    if (error instanceof Error && error.message.includes('does not exist')) return undefined;
    throw error;
  }
}

export function isSettled(stack: Stack | undefined): boolean {
  return stack?.StackStatus === 'CREATE_COMPLETE' || stack?.StackStatus === 'UPDATE_COMPLETE';
}

export interface Deployment {
  /** Changes only when the data is gone and the stack is created anew. */
  dataStackId: string;
  apiId: string;
  apiStage: string;
  url: string;
  /** Reading it takes a right that someone with a key of their own may lack. */
  readAdminKey(): Promise<string>;
}

/** Reads a stage's addresses from its stacks' outputs. */
export async function readDeployment(
  cloudFormation: CloudFormationClient,
  secrets: SecretsManagerClient,
  stage: string,
): Promise<Deployment> {
  const outputsOf = async (part: string) => {
    const name = resourcePrefix(stage) + part;
    const stack = await describeStack(cloudFormation, name);
    const output = (key: string): string => {
      const value = stack?.Outputs?.find(({ OutputKey }) => OutputKey === key)?.OutputValue;
      if (value) return value;
      throw new Failure('unavailable', `The stack ${name} is not deployed, or has no output ${key}.`);
    };
    return { id: stack?.StackId ?? name, output };
  };
  const [data, api] = await Promise.all([outputsOf('data'), outputsOf('api')]);
  return {
    dataStackId: data.id,
    apiId: api.output('ApiId'),
    apiStage: api.output('ApiStage'),
    url: api.output('Url'),
    async readAdminKey() {
      const secret = await secrets.send(new GetSecretValueCommand({ SecretId: data.output('AdminKeySecretArn') }));
      if (!secret.SecretString) throw new Failure('unavailable', `The secret ${secret.Name} holds no staff key.`);
      return secret.SecretString;
    },
  };
}
