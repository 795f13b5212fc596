import type { Layer } from './faults.ts';
import type { Operation } from './operation.ts';
import { type Answer, jsonAnswer, xmlAnswer } from './wire.ts';

/** An error as the service's protocol spells it. */
export function refusal({ protocol, service }: Operation, status: number, code: string, message: string): Answer {
  const error = `<Code>${code}</Code><Message>${message}</Message>`;
  if (service === 's3') return xmlAnswer(`<Error>${error}</Error>`, status);
  if (protocol === 'form') return xmlAnswer(`<ErrorResponse><Error>${error}</Error></ErrorResponse>`, status);
  return jsonAnswer({ __type: code, message }, status);
}

/** A cancelled transaction, with a reason for each of its items. */
export function cancellation(codes: string[]): Answer {
  return jsonAnswer(
    {
      __type: 'com.amazonaws.dynamodb.v20120810#TransactionCanceledException',
      Message: `Transaction cancelled, please refer cancellation reasons for specific reasons [${codes.join(', ')}]`,
      CancellationReasons: codes.map((Code) => ({ Code })),
    },
    400,
  );
}

const throttling = {
  s3: [503, 'SlowDown', 'Please reduce your request rate.'],
  ses: [400, 'Throttling', 'Maximum sending rate exceeded.'],
  sns: [429, 'Throttled', 'Rate exceeded'],
  sqs: [400, 'RequestThrottled', 'Request is throttled.'],
};

export const refusals: Layer = async ({ request, operation, touches, strikes, random, alreadyCommitted }, next) => {
  if (strikes('outage')) return refusal(operation, 503, 'ServiceUnavailable', 'The service is unavailable.');
  if (operation.action === 'SendRawEmail' && strikes('sendingPaused'))
    return refusal(operation, 400, 'MessageRejected', 'Sending paused for this account.');
  if (operation.action === 'SendRawEmail' && strikes('mailRefused'))
    return refusal(operation, 400, 'MessageRejected', 'Email address is not verified.');
  if (!strikes('throttle')) return next(request);
  // A throttled item cancels its transaction, which the SDK does not retry. A throttled account is retried.
  if (operation.input.TransactItems && !alreadyCommitted && random() < 0.5) {
    const hot = Math.floor(random() * touches.length);
    return cancellation(touches.map((_, index) => (index === hot ? 'ThrottlingError' : 'None')));
  }
  const [status, code, message] = throttling[operation.service] ?? [400, 'ThrottlingException', 'Rate exceeded'];
  return refusal(operation, status, code, message);
};
