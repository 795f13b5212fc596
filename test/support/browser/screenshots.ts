/** Retakes the pictures of pages in docs/images/, on a stack of its own with the sample catalog. Needs `pdftoppm`. */
import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startLocalStack } from '../../../cli/local/stack.ts';
import { launchBrowser } from './chromium.ts';
import { liveIn } from './sample-fortnight.ts';

async function retake(browser, stack) {
  const { waiting, movedUp } = await liveIn(stack);
  const page = await browser.newPage({ javaScriptEnabled: false });
  async function picture(name, path, height, width = 1100, from = 'body') {
    await page.setViewportSize({ width, height });
    await page.goto(stack.url + path);
    const { y } = await page.locator(from).first().boundingBox();
    const clip = { x: 0, y: Math.max(0, y - 20), width, height };
    await page.screenshot({ path: `docs/images/${name}.png`, fullPage: true, clip });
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
  await picture('console-timeline', `/console/students/${movedUp.confirmationNumber}`, 1000);
  await picture('console-queues', '/console/queues', 760);

  const evenings = '/console/offerings/SQL-110-LONDON';
  await picture('desk-attendance', `${evenings}/attendance?session=1`, 1000, 390, 'h2');
  const sheet = await page.request.get(`${stack.url}${evenings}/sign-in-sheet.pdf`);
  execFileSync('pdftoppm', ['-png', '-singlefile', '-r', '80', '-H', '420', '-', 'docs/images/sign-in-sheet'], {
    input: await sheet.body(),
  });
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
