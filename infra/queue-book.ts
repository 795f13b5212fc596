import { Aws } from 'aws-cdk-lib';
import { Grant, type IGrantable } from 'aws-cdk-lib/aws-iam';
import type { Construct } from 'constructs';
import { type QueueDescription, type QueueName, withPrefix } from '../shared/platform/deployment/names.ts';
import { acceptFinding } from './accept-finding.ts';
import { SettingsError } from './settings-file.ts';

/** A role's policies hold about 10,000 characters, and a queue's ARN up to 130. */
const MAX_NAMED = 20;

/** The narrowest pattern that the kinds of partners' queues allow. None of those is FIFO. */
function patternFor({ name, fifo }: QueueName): QueueName {
  if (fifo) return { name, fifo };
  const [kind = ''] = /(-requests)?-dlq$|-requests$|-replies(?=$|-)/.exec(name) ?? [];
  return { name: kind === '-replies' ? '*-replies*' : `*${kind}` };
}

type Grantee = IGrantable & Construct;

/**
 * The deployment's queues. Senders refer to a queue by its name rather than through a stack output: messages flow both
 * ways between the stacks, and outputs would make that a cycle.
 */
export class QueueBook {
  readonly all: QueueDescription[] = [];
  readonly urlPrefix: string;
  readonly #prefix: string;

  constructor(prefix: string) {
    this.#prefix = prefix;
    this.urlPrefix = `https://sqs.${Aws.REGION}.${Aws.URL_SUFFIX}/${Aws.ACCOUNT_ID}/${prefix}`;
  }

  add(queue: QueueDescription): void {
    if (this.all.some(({ name }) => name === queue.name)) {
      throw new SettingsError(`Two queues would be named "${queue.name}". Give the partner of that name another one.`);
    }
    this.all.push(queue);
  }

  /** `actions` are SQS actions without their `sqs:`. Queues that are too many to name are granted by their kind. */
  grant(grantee: Grantee, actions: string[], queues: QueueName[]): void {
    if (queues.length === 0) return;
    const tooMany = queues.length > MAX_NAMED;
    if (tooMany) acceptFinding(grantee, 'IAM5', "Naming each partner's queue would outgrow the policy size limit.");
    Grant.addToPrincipal({
      grantee,
      actions: actions.map((action) => `sqs:${action}`),
      resourceArns: [...new Set(queues.map((queue) => this.arnOf(tooMany ? patternFor(queue) : queue)))],
    });
  }

  /** Grants on every queue of the deployment at once, so that the policy does not grow with the partners. */
  grantOnAll(grantee: Grantee, actions: string[]): void {
    this.grant(grantee, actions, [{ name: '*' }]);
  }

  grantSend(grantee: Grantee, ...queues: QueueName[]): void {
    this.grant(grantee, ['SendMessage'], queues);
  }

  arnOf(queue: QueueName): string {
    return `arn:${Aws.PARTITION}:sqs:${Aws.REGION}:${Aws.ACCOUNT_ID}:${withPrefix(this.#prefix, queue)}`;
  }
}
