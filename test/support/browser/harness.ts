import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Browser, CDPSession, Page } from 'playwright-core';
import { describe, expect, onTestFinished } from 'vitest';
import { findBrowser, launchBrowser, noBrowser, screens } from './chromium.ts';

/** A name that runs a script, or breaks out of an attribute, wherever it is not treated as text. */
export const markup = `Zoë "><img src=x onerror=alert(1)> <b>&amp;</b>`;

const axeSource = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const axeOptions = {
  iframes: false,
  resultTypes: ['violations'],
  runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
};
/** Only the findings leave the page: axe's whole report takes longer to hand over than to make. */
const findViolations = `axe.run(${JSON.stringify(axeOptions)}).then(({ violations }) =>
  violations.flatMap(({ id, nodes }) => nodes.map((node) => id + ': ' + node.html)))`;

/** It serves all of a worker's files, and ends with the worker. */
let browser: Promise<Browser> | undefined;

/** A suite that needs a browser. Without one it says so and is skipped, except in CI, where it fails. */
export function describeInBrowser(name: string, suite: () => void): void {
  if (!findBrowser()) {
    if (process.env.CI === 'true') throw new Error(noBrowser);
    process.stderr.write(`Skipping the browser tests "${name}". ${noBrowser}\n`);
    describe.skip(name, suite);
    return;
  }
  describe(name, { timeout: 120_000 }, suite);
}

/** A new page is a new process, which takes half a second to warm up. So a test's pages are wiped and used again. */
const idlePages: Page[] = [];
const devtoolsOf = new Map<Page, CDPSession>();

async function newPage(): Promise<Page> {
  browser ??= launchBrowser();
  const page = await (await browser).newPage({ viewport: screens.desktop, javaScriptEnabled: false });
  // Playwright writes a new number into its script for each document, so Chromium would compile all 350 KB of it again.
  // Only its `aria-ref` selectors read that number.
  page._connection.toImpl(page).frameManager._allocateFrameSeq = () => 0;
  const devtools = await page.context().newCDPSession(page);
  // Chromium ignores a switch to the value that it believes a session has.
  await devtools.send('Emulation.setScriptExecutionDisabled', { value: true });
  devtoolsOf.set(page, devtools);
  return page;
}

async function wipe(page: Page): Promise<void> {
  for (const event of ['console', 'request', 'response']) page.removeAllListeners(event);
  await page.goto('about:blank');
  await page.unrouteAll();
  await page.context().clearCookies();
}

/** A fresh visitor with JavaScript off. The test fails if a page breaks its own content security policy. */
export async function openPage({ viewport = screens.desktop, colorScheme = 'light' } = {}): Promise<Page> {
  const page = idlePages.pop() ?? (await newPage());
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme });
  const violations: string[] = [];
  page.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) violations.push(message.text());
  });
  onTestFinished(async () => {
    await wipe(page);
    idlePages.push(page);
    expect(violations).toEqual([]);
  });
  return page;
}

/** No WCAG 2.2 AA violation that axe can find, no sideways scrolling at 320 px, and no `markup` taken as HTML. */
export async function expectAccessible(page: Page): Promise<void> {
  expect(await page.locator('img[src="x"]').count(), 'a name was rendered as markup').toBe(0);

  // axe is itself a script, so scripts are on while it runs.
  const devtools = devtoolsOf.get(page);
  const disableScripts = (value: boolean) => devtools.send('Emulation.setScriptExecutionDisabled', { value });
  await disableScripts(false);
  // Sent as a script of its own, which Chromium compiles once for all pages. Playwright would `eval` it anew on each.
  await devtools.send('Runtime.evaluate', { expression: axeSource, silent: true });
  const found = await page.evaluate(findViolations).finally(() => disableScripts(true));
  expect(found, `axe on ${page.url()}`).toEqual([]);

  const viewport = page.viewportSize() ?? screens.desktop;
  await page.setViewportSize({ width: 320, height: viewport.height });
  const width = await page.evaluate('document.documentElement.scrollWidth');
  await page.setViewportSize(viewport);
  expect(width, `${page.url()} is wider than a small phone`).toBeLessThanOrEqual(320);
}
