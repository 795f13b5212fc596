import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CreateEventSourceMappingCommand, CreateFunctionCommand, LambdaClient } from '@aws-sdk/client-lambda';
import { CreateQueueCommand, SendMessageCommand, SQSClient } from '@aws-sdk/client-sqs';
import { strToU8, zipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { emulatorClientConfig } from '../../../cli/local/isolation.ts';
import { startMiniStack } from '../../../cli/local/ministack.ts';
import { scratchFolder } from './scratch.ts';

const NEVER_DONE = `exports.handler = ({ Records }) => {
  console.log('Handling ' + Records[0].body);
  return new Promise(() => setInterval(() => {}, 1000));
};`;

test('a message whose function outlasts a stop is handled again right after the restart', async () => {
  const home = scratchFolder();
  const start = async () => {
    const emulator = await startMiniStack({ home });
    onTestFinished(emulator.discard);
    return emulator;
  };
  const untilHandled = () =>
    vi.waitFor(async () => expect(await readFile(join(home, 'functions.log'), 'utf8')).toContain('Handling this'), {
      timeout: 30_000,
    });

  const { url, stop } = await start();
  const [sqs, lambda] = [new SQSClient(emulatorClientConfig(url)), new LambdaClient(emulatorClientConfig(url))];
  const { QueueUrl } = await sqs.send(
    new CreateQueueCommand({ QueueName: 'slow', Attributes: { VisibilityTimeout: '900' } }),
  );
  const { FunctionName, FunctionArn } = await lambda.send(
    new CreateFunctionCommand({
      FunctionName: 'slow',
      Runtime: 'nodejs22.x',
      Handler: 'index.handler',
      Role: 'arn:aws:iam::000000000000:role/slow',
      Timeout: 300,
      Code: { ZipFile: zipSync({ 'index.js': strToU8(NEVER_DONE) }) },
    }),
  );
  const EventSourceArn = FunctionArn.replace(':lambda:', ':sqs:').replace(':function:', ':');
  await lambda.send(new CreateEventSourceMappingCommand({ FunctionName, EventSourceArn }));
  await sqs.send(new SendMessageCommand({ QueueUrl, MessageBody: 'this' }));
  await untilHandled();
  await stop();

  await start();
  await untilHandled();
});
