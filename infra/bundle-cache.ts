import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type BuildOptions, buildSync } from 'esbuild';
import * as z from 'zod';

type Options = BuildOptions & { absWorkingDir: string };

const keptSchema = z.object({ inputs: z.array(z.string()), digest: z.string(), code: z.array(z.string()) });

/** These decide how imports resolve. npm's record of what it installed stands for all that is in node_modules. */
const PROJECT_FILES = ['package.json', 'tsconfig.json', 'node_modules/.package-lock.json'];

function digestOf(options: Options, inputs: string[]): string {
  const hash = createHash('sha256').update(JSON.stringify(options));
  for (const input of [...PROJECT_FILES, ...inputs]) {
    const file = resolve(options.absWorkingDir, input);
    hash.update(`\0${input}\0`).update(existsSync(file) ? readFileSync(file) : '');
  }
  return hash.digest('hex');
}

function readKept(file: string): z.infer<typeof keptSchema> | undefined {
  try {
    return keptSchema.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    // Missing or damaged: it is built again.
    return undefined;
  }
}

/** Each entry's bundled code. A checkout keeps their last build in `.cache`, and reuses it until a file in it changes. */
export function buildOrReuse(entries: string[], options: Options): string[] {
  const root = options.absWorkingDir;
  const file = join(root, '.cache', 'bundles', `${createHash('sha256').update(entries.join()).digest('hex')}.json`);
  const kept = readKept(file);
  if (kept && kept.digest === digestOf(options, kept.inputs)) return kept.code;

  const started = Date.now();
  const entryPoints = entries.map((entry, at) => ({ in: entry, out: `${at}` }));
  const { outputFiles, metafile } = buildSync({ ...options, entryPoints, outdir: 'out', write: false, metafile: true });
  const code = entryPoints.map(({ out }) =>
    outputFiles.flatMap(({ path, text }) => (basename(path, '.js') === out ? text : [])).join(''),
  );
  const inputs = Object.keys(metafile.inputs).filter((input) => !input.startsWith('node_modules/'));
  const digest = digestOf(options, inputs);
  const savedMeanwhile = inputs.some(
    (input) => (statSync(resolve(root, input), { throwIfNoEntry: false })?.mtimeMs ?? 0) > started,
  );
  // An installed package has no lock file. Its folder is not ours to write in, and its dependencies are elsewhere.
  if (!savedMeanwhile && existsSync(join(root, 'package-lock.json'))) {
    // Renamed into place, because several builds may run at once.
    const draft = `${file}.${randomUUID()}`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(draft, JSON.stringify({ inputs, digest, code }));
    renameSync(draft, file);
  }
  return code;
}
