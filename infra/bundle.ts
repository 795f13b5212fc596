import { copyFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildOrReuse } from './bundle-cache.ts';
import { PROJECT_ROOT } from './project-root.ts';

export interface BundleOptions {
  entry: string;
  outputFolder: string;
  /** Environment variables to build into the code. Lambda allows only 4 KB for all the real ones together. */
  builtIn?: Record<string, string>;
  /** Files to ship beside the code: the name in the bundle, and the path to copy from. */
  files?: Record<string, string>;
}

/** Some dependencies are CommonJS, and expect these of the module around them. */
const COMMONJS = [
  "import{createRequire as __createRequire}from'node:module';",
  'const require=__createRequire(import.meta.url),__filename=import.meta.filename,__dirname=import.meta.dirname;',
].join('');

function build(entries: string[]): string[] {
  return buildOrReuse(entries, {
    absWorkingDir: PROJECT_ROOT,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    // Lambda runs Node 24, but the local stack runs the same bundles on the machine's own Node.
    target: 'node20',
    mainFields: ['module', 'main'],
    alias: { '@aws-sdk/credential-provider-node': './shared/platform/aws/role-credentials.ts' },
    jsx: 'automatic',
    jsxImportSource: 'hono/jsx',
    loader: { '.css': 'text' },
    legalComments: 'none',
    logLevel: 'error',
  });
}

const OWN_ENTRIES = readdirSync(join(PROJECT_ROOT, 'functions'))
  .map((name) => join(PROJECT_ROOT, 'functions', name, 'handler.ts'))
  .filter((entry) => existsSync(entry));
let ownCode: string[] | undefined;

/** Our own functions are built together, so that what they share is parsed once. */
function codeOf(entry: string): string | undefined {
  if (!OWN_ENTRIES.includes(entry)) return build([entry])[0];
  ownCode ??= build(OWN_ENTRIES);
  return ownCode[OWN_ENTRIES.indexOf(entry)];
}

/** Writes `index.mjs`: one minified ES module with everything it imports, the AWS SDK included. */
export function bundle({ entry, outputFolder, builtIn = {}, files = {} }: BundleOptions): void {
  const code = codeOf(entry);
  const banner = `${COMMONJS}Object.assign(process.env,${JSON.stringify(builtIn)});`;
  mkdirSync(outputFolder, { recursive: true });
  writeFileSync(join(outputFolder, 'index.mjs'), `${banner}\n${code}`);
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(outputFolder, name)), { recursive: true });
    copyFileSync(source, join(outputFolder, name));
  }
}
