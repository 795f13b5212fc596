import { mkdir, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';

/**
 * Node 20 compiles and collects as if a process would run for hours, and a test's lives for a minute or two. Later
 * versions refuse some of these flags.
 */
export const SHORT_LIVED = process.versions.node.startsWith('20.')
  ? [
      '--interrupt-budget=1000000',
      '--min-semi-space-size=16',
      '--initial-old-space-size=500',
      '--no-flush-bytecode',
      '--single-threaded-gc',
    ]
  : [];

/** A `PATH` on which `node` has those flags, which `NODE_OPTIONS` does not take. */
export async function pathWithShortLivedNode(home) {
  const folder = join(home, 'bin');
  await mkdir(folder, { recursive: true });
  const script = `#!/bin/sh\nexec "${process.execPath}" ${SHORT_LIVED.join(' ')} "$@"\n`;
  await writeFile(join(folder, 'node'), script, { mode: 0o755 });
  return [folder, process.env.PATH].join(delimiter);
}
