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

type Variables = Record<string, string>;

/** Adds variables to every deployed function, or `only` one, which then starts cold. Returns the way to undo that. */
export async function configureFunctions(
  emulatorUrl: string,
  variablesFor: (deployed: FunctionConfiguration) => Variables,
  { only, ...more }: { only?: string } = {},
): Promise<() => Promise<void>> {
  const client = new LambdaClient(emulatorClientConfig(emulatorUrl));
  const functions = (await deployedFunctions(emulatorUrl)).filter((each) => !only || callerName(each) === only);
  const configure = async (added: typeof variablesFor, others: object) => {
    for (const deployed of functions) {
      const { FunctionName, TracingConfig } = deployed;
      const Environment = { Variables: { ...deployed.Environment?.Variables, ...added(deployed) } };
      await client.send(
        new UpdateFunctionConfigurationCommand({ FunctionName, TracingConfig, Environment, ...others }),
      );
    }
  };
  await configure(variablesFor, more);
  return () => configure(() => ({}), {});
}

/** Variables with which a function loads a script first, and has its own name in `CALLER`. */
export const preloading =
  (script: URL, variables: Variables = {}) =>
  (deployed: FunctionConfiguration) => ({
    NODE_OPTIONS: `${deployed.Environment?.Variables?.NODE_OPTIONS ?? ''} --require ${JSON.stringify(fileURLToPath(script))}`,
    CALLER: callerName(deployed),
    ...variables,
  });
