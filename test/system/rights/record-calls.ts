import { startAwsProxy } from '../../support/aws-proxy/proxy.ts';
import { deniedCalls, deployedRoles } from './denied-calls.ts';

/** Records the AWS calls of every function from now on. The function it returns fails the run if IAM would deny one. */
export async function recordCalls(emulatorUrl) {
  const roles = await deployedRoles(emulatorUrl);
  const proxy = await startAwsProxy(emulatorUrl);
  await proxy.attach();

  return async () => {
    await proxy.close();
    const denied = await deniedCalls(proxy.calls, roles);
    const callers = new Set(proxy.calls.map(({ caller }) => caller));
    const unheard = [...roles.keys()].filter((name) => !callers.has(name));
    console.log(
      `Rights: ${proxy.calls.length} calls by ${callers.size} functions checked, ${denied.length} kinds denied.`,
      unheard.length > 0 ? `No calls by ${unheard.join(', ')}.` : '',
    );
    if (denied.length === 0) return;
    // Vitest only prints an error that a teardown throws.
    process.exitCode = 1;
    console.error(`IAM would deny these calls:\n${denied.join('\n')}`);
  };
}
