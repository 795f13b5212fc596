import type { CloudFormationCustomResourceEvent } from 'aws-lambda';
import { describeError } from '../platform/monitoring/log.ts';

/**
 * Runs `install` when the stack is created, and tells CloudFormation how that went. It does not run on an update, so a
 * revoked first key stays revoked. Invoked by hand, with an empty event, it runs again: the way back in after a lockout.
 */
export async function answerCloudFormation(
  event: Partial<CloudFormationCustomResourceEvent>,
  install: () => Promise<void>,
): Promise<void> {
  const { ResponseURL, RequestType, StackId, RequestId, LogicalResourceId } = event;
  if (ResponseURL === undefined) return install();

  let outcome: { Status: string; Reason?: string } = { Status: 'SUCCESS' };
  try {
    if (RequestType === 'Create') await install();
  } catch (error) {
    outcome = { Status: 'FAILED', Reason: describeError(error) };
  }
  const body = JSON.stringify({ ...outcome, PhysicalResourceId: 'first-key', StackId, RequestId, LogicalResourceId });
  // The URL is signed for a request without a content type, which fetch would add to a string.
  const response = await fetch(ResponseURL, { method: 'PUT', body: Buffer.from(body) });
  if (!response.ok) throw new Error(`CloudFormation answered ${response.status}`);
}
