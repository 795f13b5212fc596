/** Runs schemathesis against a stack of its own, because with a staff key it purges queues and calls offerings off. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import pLimit from 'p-limit';
import { installPythonTools } from '../../../cli/local/python.ts';
import { startLocalStack } from '../../../cli/local/stack.ts';
import { staffApi } from '../../../cli/staff-api.ts';
import { STAFF_ROLES } from '../../../shared/platform/http/roles.ts';
import { realNames } from './real-names.ts';

const CHECKS = [
  'not_a_server_error',
  'status_code_conformance',
  'content_type_conformance',
  'response_schema_conformance',
  'unsupported_method',
];

// Without TRACE: no function can be handed one, because the Fetch API forbids it.
const METHODS = '[phases.coverage]\nunexpected-methods = ["GET", "PUT", "POST", "DELETE", "PATCH"]\n';

/** Every caller's input goes through the same checks, so only the admin, who may call most, tries each boundary. */
const PASSES = [
  { name: 'admin', role: 'admin', phases: 'coverage,fuzzing' },
  { name: 'made-up-names', role: 'admin', madeUp: true },
  ...STAFF_ROLES.filter((role) => role !== 'admin').map((role) => ({ name: role, role })),
  { name: 'no-key' },
];
const chosen = PASSES.filter(({ name }) => process.argv.length === 2 || process.argv.includes(name));
if (chosen.length === 0) throw new Error(`The passes are ${PASSES.map(({ name }) => name).join(', ')}.`);

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
const bin = await installPythonTools(['schemathesis==4.32.5'], { onProgress: console.log });
const home = await mkdtemp(join(tmpdir(), 'course-manager-openapi-'));
const stack = await startLocalStack({ home, port: 0, sampleCatalog: true, onProgress: console.log });

async function pass({ name, phases = 'fuzzing', madeUp, key, names }) {
  const cwd = join(home, name);
  await mkdir(cwd);
  await writeFile(join(cwd, 'schemathesis.toml'), METHODS + names);
  const options = [
    ['run', `${stack.url}/openapi.json`],
    key ? ['--header', `Authorization: Bearer ${key}`] : [],
    ['--generation-with-security-parameters', 'false'],
    ['--checks', CHECKS.join(',')],
    ['--phases', phases],
    ['--max-examples', process.env.EXAMPLES ?? '5'],
    ['--seed', process.env.SEED ?? '1'],
    // With more, Python 3.11's parser now and then fails inside schemathesis.
    ['--workers', '1'],
    ['--request-timeout', '30'],
    ['--suppress-health-check', 'all'],
    ['--warnings', 'off'],
    // The stack would call whatever address was made up for it, and the run could revoke its own key.
    ['--exclude-operation-id', 'setWebhook'],
    ['--exclude-operation-id', 'revokeKey'],
    madeUp ? ['--include-path-regex', '/\\{'] : [],
  ];
  const child = spawn(join(bin, 'schemathesis'), options.flat(), { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const [report, [code]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  console.log(`== ${name}\n${report}`);
  if (code !== 0) process.exitCode = 1;
}

try {
  const { send } = staffApi({ url: stack.url, key: stack.adminKey });
  const keys = { admin: stack.adminKey };
  for (const role of STAFF_ROLES) keys[role] ??= (await send('POST', '/v1/keys', { name: role, role })).key;
  // All are set up first, because a pass may purge the queue that another's invoice waits on.
  const ready = [];
  for (const one of chosen) {
    ready.push({ ...one, key: keys[one.role], names: one.madeUp ? '' : await realNames(stack, one.name) });
  }
  await pLimit(2).map(ready, pass);
} finally {
  await stack.stop();
  await rm(home, { recursive: true, force: true });
}
