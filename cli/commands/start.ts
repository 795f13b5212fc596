import { once } from 'node:events';
import { join } from 'node:path';
import { redeployLocalStack, startLocalStack } from '../local/stack.ts';
import { stackFileIn } from '../local/stack-file.ts';
import type { Result } from '../output.ts';
import { findHome } from '../project.ts';

function progressPrinter(): (step: string) => void {
  return (step) => console.error(`${process.uptime().toFixed(1).padStart(5)} s  ${step}`);
}

export async function start(
  options: { port: number; maxRequests: number },
  show: (result: Result) => void,
): Promise<void> {
  const interrupt = new AbortController();
  const interrupted = once(interrupt.signal, 'abort');
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => interrupt.abort());
  const home = findHome();
  const onProgress = progressPrinter();
  const stack = await startLocalStack({
    home,
    port: options.port,
    sampleCatalog: true,
    maxConcurrentRequests: options.maxRequests,
    onProgress,
    signal: interrupt.signal,
  }).catch((error: unknown) => {
    if (!interrupt.signal.aborted) throw error;
  });
  if (!stack) return;

  onProgress('Ready');
  const { url, adminKey, awsEndpoint, stripeUrl, queues } = stack;
  const text = `
Course Manager is running. Ctrl-C stops it and keeps the data.

  Catalog        ${url}
  Staff console  ${url}/console
  Sent mail      ${url}/inbox
  Card payments  ${stripeUrl}
  Staff key      ${adminKey}
  AWS emulator   ${awsEndpoint}
  Queue URLs     ${stackFileIn(home)}
  Logs           ${join(home, 'functions.log')}
`;
  show({ data: { url, adminKey, awsEndpoint, stripeUrl, queues }, text });
  const crash = await Promise.race([stack.crashed, interrupted.then(() => undefined)]);
  console.error('Stopping');
  await stack.stop();
  if (crash) throw crash;
}

export async function redeploy(): Promise<Result> {
  const { url, queues } = await redeployLocalStack(findHome(), progressPrinter());
  return { data: { url, queues }, text: `Up to date at ${url}` };
}
