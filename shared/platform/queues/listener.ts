/** Turns a function of one typed message into a Lambda handler that owns the batch, retries and dead letters. */

import {
  BatchProcessor,
  EventType,
  processPartialResponse,
  SqsFifoPartialProcessorAsync,
} from '@aws-lambda-powertools/batch';
import type { Context, SQSBatchResponse, SQSEvent, SQSRecord } from 'aws-lambda';
import * as z from 'zod';
import { deadLettersOf, type QueueName, queueOfArn } from '../deployment/names.ts';
import { describeError, log } from '../monitoring/log.ts';
import { tally } from '../monitoring/metrics.ts';
import { DAY, MINUTE, printable } from '../values/fields.ts';
import { parseJson, parseOrRefuse, Refusal } from '../values/refusal.ts';
import { NotYet, Throttled, Undeliverable } from './failures.ts';
import { type Attributes, type Queues, REASON_ATTRIBUTE } from './queues.ts';
import { pauseSeconds, RETENTION_DAYS, type RetryPolicy } from './retry-policy.ts';

export interface Delivery {
  /** The queue it came from. One function may listen to several. */
  queue: QueueName;
  /** SQS's id. It stays the same when the message is delivered again. */
  messageId: string;
  attributes: Attributes;
  sentAt: string;
  receiveCount: number;
  /** Whether the function still has time to start another transaction. */
  hasTime(): boolean;
}

export interface ListenerOptions<Message> {
  queues: Queues;
  retry: RetryPolicy;
  /** `false` where failures are an outsider's to mend: they would keep the alarm on, and so hide ours. */
  alarm?: boolean;
  /** Parses a body. Throwing a `Refusal` dead-letters the message. */
  read(body: string): Message;
  handle(message: NoInfer<Message>, delivery: Delivery): Promise<void>;
}

export type SqsHandler = (event: SQSEvent, context: Context) => Promise<SQSBatchResponse>;

export function json<Message>(schema: z.ZodType<Message>): (body: string) => Message {
  return (body) => parseOrRefuse(schema, parseJson(body));
}

const SPARE_MS = 10_000;
const MAX_ATTRIBUTES = 10;
const FAILING_AFTER_SECONDS = 10 * MINUTE;
/** An outsider's id may name a person, so only one in the form of ours is logged. */
const tracedSchema = z.object({ correlationid: z.string().regex(/^[0-9a-z-]{1,40}$/) });

function deliveryOf(record: SQSRecord, context: Context): Delivery {
  const attributes = Object.entries(record.messageAttributes).flatMap(([name, { stringValue }]) =>
    stringValue === undefined || stringValue === null ? [] : [[name, stringValue] as const],
  );
  return {
    queue: queueOfArn(record.eventSourceARN),
    messageId: record.messageId,
    attributes: Object.fromEntries(attributes),
    sentAt: new Date(Number(record.attributes.SentTimestamp)).toISOString(),
    receiveCount: Number(record.attributes.ApproximateReceiveCount),
    hasTime: () => context.getRemainingTimeInMillis() > SPARE_MS,
  };
}

function secondsSince(timestamp: string): number {
  return (Date.now() - Number(timestamp)) / 1000;
}

/** SQS leaves a message out of its oldest-message age after three receives, so we must count these ourselves. */
function keepsFailing(error: unknown, { attributes }: SQSRecord): boolean {
  const waitsItsTurn = error instanceof NotYet && !(error instanceof Throttled);
  return !waitsItsTurn && secondsSince(attributes.ApproximateFirstReceiveTimestamp) >= FAILING_AFTER_SECONDS;
}

/** The reason to give up on a message, or undefined to try it again. */
function reasonToGiveUp(error: unknown, { attributes }: SQSRecord, retry: RetryPolicy): string | undefined {
  if (error instanceof Refusal || error instanceof Undeliverable) return error.message;
  const tries = Number(attributes.ApproximateReceiveCount);
  const outOfPatience =
    !(error instanceof NotYet) &&
    tries > 1 &&
    secondsSince(attributes.ApproximateFirstReceiveTimestamp) > retry.patienceSeconds;
  const aboutToBeLost =
    tries >= retry.maxReceives || secondsSince(attributes.SentTimestamp) > (RETENTION_DAYS - 1) * DAY;
  return outOfPatience || aboutToBeLost ? `Gave up after ${tries} tries. ${describeError(error)}` : undefined;
}

export async function deadLetter(
  queues: Queues,
  queue: QueueName,
  { body, group, attributes = {} }: { body: string; group?: string; attributes?: Attributes },
  reason: string,
): Promise<void> {
  const kept = Object.fromEntries(Object.entries(attributes).slice(0, MAX_ATTRIBUTES - 1));
  await queues.send(deadLettersOf(queue), [
    { body, group, attributes: { ...kept, [REASON_ATTRIBUTE]: printable(reason, 1000) } },
  ]);
  tally('DeadLetters');
}

export function listener<Message>(options: ListenerOptions<Message>): SqsHandler {
  const { queues, retry, alarm = true, read, handle } = options;

  async function handleRecord(record: SQSRecord, context: Context): Promise<void> {
    const delivery = deliveryOf(record, context);
    const { queue, messageId, receiveCount } = delivery;
    const trace: Record<string, unknown> = { queue: queue.name, messageId, receiveCount };
    try {
      const message = read(record.body);
      trace.correlationId = tracedSchema.safeParse(message).data?.correlationid;
      await handle(message, delivery);
      log.info('Handled a message', trace);
    } catch (error) {
      if (alarm && keepsFailing(error, record)) tally('FailingMessages');
      const reason = reasonToGiveUp(error, record, retry);
      if (reason !== undefined) {
        await deadLetter(
          queues,
          queue,
          { ...delivery, body: record.body, group: record.attributes.MessageGroupId },
          reason,
        );
        // The reason stays out of the log, because it can quote the message.
        log.error('Dead-lettered a message', trace);
        return;
      }
      const seconds =
        (error instanceof NotYet ? error.seconds : undefined) ?? pauseSeconds(retry, receiveCount, Math.random());
      log.warn('Will try a message again', { ...trace, seconds, cause: describeError(error) });
      await queues.release(queue, record.receiptHandle, seconds);
      throw error;
    }
  }

  return async (event, context) => {
    const tried = new Set<string>();
    const handleOne = (record: SQSRecord): Promise<void> => {
      tried.add(record.messageId);
      return handleRecord(record, context);
    };
    if (!event.Records[0]?.eventSourceARN.endsWith('.fifo')) {
      return processPartialResponse(event, handleOne, new BatchProcessor(EventType.SQS), {
        throwOnFullBatchFailure: false,
      });
    }
    const byGroup = { skipGroupOnError: true, throwOnFullBatchFailure: false };
    const response = await processPartialResponse(event, handleOne, new SqsFifoPartialProcessorAsync(), byGroup);
    // Messages skipped behind a failure would otherwise block their group for the whole visibility timeout.
    const skipped = event.Records.filter(({ messageId }) => !tried.has(messageId));
    await Promise.allSettled(
      skipped.map((record) => queues.release(queueOfArn(record.eventSourceARN), record.receiptHandle, 0)),
    );
    return response;
  };
}
