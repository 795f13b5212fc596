import { PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { prefix } from './outputs.ts';
import { stack } from './stack.ts';

/** The emulator sends no bounces or complaints, so this publishes one where SES would. */
export function publishAsSes(event) {
  const TopicArn = `arn:aws:sns:us-east-1:000000000000:${prefix}mail-events`;
  const sns = new SNSClient(emulatorClientConfig(stack.awsEndpoint));
  return sns.send(new PublishCommand({ TopicArn, Message: JSON.stringify(event) }));
}
