import { expect, test } from 'vitest';
import { bookingsOf } from '../../shared/booking/lost-links.ts';
import { plusSeconds } from '../../shared/platform/values/fields.ts';
import { ownSite } from '../support/own-site.ts';
import { mailedLink, ownVisitor, registrationAt } from '../support/own-visitor.ts';
import { aStudent } from '../support/stack.ts';

const site = await ownSite();
await site.course('SQS');
const open = ownVisitor(site);

const lunch = { id: 'lunch', label: 'Lunch', kind: 'choice', options: ['Soup', 'Salad'], required: true };
const dated = (code, fields = {}) => site.offering(code, { course: 'SQS', capacity: 5, ...fields });
const book = async (code, typed) => (await open(`/offerings/${code}/group`)).press('Book these people', typed);

test('adding people keeps what was typed and books nobody, up to twenty', async () => {
  await dated('twenty', { capacity: 20, questions: [lunch] });
  const typed = { ...aStudent(), 'name.2': 'Second', 'answers.lunch.2': 'Salad' };
  let form = await (await open('/offerings/twenty/group')).press('Add a person', typed);
  for (const label of [...Array(3).fill('Add 5 people'), 'Add a person', 'Add a person'])
    form = await form.press(label);
  expect(form.fields).toMatchObject({ ...typed, people: '20' });
  expect(form.text).toContain('20 seats left');
  expect(form.text).not.toContain('Add a person');

  const everyone = Object.fromEntries(
    Array.from({ length: 20 }, (_, at) => [
      [`name.${at + 1}`, `Person ${at}`],
      [`answers.lunch.${at + 1}`, 'Soup'],
    ]).flat(),
  );
  const [booked, repeated] = [
    await form.press('Book these people', everyone),
    await form.press('Book these people', everyone),
  ];
  expect(booked.html.match(/badge good">Confirmed/g)).toHaveLength(20);
  expect(repeated.address).toBe(booked.address);
});

test('each mistake is shown at its person, also below an empty row', async () => {
  await dated('errors', { questions: [lunch] });
  const typed = { ...aStudent(), people: '3', 'name.2': 'Kim', 'answers.lunch.2': 'Soup', 'name.3': 'kim' };
  const invalid = ({ html }) => [...html.matchAll(/aria-invalid="true"[^>]* name="([^"]+)"/g)].map(([, name]) => name);
  const first = await book('errors', { ...typed, 'email.2': 'nonsense' });
  expect([first.status, invalid(first)]).toEqual([422, ['email.2', 'answers.lunch.3']]);
  const second = await first.press('Book these people', { 'email.2': '', 'answers.lunch.3': 'Salad' });
  expect(invalid(second)).toEqual(['name.3']);
  expect(second.text).toContain('Person 3: Is in this booking twice');
});

test('when seats run short nobody is booked, until the contact lets the rest wait', async () => {
  await dated('short', { capacity: 1 });
  const short = await book('short', { ...aStudent(), 'name.1': 'Ana', 'name.2': 'Ben' });
  expect([short.status, short.text]).toEqual([409, expect.stringMatching(/1 seat left.*Put those without a seat/)]);
  const split = await short.press('Book these people', { split: 'true' });
  expect(split.text).toMatch(/Ana.*Confirmed.*Ben.*Number 1 in line/);
});

test('a group is confirmed at once, by its contact and not by a member', async () => {
  await dated('verified', { verifyMinutes: 30 });
  const [contact, member] = [aStudent(), aStudent('Ben')];
  const sent = await book('verified', { ...contact, 'name.1': 'Ana', 'name.2': 'Ben', 'email.2': member.email });
  expect(sent.heading).toBe('Check your mail');
  const held = await open(await mailedLink(site, contact.email));
  expect(held.heading).toBe('Confirm your booking');

  const [{ confirmationNumber, token }] = await bookingsOf(site.store.table, member.email);
  const tried = await open(`/registrations/${confirmationNumber}/verification?token=${token}`, {});
  expect([tried.status, tried.heading]).toEqual([409, 'This booking is not confirmed yet']);
  expect((await held.press('Confirm this booking')).text).toMatch(/Ana.*Confirmed.*Ben.*Confirmed/);
});

test('a group that nobody confirmed in time says so, having shown who would wait', async () => {
  await dated('lapsed', { capacity: 1, verifyMinutes: 30 });
  const contact = aStudent();
  await book('lapsed', { ...contact, 'name.1': 'Ana', 'name.2': 'Ben', split: 'true' });
  const held = await open(await mailedLink(site, contact.email));
  expect(held.text).toMatch(/Ben.*Number 1 in line/);
  site.clock.now = plusSeconds(site.clock.now, 30 * 60);
  const late = await held.press('Confirm this booking');
  expect([late.status, late.heading]).toEqual([409, 'This registration was not confirmed in time']);
  expect((await late.follow('Book again')).address).toBe('/offerings/lapsed/group');
});

test('every page carries only the token that its visitor came with', async () => {
  await dated('tokens');
  const member = aStudent('Ben');
  const group = await book('tokens', {
    ...aStudent(),
    'name.1': 'Anastasia',
    'name.2': 'Ben',
    'email.2': member.email,
  });
  const ben = await registrationAt(site, await mailedLink(site, member.email));
  const pagesFor = async (token) => {
    const below = [
      '',
      '/group',
      '/correction',
      '/replacement',
      '/move',
      '/move/errors',
      '/cancellation',
      '/calendar.ics',
    ];
    const pages = await Promise.all(
      below.map((path) => open(`/registrations/${ben.confirmationNumber}${path}?token=${token}`)),
    );
    return pages.map(({ address, html }) => address + html.replaceAll('\r\n ', '')).join();
  };
  expect(group.html + (await pagesFor(ben.group.token))).not.toContain(ben.token);
  expect(await pagesFor(ben.token)).not.toMatch(new RegExp(`${ben.group.token}|Anastasia`));

  const own = `/registrations/${ben.confirmationNumber}/correction?token=${ben.token}`;
  await open(own, { name: 'Benjamin', email: 'other@example.com' });
  expect(await registrationAt(site, own)).toMatchObject({ name: 'Benjamin', email: member.email });
});

test('one person is replaced and another cancelled, each alone', async () => {
  await dated('alone');
  const [contact, member] = [aStudent(), aStudent('Ben')];
  const group = await book('alone', {
    ...contact,
    people: '3',
    'name.1': 'Ana',
    'name.2': 'Ben',
    'email.2': member.email,
    'name.3': 'Cem',
  });
  const bensLink = await mailedLink(site, member.email);
  const replaced = await (await group.follow('Replace: Ben')).press('Save', { name: 'Dee' });
  expect(await registrationAt(site, replaced.address)).toMatchObject({ name: 'Dee', email: contact.email });
  expect((await open(bensLink)).status).toBe(404);

  const cancelled = await (await group.follow('Cancel: Ana')).press('Cancel my registration');
  expect((await cancelled.follow('The whole booking')).text).toMatch(/Ana.*Cancelled.*Dee.*Confirmed.*Cem.*Confirmed/);
});
