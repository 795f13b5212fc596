import { CloudFormationClient } from '@aws-sdk/client-cloudformation';
import { describeStack } from '../../cli/deployment.ts';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { stack } from './stack.ts';

/** What the names of the deployed stack's resources start with. A bare emulator has none. */
export const prefix = /[^/]+(?=mailbox$)/.exec(stack.queues?.mailbox)?.[0];

export async function outputOf(part, key) {
  const client = new CloudFormationClient(emulatorClientConfig(stack.awsEndpoint));
  const { Outputs } = await describeStack(client, `${prefix}${part}`);
  return Outputs.find(({ OutputKey }) => OutputKey === key).OutputValue;
}
