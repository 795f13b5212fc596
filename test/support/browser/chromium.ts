import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

export const noBrowser =
  'No Chromium or Chrome was found on PATH. Install one, or set COURSE_MANAGER_BROWSER to its executable.';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findBrowser(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const chosen = env.COURSE_MANAGER_BROWSER;
  if (chosen) {
    if (!isExecutable(chosen)) throw new Error(`COURSE_MANAGER_BROWSER is ${chosen}, which is not an executable.`);
    return chosen;
  }
  const folders = (env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isExecutable);
}

export function launchBrowser(): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(noBrowser);
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

export const screens = {
  desktop: { width: 1280, height: 800 },
  phone: { width: 360, height: 740 },
};
