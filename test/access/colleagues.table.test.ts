import { expect, test } from 'vitest';
import { consoleAt, expectNews, fill, openConsole, problemsOn, tableOf } from '../support/browser/console-steps.ts';
import { describeInBrowser, expectAccessible, markup, openPage } from '../support/browser/harness.ts';
import { expectHeading, follow, press, textOf } from '../support/browser/steps.ts';
import { servedConsole } from '../support/own-console.ts';
import { inSeconds, ok } from '../support/stack.ts';
import { linkIn } from './colleagues.ts';

describeInBrowser('colleagues', () => {
  test('an admin invites a trainer, who takes attendance on a phone until they are removed', async () => {
    const own = await servedConsole();
    await own.course('AID', { title: 'First Aid' });
    const trainers = ['tess@example.com'];
    await own.offering('MAY', { course: 'AID', trainers, startsAt: inSeconds(600), endsAt: inSeconds(7200) });
    await own.offering('JUNE', { course: 'AID', trainers });
    await ok(own.staff('POST', '/v1/offerings/MAY/registrations', { name: 'Ana Lima', email: 'ana@example.com' }));

    const admin = await openConsole('/new-colleague', own.key, own.url);
    await fill(admin, { Email: 'tess', Name: markup, Role: 'Trainer' });
    await press(admin, 'Send invitation');
    expect(await problemsOn(admin)).toEqual([expect.stringMatching(/^Email address: /)]);
    await expectAccessible(admin);
    await fill(admin, { Email: trainers[0] });
    await press(admin, 'Send invitation');
    expect(await tableOf(admin, 'Colleagues')).toEqual([[`${markup} ${trainers[0]}`, 'Trainer', 'Not yet']]);

    const phone = await openPage({ viewport: { width: 375, height: 740 } });
    await phone.goto(consoleAt(linkIn(own.letters[0]), own.url));
    await press(phone, 'Sign in');
    await expectHeading(phone, 'Your offerings');
    expect(await phone.getByRole('navigation', { name: 'Main' }).getByRole('link').allInnerTexts()).toEqual(['Today']);
    await expectAccessible(phone);
    await follow(phone, /^Take attendance/);
    await press(phone, 'Everyone is here');
    expect(await textOf(phone)).toContain('1 of 1 came.');
    await follow(phone, 'Roster');
    await follow(phone, 'Ana Lima');
    await follow(phone, markup);
    await expectAccessible(phone);

    await follow(admin, 'Activity');
    expect((await tableOf(admin, 'Changes'))[0].slice(1, 3)).toEqual([markup, 'Recorded attendance']);
    await follow(admin, 'Colleagues');
    await follow(admin, markup);
    await expectAccessible(admin);
    await follow(admin, 'Remove');
    await press(admin, 'Remove colleague');
    await expectNews(admin, `${markup} is removed.`);
    await phone.reload();
    await expectHeading(phone, 'Sign in');
    await expectAccessible(phone);
  });
});
