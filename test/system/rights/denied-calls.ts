import {
  GetPolicyCommand,
  GetPolicyVersionCommand,
  GetRolePolicyCommand,
  IAMClient,
  ListAttachedRolePoliciesCommand,
  ListRolePoliciesCommand,
} from '@aws-sdk/client-iam';
import { runSimulation } from '@cloud-copilot/iam-simulate';
import { emulatorClientConfig, localAccount } from '../../../cli/local/isolation.ts';
import type { Access } from '../../support/aws-proxy/access.ts';
import type { Call } from '../../support/aws-proxy/faults.ts';
import { callerName, deployedFunctions } from '../../support/aws-proxy/functions.ts';

export interface Role {
  arn: string;
  policies: { name: string; policy: object }[];
}

/**
 * Each function's role, read back from the emulator. These are the synthesized policies, with the references between
 * stacks resolved to the names that the recorded calls use.
 */
export async function deployedRoles(emulatorUrl: string): Promise<Map<string, Role>> {
  const iam = new IAMClient(emulatorClientConfig(emulatorUrl));
  const roles = new Map<string, Role>();
  for (const deployed of await deployedFunctions(emulatorUrl)) {
    const RoleName = deployed.Role.split('/').at(-1);
    const policies = [];
    const add = (name, document) => policies.push({ name, policy: JSON.parse(decodeURIComponent(document)) });

    for (const PolicyName of (await iam.send(new ListRolePoliciesCommand({ RoleName }))).PolicyNames) {
      add(PolicyName, (await iam.send(new GetRolePolicyCommand({ RoleName, PolicyName }))).PolicyDocument);
    }
    // The CDK moves statements into managed policies when the inline one grows too large.
    const { AttachedPolicies } = await iam.send(new ListAttachedRolePoliciesCommand({ RoleName }));
    for (const { PolicyArn } of AttachedPolicies.filter(({ PolicyArn }) => PolicyArn.includes(localAccount))) {
      const { DefaultVersionId: VersionId } = (await iam.send(new GetPolicyCommand({ PolicyArn }))).Policy;
      add(PolicyArn, (await iam.send(new GetPolicyVersionCommand({ PolicyArn, VersionId }))).PolicyVersion.Document);
    }
    roles.set(callerName(deployed), { arn: deployed.Role, policies });
  }
  return roles;
}

/** Each row's key is in the context, but a policy without patterns tells apart only the values that it names. */
function asSeenBy(policy: string, context: Access['context'] = {}): string {
  if (/Like|IgnoreCase|Numeric|Date|\$\{/.test(policy.match(/"Condition":.*?\}\}|\$\{/g)?.join() ?? ''))
    return JSON.stringify(context);
  const seen = (value) => (policy.includes(JSON.stringify(value)) ? value : '');
  return JSON.stringify(Object.entries(context).map(([key, values]) => [key, [...new Set([values].flat().map(seen))]]));
}

/** One line for each kind of call that IAM would have refused. */
export async function deniedCalls(calls: Call[] | AsyncIterable<Call>, roles: Map<string, Role>): Promise<string[]> {
  const asked = new Set<string>();
  const denied = new Map<string, string>();
  const policies = new Map([...roles].map(([name, role]) => [name, JSON.stringify(role)]));
  for await (const { caller, access } of calls) {
    if (caller === 'test') continue;
    const role = roles.get(caller);
    if (!role) throw new Error(`No role is known for the function ${caller}`);
    for (const needed of access) {
      const kind = `${caller} may not ${needed.action} on ${needed.resource}`;
      const line = `${kind} ${JSON.stringify(needed.context ?? {})}`;
      const question = `${kind} ${asSeenBy(policies.get(caller), needed.context)}`;
      if (asked.has(question) || denied.has(kind)) continue;
      asked.add(question);
      if (!(await allows(role, needed))) denied.set(kind, line);
    }
  }
  return [...denied.values()];
}

export async function allows(role: Role, { action, resource, context }: Access): Promise<boolean> {
  const outcome = await runSimulation(
    {
      identityPolicies: role.policies,
      serviceControlPolicies: [],
      resourceControlPolicies: [],
      request: {
        principal: role.arn,
        action,
        resource: { resource, accountId: localAccount },
        contextVariables: { 'aws:SecureTransport': 'true', ...context },
      },
    },
    {},
  );
  if (outcome.resultType === 'error') {
    throw new Error(`Cannot simulate ${action} on ${resource}: ${JSON.stringify(outcome.errors)}`);
  }
  return outcome.overallResult === 'Allowed';
}
