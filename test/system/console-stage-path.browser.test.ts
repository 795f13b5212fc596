import { expect, test, vi } from 'vitest';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { deployedFunctions } from '../support/aws-proxy/functions.ts';
import { expectNews, fill, signIn } from '../support/browser/console-steps.ts';
import { describeInBrowser, openPage } from '../support/browser/harness.ts';
import { expectHeading, fillIn, follow, press } from '../support/browser/steps.ts';
import { ownSite } from '../support/own-site.ts';
import { anOffering, aStudent, stack } from '../support/stack.ts';
import { underStage } from '../support/stage.ts';

/** The deployed staff function knows no stage, so it runs here, on the deployed data, with the stage in its address. */
async function withConsole(url) {
  const name = stack.queues.mailbox
    .split('/')
    .at(-1)
    .replace(/mailbox$/, 'staff');
  const deployed = (await deployedFunctions(stack.awsEndpoint)).find(({ FunctionName }) => FunctionName === name);
  const { endpoint, region, credentials } = emulatorClientConfig(stack.awsEndpoint);
  const environment = {
    ...deployed.Environment.Variables,
    PUBLIC_URL: url,
    PARTNERS: '[]',
    QUEUES: JSON.stringify([{ name: 'mailbox', purpose: 'Mail' }]),
    POWERTOOLS_LOG_LEVEL: 'SILENT',
    AWS_ENDPOINT_URL: endpoint,
    AWS_REGION: region,
    AWS_ACCESS_KEY_ID: credentials.accessKeyId,
    AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
  };
  for (const name of Object.keys(process.env)) if (name.startsWith('AWS_')) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  const { handler } = await import('../../functions/staff/handler.ts');
  const pages = (await ownSite(url)).api.handler();
  return { api: { handler: () => (event) => (event.path.startsWith('/console') ? handler : pages)(event) } };
}

describeInBrowser("the console under API Gateway's stage path", () => {
  test('keeps its cookie, links, forms, frames and redirects inside the stage', async () => {
    const offering = await anOffering();
    const { url } = await underStage(withConsole);
    const page = await openPage();
    const failed = [];
    page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
    const expectStaysInStage = (html) => expect(html.match(/(href|action|src)="\/(?!live\/)[^"]*/g)).toBeNull();

    await page.goto(`${url}/console/offerings/${offering.code}`);
    await signIn(page, stack.adminKey);
    expect(await page.context().cookies()).toMatchObject([{ path: '/live/console' }]);
    await follow(page, 'Add a student');
    await fillIn(page, aStudent());
    await press(page, 'Add student');
    await expectNews(page, 'The student has a seat.');
    await follow(page, /^Ada Lovelace/);
    const registration = page.url();
    await follow(page, 'Settings');
    await follow(page, /^Mail$/);
    await follow(page, 'Lost link');
    await fill(page, { Text: 'A draft' });
    await press(page, 'Preview');
    await page.frameLocator('iframe').getByText('A draft').waitFor();

    const areas = await page
      .getByLabel('Main')
      .getByRole('link')
      .evaluateAll((links) => links.map(({ href }) => href));
    const others = [
      '/',
      `/offerings/${offering.code}`,
      `/offerings/${offering.code}/details`,
      '/mail/link',
      '/queues/mailbox',
    ];
    for (const address of [registration, ...areas, ...others.map((path) => `${url}/console${path}`)]) {
      const answer = await page.request.get(address);
      expect(answer.status(), address).toBe(200);
      expect(answer.url()).not.toContain('sign-in');
      expectStaysInStage(await answer.text());
    }

    await press(page, 'Sign out');
    await expectHeading(page, 'Sign in');
    expectStaysInStage(await page.content());
    expect(failed).toEqual([]);
  });
});
