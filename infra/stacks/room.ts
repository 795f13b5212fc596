import { CfnResource, type Stack } from 'aws-cdk-lib';
import { SettingsError } from '../settings-file.ts';

/** CloudFormation's 500, less the CDK's own metadata. */
const MAX_RESOURCES = 499;

/** Only partners can fill a stack. The CDK would refuse it too, but without saying what to do. */
export function refuseIfOverfull(stack: Stack): void {
  const count = stack.node.findAll().filter((child) => CfnResource.isCfnResource(child)).length;
  if (count <= MAX_RESOURCES) return;
  throw new SettingsError(
    [
      `The partners do not fit into ${stack.stackName}: it would have ${count} resources, and holds ${MAX_RESOURCES}.`,
      'Give the partners that you are adding a new stack, such as "stack": "b". One holds 35 partners that book, or 14 with five reply queues each.',
      'Leave those that are deployed where they are: moving a partner deletes its queues.',
    ].join('\n'),
  );
}
