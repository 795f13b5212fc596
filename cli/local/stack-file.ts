import { rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { readIfPresent } from '../project.ts';

const stackFileSchema = z.object({
  url: z.string(),
  adminKey: z.string(),
  awsEndpoint: z.string(),
  /** The stand-in for Stripe. */
  stripeUrl: z.string().optional(),
  queues: z.record(z.string(), z.string()),
  settingsFile: z.string(),
});

/** What `stack.json` tells other programs about the running stack. */
export type StackFile = z.infer<typeof stackFileSchema>;

export const stackFileIn = (home: string): string => join(home, 'stack.json');

export async function readStackFile(home: string): Promise<StackFile | undefined> {
  const text = await readIfPresent(stackFileIn(home));
  return text === undefined ? undefined : stackFileSchema.parse(JSON.parse(text));
}

export async function writeStackFile(home: string, stack: StackFile): Promise<void> {
  // Its appearing is the sign of readiness, so it must never be seen half written.
  const draft = `${stackFileIn(home)}.new`;
  await writeFile(draft, `${JSON.stringify(stack, null, 2)}\n`, { mode: 0o600 });
  await rename(draft, stackFileIn(home));
}

export async function removeStackFile(home: string): Promise<void> {
  await rm(stackFileIn(home), { force: true });
}
