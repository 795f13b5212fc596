import { readFileSync } from 'node:fs';

const STATEFUL = /^AWS::(DynamoDB::Table|S3::Bucket|SecretsManager::Secret|SQS::Queue|SNS::Topic)$/;

export const PINNED = readFileSync(new URL('logical-ids.txt', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .sort();

/** As lines of logical-ids.txt. */
export const statefulIn = (stacks) =>
  stacks
    .flatMap(({ name, template }) =>
      Object.entries(template.Resources)
        .filter(([, { Type }]) => STATEFUL.test(Type))
        .map(([id, { Properties }]) => [name, id, Properties.QueueName ?? Properties.TopicName ?? []].flat().join(' ')),
    )
    .sort();
