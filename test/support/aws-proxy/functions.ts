import { fileURLToPath } from 'node:url';
import {
  type FunctionConfiguration,
  LambdaClient,
  paginateListFunctions,
  UpdateFunctionConfigurationCommand,
} from '@aws-sdk/client-lambda';
import { emulatorClientConfig } from '../../../cli/local/isolation.ts';

/** The name under which a function's calls are recorded. */
export const callerName = ({ Environment, FunctionName }: FunctionConfiguration): string =>
  Environment?.Variables?.POWERTOOLS_SERVICE_NAME ?? String(FunctionName);

export async function deployedFunctions(emulatorUrl: string): Promise<FunctionConfiguration[]> {
  const client = new LambdaClient(emulatorClientConfig(emulatorUrl));
  const found = [];
  for await (const page of paginateListFunctions({ client }, {})) found.push(...(page.Functions ?? []));
  return found.filter(({ Runtime }) => Runtime?.startsWith('nodejs'));
}

/** Has every deployed function load a script first, with its name in `CALLER`. Returns the way to undo that. */
export async function preloadInFunctions(
  emulatorUrl: string,
  script: URL,
  variables: Record<string, string>,
  configuration: object = {},
): Promise<() => Promise<void>> {
  const client = new LambdaClient(emulatorClientConfig(emulatorUrl));
  const preload = `--require ${JSON.stringify(fileURLToPath(script))}`;
  const functions = await deployedFunctions(emulatorUrl);
  const configure = async (change: (deployed: FunctionConfiguration) => object) => {
    for (const deployed of functions) {
      const { FunctionName } = deployed;
      await client.send(new UpdateFunctionConfigurationCommand({ FunctionName, ...change(deployed) }));
    }
  };

  await configure((deployed) => ({
    ...configuration,
    Environment: {
      Variables: {
        ...deployed.Environment?.Variables,
        NODE_OPTIONS: `${deployed.Environment?.Variables?.NODE_OPTIONS ?? ''} ${preload}`,
        CALLER: callerName(deployed),
        ...variables,
      },
    },
  }));
  return () =>
    configure(({ TracingConfig, Environment }) => ({
      TracingConfig,
      Environment: { Variables: Environment?.Variables ?? {} },
    }));
}
