import { MessageRejected, SESClient, SESServiceException, SendRawEmailCommand } from '@aws-sdk/client-ses';
import type { Post } from '../mail/post.ts';
import { NotYet, Undeliverable } from '../queues/failures.ts';
import { HOUR } from '../values/fields.ts';
import { clientConfig } from './client-config.ts';

function classify(error: unknown): unknown {
  if (!(error instanceof SESServiceException)) return error;
  if (error.name.startsWith('Throttling')) {
    return new NotYet(`SES is throttling: ${error.message}`, /daily/i.test(error.message) ? HOUR : undefined);
  }
  if (error instanceof MessageRejected || error.name === 'InvalidParameterValue') {
    return new Undeliverable(`SES refused the mail: ${error.message}`);
  }
  return error;
}

export function openPost(ConfigurationSetName: string): Post {
  // SES has no idempotency token, so the SDK must not repeat a call whose answer was lost.
  const client = new SESClient({ ...clientConfig, maxAttempts: 1 });
  return {
    async send({ from, to, mime, tags }) {
      try {
        await client.send(
          new SendRawEmailCommand({
            Source: from,
            Destinations: [to],
            RawMessage: { Data: mime },
            ConfigurationSetName,
            Tags: Object.entries(tags).map(([Name, Value]) => ({ Name, Value })),
          }),
        );
      } catch (error) {
        throw classify(error);
      }
    },
  };
}
