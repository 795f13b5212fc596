import { expect, test } from 'vitest';
import { screens } from '../support/browser/chromium.ts';
import { describeInBrowser, expectAccessible, markup, openPage } from '../support/browser/harness.ts';
import { specimen } from './specimen.tsx';

async function openSpecimen(options = {}) {
  const page = await openPage(options);
  const app = specimen(markup);
  await page.route('**', async (route) => {
    const response = await app.request(route.request().url());
    await route.fulfill({ headers: Object.fromEntries(response.headers), body: await response.text() });
  });
  await page.goto('http://localhost/');
  return page;
}

describeInBrowser('the design system', () => {
  test('is accessible on a desktop in light colours and on a phone in dark ones', async () => {
    await expectAccessible(await openSpecimen());
    await expectAccessible(await openSpecimen({ viewport: screens.phone, colorScheme: 'dark' }));
  });

  test('a refused form keeps what was typed and leads from the summary to the field', async () => {
    const page = await openSpecimen();
    expect(await page.getByLabel('Name').inputValue()).toBe(markup);
    expect(await page.getByLabel('Notes').inputValue()).toBe(`\n${markup}`);
    expect(await page.getByLabel('Diet').inputValue()).toBe('Vegan');
    expect(await page.getByLabel('I accept').isChecked()).toBe(true);
    await expect.poll(() => page.locator(':focus').innerText()).toContain('There is a problem');

    await page.getByRole('link', { name: 'Enter an email address' }).click();
    expect(await page.locator(':focus').getAttribute('name')).toBe('email');
  });
});
