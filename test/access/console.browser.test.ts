import { expect, test } from 'vitest';
import {
  aStaffKey,
  consoleAt,
  expectNews,
  fill,
  openConsole,
  problemsOn,
  rowWith,
  signIn,
} from '../support/browser/console-steps.ts';
import { describeInBrowser, expectAccessible, markup, openPage } from '../support/browser/harness.ts';
import { expectHeading, follow, press, textOf } from '../support/browser/steps.ts';
import { call, ok, partnerKey, stack, staff, unique } from '../support/stack.ts';

const tokenOn = (page) => page.locator('[name=csrf]').first().inputValue();

describeInBrowser("the console's door", () => {
  test('opens to no key but a staff key, leads on to the page that was asked for, and closes on signing out', async () => {
    const page = await openPage();
    const response = await page.goto(consoleAt('/offerings?since=ever'));
    expect(response.headers()['content-security-policy']).toMatch(/^default-src 'none'; style-src 'self';/);
    await expectHeading(page, 'Sign in');

    for (const key of [markup, 'cm_unknown', await partnerKey('console-partner')]) {
      await signIn(page, key);
      expect(await problemsOn(page)).toEqual(['This is not a staff key, or it has been revoked']);
    }
    await expectAccessible(page);

    await signIn(page, stack.adminKey);
    expect(page.url()).toBe(consoleAt('/offerings?since=ever'));
    expect(await page.context().cookies()).toMatchObject([{ httpOnly: true, sameSite: 'Lax', path: '/console' }]);
    expect(await page.content()).not.toContain(stack.adminKey);

    await page.goto(consoleAt('/'));
    await expectHeading(page, 'Today');
    await page.goto(consoleAt('/nowhere'));
    await expectHeading(page, 'Not found');
    await expectAccessible(page);

    await press(page, 'Sign out');
    expect(await page.context().cookies()).not.toContainEqual(
      expect.objectContaining({ value: expect.stringContaining(stack.adminKey) }),
    );
    await page.goto(consoleAt('/keys'));
    await expectHeading(page, 'Sign in');
  });

  test("stays shut to a partner's key that is put straight into the cookie", async () => {
    const cookie = `session=${'0'.repeat(40)}.${await partnerKey('console-partner')}`;
    const { status, headers } = await call('GET', '/console/offerings', { headers: { cookie } });
    expect([status, headers.get('location')]).toEqual([303, '/console/sign-in?next=%2Fofferings&ended=true']);
  });

  test('never leads out of the console after signing in', async () => {
    const page = await openPage();
    for (const next of [
      'https://elsewhere.example',
      '//elsewhere.example',
      '/\\elsewhere.example',
      '/../docs',
      '/%2e%2e/docs',
      '@elsewhere.example',
    ]) {
      const address = consoleAt(`/sign-in?${new URLSearchParams({ next })}`);
      await page.goto(address);
      const form = { key: stack.adminKey, csrf: await tokenOn(page) };
      const answer = await page.request.post(address, { form, maxRedirects: 0 });
      expect(answer.headers().location, next).toBe('/console');
    }
  });

  test("refuses a form with no token, a wrong one or another sign-in's, and changes nothing", async () => {
    const code = unique('Forged');
    const [page, other] = await Promise.all([openConsole('/new-course'), openConsole('/new-course')]);
    const post = (path, form) => page.request.post(consoleAt(path), { form, maxRedirects: 0 });

    for (const token of [{}, { csrf: 'wrong' }, { csrf: await tokenOn(other) }]) {
      const answer = await post('/new-course', { code, title: 'Forged', ...token });
      expect(answer.status()).toBe(403);
      expect(await answer.text()).toContain('nothing was changed');
      expect((await post('/sign-out', token)).status()).toBe(403);
      expect((await post('/sign-in', { key: stack.adminKey, ...token })).status()).toBe(403);
    }
    expect((await call('GET', `/v1/courses/${code}`)).status).toBe(404);
    expect((await post('/new-course', { code, title: 'Own', csrf: await tokenOn(page) })).status()).toBe(303);
  });
});

describeInBrowser('staff who look after keys', () => {
  test('create one for a colleague, see what it did, and end its sign-in by revoking it', async () => {
    const name = unique('maria');
    const page = await openConsole('/keys');
    await follow(page, 'New key');
    await fill(page, { Name: markup });
    await press(page, 'Create key');
    expect(await problemsOn(page)).toEqual([expect.stringMatching(/^Name: /)]);
    await fill(page, { Name: name });
    await press(page, 'Create key');
    const key = await page.locator('pre').innerText();
    await expectAccessible(page);
    await follow(page, 'Done');
    expect(await page.content()).not.toContain(key);
    await expectAccessible(page);

    const code = unique('Course');
    const colleague = await openConsole('/new-course', key);
    await fill(colleague, { Code: code, Title: 'First' });
    await press(colleague, 'Create course');
    await follow(colleague, 'Settings');
    await follow(colleague, 'Activity');
    while ((await rowWith(colleague, code).count()) === 0) await follow(colleague, 'Next page');
    expect(await rowWith(colleague, code).innerText()).toContain(`${name} (staff)`);
    await expectAccessible(colleague);
    await follow(colleague, code);
    await follow(colleague, 'Edit');

    await follow(page, `Revoke ${name}`);
    await press(page, 'Revoke key');
    await expectNews(page, `The key ${name} is revoked.`);

    await fill(colleague, { Title: 'Second' });
    await press(colleague, 'Save');
    expect(await textOf(colleague)).toContain('You have been signed out');
    expect(await ok(staff('GET', `/v1/courses/${code}`))).toMatchObject({ title: 'First' });
    await signIn(colleague, key);
    expect(await problemsOn(colleague)).toEqual(['This is not a staff key, or it has been revoked']);
  });

  test('are warned before they revoke their own', async () => {
    const { name, key } = await aStaffKey();
    const page = await openConsole(`/keys/${name}/revoke`, key);
    expect(await textOf(page)).toContain('This is the key you are signed in with.');
    await press(page, 'Revoke key');
    await expectHeading(page, 'Sign in');
  });
});
