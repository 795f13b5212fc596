import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { chunks } from '../../../shared/platform/values/chunks.ts';
import { ok, stack, staff, unique } from '../stack.ts';
import { openPage } from './harness.ts';
import { press } from './steps.ts';

export const consoleAt = (path = '', url = stack.url) => `${url}/console${path}`;

export const aStaffKey = (): Promise<{ name: string; key: string }> =>
  ok(staff('POST', '/v1/keys', { name: unique('colleague') }));

export async function signIn(page: Page, key: string) {
  await page.getByLabel('Staff key').fill(key);
  await press(page, 'Sign in');
}

/** A fresh browser, signed in and at this page of the console. */
export async function openConsole(path = '', key: string = stack.adminKey, url = stack.url): Promise<Page> {
  const page = await openPage();
  // Filling in the form each time would be a good part of these tests' time.
  const [, csrf] = (await (await page.request.get(consoleAt('/sign-in', url))).text()).match(
    /name="csrf" value="(.+?)"/,
  );
  await page.request.post(consoleAt('/sign-in', url), { form: { key, csrf }, maxRedirects: 0 });
  await page.goto(consoleAt(path, url));
  return page;
}

/** Fills in fields by the start of their labels. A list takes the text of an option, and a tick box a boolean. */
export async function fill(within: Pick<Page, 'getByLabel' | 'locator'>, values: Record<string, string | boolean>) {
  for (const [label, value] of Object.entries(values)) {
    const field = within.getByLabel(new RegExp(`^${label}`)).first();
    if (typeof value === 'boolean') await field.setChecked(value);
    else if (await field.and(within.locator('select')).count()) await field.selectOption({ label: value });
    else await field.fill(value);
  }
}

/** What the page says about the change that led to it. */
export const expectNews = async (page: Page, text: string) =>
  expect(await page.getByRole('status').first().innerText()).toContain(text);

export const problemsOn = (page: Page) => page.locator('.error-summary li').allInnerTexts();

export const rowWith = (page: Page, text: string) => page.locator('tbody tr', { hasText: text });

/** The cells of each row of the table with this caption. */
export async function tableOf(page: Page, caption: string): Promise<string[][]> {
  const table = page.locator(`table:has(> caption:has-text("${caption}"))`);
  const cells = (await table.locator('td').allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
  return chunks(cells, await table.locator('th').count());
}

/** The page's facts and figures, by their names. */
export async function factsOn(within: Pick<Page, 'locator'>): Promise<Record<string, string>> {
  return Object.fromEntries(chunks(await within.locator('dt, dt + dd').allInnerTexts(), 2));
}

/** The pages run no script, so staff reload to see what has happened in the background. */
export const reloadUntil = <Seen>(page: Page, read: () => Promise<Seen>) => {
  let isFirst = true;
  return expect.poll(
    async () => {
      if (!isFirst) await page.reload();
      isFirst = false;
      return read();
    },
    { timeout: 90_000, interval: 700 },
  );
};

export async function downloaded(page: Page, click: () => Promise<void>): Promise<{ name: string; text: string }> {
  const [download] = await Promise.all([page.waitForEvent('download'), click()]);
  return { name: download.suggestedFilename(), text: await readFile(await download.path(), 'utf8') };
}
