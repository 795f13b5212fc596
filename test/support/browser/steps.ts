import type { Page } from 'playwright-core';
import { expect } from 'vitest';

export const expectHeading = (page: Page, text: string) =>
  expect.poll(() => page.locator('h1').innerText(), { timeout: 30_000 }).toBe(text);

export const textOf = (page: Page) => page.locator('main').innerText();

export async function follow(page: Page, name: string | RegExp) {
  await page.getByRole('link', { name }).click();
  await page.waitForLoadState();
}

export async function press(page: Page, name: string) {
  await page.getByRole('button', { name }).click();
  await page.waitForLoadState();
}

export async function fillIn(page: Page, { name, email }) {
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.getByLabel('Email address').fill(email);
}
