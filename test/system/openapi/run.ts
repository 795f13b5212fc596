/** Runs schemathesis against a stack of its own, because with a staff key it purges queues and calls offerings off. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPythonTools } from '../../../cli/local/python.ts';
import { startLocalStack } from '../../../cli/local/stack.ts';
import { register } from '../cli/main-job.ts';

const CHECKS = [
  'not_a_server_error',
  'status_code_conformance',
  'content_type_conformance',
  'response_schema_conformance',
  'unsupported_method',
];

// Without TRACE: no function can be handed one, because the Fetch API forbids it.
const METHODS = '[phases.coverage]\nunexpected-methods = ["GET", "PUT", "POST", "DELETE", "PATCH"]\n';

/** Made-up names mostly get 404, so a second pass has names that exist. */
function realNames(confirmationNumber) {
  const names = {
    courses: ['code', 'AWS-101'],
    offerings: ['code', 'AWS-101-NYC'],
    registrations: ['confirmationNumber', confirmationNumber],
    queues: ['name', 'reseller'],
    partners: ['name', 'reseller'],
    'mail/templates': ['name', 'reminder'],
  };
  const entries = Object.entries(names).map(
    ([folder, [parameter, value]]) =>
      `[[operations]]\ninclude-path-regex = "^/v1/${folder}/"\nparameters = { "path.${parameter}" = "${value}" }\n`,
  );
  return entries.join('');
}

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
const bin = await installPythonTools(['schemathesis==4.32.5'], { onProgress: console.log });
const home = await mkdtemp(join(tmpdir(), 'course-manager-openapi-'));
const stack = await startLocalStack({ home, port: 0, sampleCatalog: true, onProgress: console.log });

async function pass(config, ...more) {
  await writeFile(join(home, 'schemathesis.toml'), config);
  const options = [
    ['run', `${stack.url}/openapi.json`],
    ['--header', `Authorization: Bearer ${stack.adminKey}`],
    ['--checks', CHECKS.join(',')],
    ['--phases', 'examples,coverage,fuzzing'],
    ['--max-examples', process.env.EXAMPLES ?? '20'],
    ['--seed', '1'],
    // With more, Python 3.11's parser now and then fails inside schemathesis.
    ['--workers', '1'],
    ['--request-timeout', '30'],
    ['--suppress-health-check', 'all'],
    ['--warnings', 'off'],
    // The stack would call whatever address was made up for it, and the run could revoke its own key.
    ['--exclude-operation-id', 'setWebhook'],
    ['--exclude-operation-id', 'revokeKey'],
    more,
  ];
  const [code] = await once(spawn(join(bin, 'schemathesis'), options.flat(), { cwd: home, stdio: 'inherit' }), 'exit');
  if (code !== 0) process.exitCode = 1;
}

try {
  const { confirmationNumber } = await register(stack, 'ada@example.com');
  await pass(METHODS);
  await pass(METHODS + realNames(confirmationNumber), '--include-path-regex', '/\\{');
} finally {
  await stack.stop();
  await rm(home, { recursive: true, force: true });
}
