import { CommanderError } from 'commander';
import { exitCodes, Failure, hasCode } from './failure.ts';
import { printable } from './output.ts';
import { options, program } from './program.ts';

// A reader that has seen enough, such as `head`, is no reason to fail or to stop the local stack half way.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error) => {
    if (!hasCode(error, 'EPIPE') && !hasCode(error, 'EIO')) throw error;
  });
}

export async function main(args: string[]): Promise<void> {
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : exitCodes.usage;
    else if (error instanceof Failure) {
      console.error(printable(error.message));
      process.exitCode = error.exitCode;
    } else throw error;
    if (process.exitCode && options().json) console.log(JSON.stringify({ error: error.message }, null, 2));
  }
}
