import { MessageRejected, SESClient, SESServiceException, SendRawEmailCommand } from '@aws-sdk/client-ses';
import type { Post } from '../mail/post.ts';
import { tally } from '../monitoring/metrics.ts';
import { NotYet, Throttled, Undeliverable } from '../queues/failures.ts';
import { HOUR, MINUTE } from '../values/fields.ts';
import { clientConfig } from './client-config.ts';

/** A paused account can answer `MessageRejected`, as a bad mail does. Only the text tells them apart. */
const PAUSED = /\bsending\b.*\s(paused|suspended|disabled)\b|SendingPaused/i;
/** At this pace the 1,000 receives that SQS allows outlast the 14 days for which it keeps a message. */
const PAUSED_SECONDS = 20 * MINUTE;

/** No mail at all leaves until a person, or the next day, changes something. */
function held(reason: string, seconds: number): NotYet {
  tally('HeldMails');
  return new NotYet(reason, seconds);
}

function classify(error: unknown): unknown {
  if (!(error instanceof SESServiceException)) return error;
  // SES quotes addresses, and a student chooses theirs.
  const text = `${error.name} ${error.message.replace(/\S+@\S+/g, '')}`;
  if (PAUSED.test(text)) return held(`SES has paused sending: ${error.message}`, PAUSED_SECONDS);
  if (error.name.startsWith('Throttling')) {
    const reason = `SES is throttling: ${error.message}`;
    return /daily/i.test(text) ? held(reason, HOUR) : new Throttled(reason);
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
