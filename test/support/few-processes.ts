import {
  LambdaClient,
  ListEventSourceMappingsCommand,
  PutFunctionConcurrencyCommand,
  UpdateEventSourceMappingCommand,
} from '@aws-sdk/client-lambda';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';

/**
 * The emulator starts a process for each batch that is handled beside another, and warming one up costs more than most
 * tests. So a listener gets one process, or if it has several sources, Lambda's least of two for each queue.
 */
export async function limitListeners(emulatorUrl: string): Promise<void> {
  const lambda = new LambdaClient(emulatorClientConfig(emulatorUrl));
  const { EventSourceMappings: sources = [] } = await lambda.send(new ListEventSourceMappingsCommand({}));
  for (const { UUID, FunctionArn, EventSourceArn } of sources) {
    if (!EventSourceArn?.includes(':sqs:')) continue;
    if (sources.some((other) => other.FunctionArn === FunctionArn && other.UUID !== UUID)) {
      await lambda.send(new UpdateEventSourceMappingCommand({ UUID, ScalingConfig: { MaximumConcurrency: 2 } }));
    } else {
      const FunctionName = FunctionArn?.split(':').at(-1);
      await lambda.send(new PutFunctionConcurrencyCommand({ FunctionName, ReservedConcurrentExecutions: 1 }));
    }
  }
}
