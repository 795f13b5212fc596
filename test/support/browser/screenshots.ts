/** Retakes the pictures of pages in docs/images/, on a stack of its own with the sample settings and catalog. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startLocalStack } from '../../../cli/local/stack.ts';
import { launchBrowser } from './chromium.ts';
import { liveIn } from './sample-fortnight.ts';

async function retake(browser, stack) {
  const { waiting, movedUp } = await liveIn(stack);
  const page = await browser.newPage({ javaScriptEnabled: false });
  async function picture(name, path, height, width = 1100) {
    await page.setViewportSize({ width, height });
    await page.goto(stack.url + path);
    await page.screenshot({ path: `docs/images/${name}.png` });
  }

  await picture('student-catalog', '/', 860);
  await picture('student-form', '/offerings/MSG-210-LONDON', 760);
  await picture(
    'student-registration',
    `/registrations/${waiting.confirmationNumber}?token=${waiting.token}`,
    860,
    390,
  );

  await page.goto(`${stack.url}/console`);
  await page.getByLabel('Staff key').fill(stack.adminKey);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.waitForURL('**/console');
  await picture('console-overview', '/console', 860);
  await picture('console-roster', '/console/offerings/AWS-101-BERLIN', 1210);
  await picture('console-timeline', `/console/students/${movedUp.confirmationNumber}`, 900);
  await picture('console-queues', '/console/queues', 760);
}

const home = await mkdtemp(join(tmpdir(), 'course-manager-pictures-'));
const browser = await launchBrowser();
try {
  const stack = await startLocalStack({ home, port: 0, settingsFile: 'course-manager.json', sampleCatalog: true });
  await retake(browser, stack).finally(stack.stop);
} finally {
  await browser.close();
  await rm(home, { recursive: true, force: true });
}
