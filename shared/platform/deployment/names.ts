/** Names that the stacks and the functions must agree on. */
import * as z from 'zod';

export const queueNameSchema = z.object({ name: z.string(), fifo: z.boolean().optional() });
/** A queue by its short name, without the deployment's prefix. */
export type QueueName = z.infer<typeof queueNameSchema>;

/** The relay reads the table's stream, so only this queue's dead-letter queue exists. */
export const RELAY: QueueName = { name: 'relay' };

/** Messages that the relay could not send at once wait here, so that they hold up no others. */
export const RELAY_RETRIES: QueueName = { name: 'relay-retries' };

export const MAIL_CONFIGURATION_SET = 'mail';

export const CATALOG_TOPIC = 'catalog';
export const CATALOG_EVENT_TYPES = [
  'course.changed',
  'course.removed',
  'offering.changed',
  'offering.cancelled',
] as const;

export function deadLettersOf({ name, fifo }: QueueName): QueueName {
  return { name: `${name}-dlq`, fifo };
}

export function withPrefix(prefix: string, { name, fifo }: QueueName): string {
  return `${prefix}${name}${fifo ? '.fifo' : ''}`;
}

export function resourcePrefix(stage: string): string {
  return `course-manager-${stage}-`;
}

export function queueOfArn(arn: string): QueueName {
  const [, name, fifo] = /:course-manager-[a-z0-9]+-([\w-]+)(\.fifo)?$/.exec(arn) ?? [];
  if (name === undefined) throw new Error(`${arn} is not one of our queues`);
  return { name, fifo: fifo !== undefined };
}

export const queueDescriptionSchema = queueNameSchema.extend({
  purpose: z.string(),
  /** The partner that it exists for. */
  partner: z.string().optional(),
  /** The partner that reads it. If absent, one of our own listeners does. */
  readBy: z.string().optional(),
  /** The partner that sends to it. */
  sentBy: z.string().optional(),
  /** The topic it subscribes to. */
  topic: z.string().optional(),
  /** Set for the relay, which has a stream in place of a queue. */
  streamed: z.boolean().optional(),
});
export type QueueDescription = z.infer<typeof queueDescriptionSchema>;

/**
 * The table's indexes. Each is sparse and holds little more than keys, so a change of seat counts writes to none of
 * them. They are only eventually consistent: lists and timers use them, decisions never do.
 */
export const INDEXES = ['list', 'owner', 'due'] as const;
export type IndexName = (typeof INDEXES)[number];

/** The relay's stream filter and the rights of each function go by these. */
export const EVENT_ROW_PREFIX = 'EVENT#';
export const KEYS_PARTITION = 'KEYS';
export const TEMPLATES_PARTITION = 'TEMPLATES';

/**
 * Our own metrics. Their namespace is the deployment's name, and `service` their one dimension. All listeners report
 * under the same one, so that one alarm covers every queue.
 */
export const METRICS = {
  PaymentsNeedingAPerson: { service: 'payments', unit: 'Count' },
  Registrations: { service: 'relay', unit: 'Count' },
  QueuedRequests: { service: 'relay', unit: 'Count' },
  RequestToMail: { service: 'mailer', unit: 'Milliseconds' },
  HeldMails: { service: 'mailer', unit: 'Count' },
  FailingMessages: { service: 'listeners', unit: 'Count' },
  DeadLetters: { service: 'listeners', unit: 'Count' },
  FiledDeadLetters: { service: 'eraser', unit: 'Count' },
} as const;
export type MetricName = keyof typeof METRICS;
