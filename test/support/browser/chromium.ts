import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

/** The headless shell draws the same pages without a window's machinery, for less processor time. */
const names = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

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

/** Chromium heeds only the last such list, so this one starts with what matters here of Playwright's own. */
const disabledFeatures = [
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
  'MediaRouter',
  'OptimizationHints',
  'NetworkTimeServiceQuerying',
  'PreconnectToSearch',
  'LensOverlay',
  'AimEnabled',
  // Each window would load the address bar's two pop-ups and start a spare process: a second of work for each visitor.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'SpareRendererForSitePerProcess',
  // These give each page that is opened a frame or process of its own.
  'RenderDocument',
  'ProactivelySwapBrowsingInstance',
];

export function launchBrowser(): Promise<Browser> {
  const executablePath = findBrowser();
  if (!executablePath) throw new Error(noBrowser);
  const args = [
    '--disable-gpu',
    '--disable-quic',
    `--disable-features=${disabledFeatures.join()}`,
    // Fewer processes to talk between.
    '--in-process-gpu',
    '--enable-features=NetworkServiceInProcess2',
    // Each test's first page would otherwise start a new process, which has axe and Playwright's script to compile.
    '--disable-site-isolation-trials',
    '--renderer-process-limit=1',
    // axe runs once on a page, so optimising it costs more than it saves.
    '--js-flags=--no-opt --no-maglev',
  ];
  return chromium.launch({ executablePath, args });
}

export const screens = {
  desktop: { width: 1280, height: 800 },
  phone: { width: 360, height: 740 },
};
