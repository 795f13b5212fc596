import { expect, test, vi } from 'vitest';
import { decideBacklog } from '../../shared/booking/backlog.ts';
import { Contention } from '../../shared/platform/store/contention.ts';
import { describeInBrowser, expectAccessible, openPage } from '../support/browser/harness.ts';
import { expectHeading, fillIn, follow, press } from '../support/browser/steps.ts';
import { ownSite } from '../support/own-site.ts';
import { aStudent } from '../support/stack.ts';
import { underStage } from '../support/stage.ts';

describeInBrowser("under API Gateway's stage path", () => {
  test('a student registers in a rush, sees the request pending until it is decided, and cancels', async () => {
    const { url, store, origin, course, offering } = await underStage(ownSite);
    await course('SQS', { title: 'Queues' });
    await offering('SQS-1', { course: 'SQS' });
    const page = await openPage();
    const failed = [];
    page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
    const expectStaysInStage = async () =>
      expect((await page.content()).match(/(href|action)="\/(?!live\/)[^"]*/g)).toBeNull();

    for (const path of ['/docs', '/certificates', '/lost-link', '/lost-link/sent', '']) {
      await page.goto(url + path);
      await expectStaysInStage();
    }
    await press(page, 'Search');
    await follow(page, 'Queues');
    await expectStaysInStage();
    await follow(page, /^Register/);
    await expectStaysInStage();

    const commit = store.table.commit.bind(store.table);
    const rush = vi.spyOn(store.table, 'commit').mockImplementation(async (writes) => {
      if (writes.some(({ placement }) => placement?.key.pk.startsWith('OFFERING#'))) throw new Contention();
      return commit(writes);
    });
    await fillIn(page, aStudent());
    await press(page, 'Register');
    await expectHeading(page, 'Your request is pending');
    await expectAccessible(page);
    await follow(page, 'Check again');
    await expectHeading(page, 'Your request is pending');

    rush.mockRestore();
    await decideBacklog(store, 'SQS-1', origin('system'));
    await follow(page, 'Check again');
    await expectHeading(page, 'Your seat is confirmed');
    await expectStaysInStage();
    await follow(page, 'Cancel my registration');
    await press(page, 'Cancel my registration');
    await expectHeading(page, 'This registration is cancelled');
    expect(failed).toEqual([]);
  });
});
