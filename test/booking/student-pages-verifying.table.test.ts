import { expect, test, vi } from 'vitest';
import { bookGroup } from '../../shared/booking/book-group.ts';
import { Sitting } from '../../shared/booking/sitting.ts';
import { Contention } from '../../shared/platform/store/contention.ts';
import { plusSeconds } from '../../shared/platform/values/fields.ts';
import { skipPauses } from '../support/no-pauses.ts';
import { ownSite } from '../support/own-site.ts';
import { mailedLink, ownVisitor, registrationAt } from '../support/own-visitor.ts';
import { aStudent } from '../support/stack.ts';

skipPauses();

const site = await ownSite();
await site.course('SQS');
const open = ownVisitor(site);

const apply = async (code, student, visitor = open) => (await visitor(`/offerings/${code}`)).press('Register', student);
const verifying = (code, fields = {}) =>
  site.offering(code, { course: 'SQS', capacity: 30, verifyMinutes: 30, ...fields });

async function withPass(email) {
  const visitor = ownVisitor(site);
  await (await visitor('/my-bookings')).press('Send me my link', { email });
  const link = await mailedLink(site, email, '/my-bookings');
  return { visitor, link, page: await visitor(link) };
}

test('the form answers alike for a new and a registered address, and only the button confirms', async () => {
  await verifying('alike');
  const student = aStudent();
  const first = await apply('alike', student);
  const link = await mailedLink(site, student.email);
  const held = await open(link);
  expect(held.heading).toBe('Confirm your registration');
  expect(held.text).toMatch(/keeping your seat until \w{3} \d+ \w{3} 2041, \d\d:\d\d/);
  expect((await open(link.replace('?', '/verification?'))).status).toBe(405);
  const { status, token, confirmationNumber } = await registrationAt(site, link);
  expect(status).toBe('unverified');

  expect((await held.press('Confirm my registration')).heading).toBe('Your seat is confirmed');
  const again = await apply('alike', student);
  expect([again.status, again.address, again.html]).toEqual([200, first.address, first.html]);
  expect(first.heading).toBe('Check your mail');
  expect(first.address + first.html).not.toMatch(new RegExp(`${token}|${confirmationNumber}`));
});

test('a link that is opened too late says so, and leads back to the form', async () => {
  await verifying('late');
  const student = aStudent();
  await apply('late', student);
  const held = await open(await mailedLink(site, student.email));
  site.clock.now = plusSeconds(site.clock.now, 30 * 60);
  const late = await held.press('Confirm my registration');
  expect([late.status, late.heading]).toEqual([409, 'This registration was not confirmed in time']);
  expect((await late.follow('Register again')).address).toBe('/offerings/late');
});

test('an answer that had to be queued is not asked for again, and does not run out', async () => {
  await verifying('busy');
  const student = aStudent();
  await apply('busy', student);
  const held = await open(await mailedLink(site, student.email));
  const lost = vi.spyOn(Sitting.prototype, 'commit').mockRejectedValue(new Contention('busy'));
  await held.press('Confirm my registration');
  lost.mockRestore();
  site.clock.now = plusSeconds(site.clock.now, 60 * 60);
  const page = await open(held.address);
  expect(page.heading).toBe('We have your answer');
  expect(page.text).not.toContain('Confirm my registration');
});

test('one mailed link lists the bookings of an address, each with the token that belongs to it', async () => {
  await site.offering('own', { course: 'SQS', capacity: 5 });
  await site.offering('family', { course: 'SQS', capacity: 5 });
  const [parent, teen] = [aStudent('Pat'), aStudent('Teen')];
  await apply('own', parent);
  const booking = { contact: parent, students: [{ name: 'Child' }, teen] };
  const { token } = await bookGroup(site.store, 'family', booking, {}, site.origin());

  const { visitor, link, page } = await withPass(parent.email);
  expect(page.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
  expect(page.headers.get('cache-control')).toBe('no-store');
  for (const name of ['Pat', 'Child', 'Teen']) {
    const opened = await (await visitor('/my-bookings')).follow(`Open: SQS · ${name}`);
    expect(opened.heading).toBe('Your seat is confirmed');
    expect(opened.address.includes(token)).toBe(name !== 'Pat');
    expect(opened.html).not.toContain(link.slice(-40));
  }
  const theirs = (await withPass(teen.email)).page;
  expect(theirs.text).toContain('SQS · Teen');
  expect(theirs.html).not.toMatch(new RegExp(`${token}|Child`));

  await page.press('Forget me in this browser');
  expect((await visitor('/my-bookings')).heading).toBe('Find your bookings');
  site.clock.now = plusSeconds(site.clock.now, 7 * 24 * 60 * 60);
  expect((await visitor(link)).text).toContain('That link no longer works');
});

test('the owner of a flooded mailbox registers with its pass, which proves no other mailbox', async () => {
  await verifying('flood');
  await verifying('wanted');
  for (let tag = 0; tag < 11; tag += 1) await apply('flood', { name: 'Not me', email: `owner+${tag}@example.com` });
  const owner = ownVisitor(site);
  await owner(await mailedLink(site, 'owner@example.com', '/my-bookings'));

  const me = { name: 'Owner', email: 'Owner+courses@example.com' };
  const seated = await apply('wanted', me, owner);
  expect(seated.heading).toBe('Your seat is confirmed');
  const again = await apply('wanted', me, owner);
  expect(again.address).toContain(seated.address);
  expect(again.text).toContain('already had a registration');
  expect((await apply('flood', { ...me, email: 'owner+10@example.com' }, owner)).heading).toBe(
    'Confirm your registration',
  );
  expect((await apply('wanted', aStudent(), owner)).heading).toBe('Check your mail');

  const form = await owner('/offerings/wanted/group');
  const group = await form.press('Book these people', { ...me, 'name.1': 'Child' });
  expect((await group.press('Confirm this booking')).text).toMatch(/Child.*Confirmed/);
});
