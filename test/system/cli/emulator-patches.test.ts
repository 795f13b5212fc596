import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MINISTACK } from '../../../cli/local/ministack.ts';
import { installPythonTools } from '../../../cli/local/python.ts';
import { launch, root } from './command.ts';
import { scratchFolder } from './scratch.ts';

/** Runs the launcher on the pinned MiniStack, once `change` has made it another. No server starts. */
async function launchAfter(change) {
  const python = join(await installPythonTools(MINISTACK), 'python');
  const script = `
import importlib.metadata, os, runpy, uvicorn
from ministack.core import lambda_runtime
from ministack.services import eventbridge
uvicorn.run = lambda *_, **__: os._exit(0)
${change}
runpy.run_path(${JSON.stringify(join(root, 'cli/local/ministack_launcher.py'))})`;
  const { code, stderr } = await launch([python, '-I', '-c', script, 'functions.log'], { cwd: scratchFolder() }).ended;
  return { code, refusals: stderr.split('\n').filter((line) => line.startsWith('The patch')) };
}

test('on another version of the emulator, every patch refuses by name', { timeout: 240_000 }, async () => {
  const { code, refusals } = await launchAfter('importlib.metadata.version = lambda name: "9.0.0"');
  expect(refusals).toEqual(
    [
      'check_schedules_each_second',
      'persist_streams',
      'compare_keys_directly',
      'parse_mail_headers_once',
      'copy_function_logs',
      'finish_work_before_stopping',
    ].map((name) => expect.stringMatching(`^The patch ${name} does not fit MiniStack 9.0.0: it was checked with `)),
  );
  expect(code).toBe(1);
});

test('a patch refuses when what it relies on is gone or takes other parameters', async () => {
  const { code, refusals } = await launchAfter(`
del eventbridge._SCHEDULER_TICK_INTERVAL
lambda_runtime.Worker._read_stderr = lambda self, stream: None`);
  expect(refusals).toEqual([
    expect.stringMatching(/check_schedules_each_second .*eventbridge has no _SCHEDULER_TICK_INTERVAL\.$/),
    expect.stringMatching(/copy_function_logs .*Worker has no _read_stderr\(self\)/),
  ]);
  expect(code).toBe(1);
});
