import { Aws } from 'aws-cdk-lib';
import { Grant, type IGrantable } from 'aws-cdk-lib/aws-iam';
import { type QueueDescription, type QueueName, withPrefix } from '../shared/platform/deployment/names.ts';
import { SettingsError } from './settings-file.ts';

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

  /** `actions` are SQS actions without their `sqs:`. */
  grant(grantee: IGrantable, actions: string[], queues: QueueName[]): void {
    if (queues.length === 0) return;
    Grant.addToPrincipal({
      grantee,
      actions: actions.map((action) => `sqs:${action}`),
      resourceArns: queues.map((queue) => this.arnOf(queue)),
    });
  }

  /** Grants on every queue of the deployment at once, so that the policy does not grow with the partners. */
  grantOnAll(grantee: IGrantable, actions: string[]): void {
    this.grant(grantee, actions, [{ name: '*' }]);
  }

  grantSend(grantee: IGrantable, ...queues: QueueName[]): void {
    this.grant(grantee, ['SendMessage'], queues);
  }

  arnOf(queue: QueueName): string {
    return `arn:${Aws.PARTITION}:sqs:${Aws.REGION}:${Aws.ACCOUNT_ID}:${withPrefix(this.#prefix, queue)}`;
  }
}
