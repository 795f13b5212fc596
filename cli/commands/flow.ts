import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { counted } from '../../shared/platform/values/counted.ts';
import { readAssembly, synthesize } from '../assembly.ts';
import { Failure } from '../failure.ts';
import { type Flow, flowOf, workQueues } from '../flow/graph.ts';
import { toMermaid } from '../flow/mermaid.ts';
import { problemsOf } from '../flow/validate.ts';
import type { Result } from '../output.ts';
import { findSettingsFile } from '../project.ts';
import { loadSettings } from '../settings.ts';

export interface FlowOptions {
  assembly?: string;
}

async function readFlow({ assembly }: FlowOptions): Promise<Flow> {
  if (assembly !== undefined) {
    if (existsSync(join(assembly, 'manifest.json'))) return flowOf(await readAssembly(assembly));
    throw new Failure('usage', `${assembly} has no manifest.json. Name the folder that cdk synth wrote.`);
  }
  const settingsFile = findSettingsFile();
  loadSettings(settingsFile);
  const assemblyDir = await mkdtemp(join(tmpdir(), 'course-manager-flow-'));
  try {
    return flowOf(await synthesize({ assemblyDir, settingsFile }));
  } finally {
    await rm(assemblyDir, { recursive: true, force: true });
  }
}

export async function diagram(options: FlowOptions): Promise<Result> {
  const flow = await readFlow(options);
  const mermaid = toMermaid(flow);
  return { data: { ...flow, mermaid }, text: mermaid };
}

export async function validate(options: FlowOptions): Promise<Result> {
  const flow = await readFlow(options);
  const queues = workQueues(flow).map(({ name }) => name);
  if (queues.length === 0) throw new Failure('failed', 'These templates have no queue to check.');
  const problems = problemsOf(flow);
  const text =
    problems.map(({ queue, lacks }) => `The queue ${queue} has no ${lacks}.`).join('\n') ||
    `Checked ${counted(queues.length, 'queue')}: each has a sender, a consumer and a dead-letter queue.`;
  return { data: { queues, problems }, text, failed: problems.length > 0 };
}
