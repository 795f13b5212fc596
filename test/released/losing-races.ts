import { startAwsProxy } from '../support/aws-proxy/proxy.ts';
import { stack } from '../support/stack.ts';

/** No seat can be decided during `work`, so a registration starts a backlog. */
export async function whileLosingRaces(work) {
  const proxy = await startAwsProxy(stack.awsEndpoint);
  try {
    await proxy.attach();
    proxy.setFaults({ unseenRival: ({ partitionKeys }) => partitionKeys.some((key) => key.startsWith('OFFERING#')) });
    return await work();
  } finally {
    await proxy.close();
  }
}
