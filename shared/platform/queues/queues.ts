/** The ports to SQS and SNS. */
import type { QueueName } from '../deployment/names.ts';

export type Attributes = Record<string, string>;

export interface Outgoing {
  body: string;
  attributes?: Attributes;
  /** Required by a FIFO queue. */
  group?: string;
  delaySeconds?: number;
}

export interface Received {
  id: string;
  receipt: string;
  body: string;
  attributes: Attributes;
  group?: string;
  sentAt: string;
  receiveCount: number;
}

export interface Depth {
  waiting: number;
  inFlight: number;
}

export interface Queues {
  /** Resolves only when SQS has taken every message. */
  send(queue: QueueName, messages: Outgoing[]): Promise<void>;
  receive(queue: QueueName, hideSeconds: number): Promise<Received[]>;
  /** Makes a received message visible again after this many seconds. */
  release(queue: QueueName, receipt: string, afterSeconds: number): Promise<void>;
  delete(queue: QueueName, receipt: string): Promise<void>;
  depth(queue: QueueName): Promise<Depth>;
  purge(queue: QueueName): Promise<void>;
}

export interface Publication {
  body: string;
  /** What subscriptions filter on. */
  attributes: Record<string, string[]>;
}

export interface Topic {
  /** Resolves only when SNS has taken every message. */
  publish(messages: Publication[]): Promise<void>;
}

/** The largest message that any of our queues takes, and that a filed dead letter can hold. */
export const MAX_MESSAGE_BYTES = 256 * 1024;

/** How often a partner may receive a message from its queue before SQS dead-letters it. */
export const PARTNER_MAX_RECEIVES = 50;

/** The attribute in which a listener tells why it dead-lettered a message. */
export const REASON_ATTRIBUTE = 'dead-letter-reason';
