import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * Node 20 compiles and collects as if a process would run for hours, and a test's lives for a minute or two. Later
 * versions refuse some of these flags.
 */
const FLAGS = [
  '--interrupt-budget=1000000',
  '--min-semi-space-size=16',
  '--initial-old-space-size=500',
  '--no-flush-bytecode',
  '--single-threaded-gc',
  // The CDK's template checks are WebAssembly, which takes longer to optimise than to run.
  '--no-wasm-tier-up',
  '--no-wasm-dynamic-tiering',
];

const SCRIPT = join(import.meta.dirname, '../../node_modules/.cache/short-lived/node');

/** `NODE_OPTIONS` does not take these flags, so a script stands in for Node in all that this process starts. */
export function startShortLivedNodes() {
  if (!process.versions.node.startsWith('20.') || process.execPath === SCRIPT) return;
  const draft = `${SCRIPT}.${process.pid}`;
  mkdirSync(dirname(SCRIPT), { recursive: true });
  writeFileSync(draft, `#!/bin/sh\nexec "${process.execPath}" ${FLAGS.join(' ')} "$@"\n`, { mode: 0o755 });
  renameSync(draft, SCRIPT);
  process.execPath = SCRIPT;
}
