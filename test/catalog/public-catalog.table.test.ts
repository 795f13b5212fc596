import { expect, test } from 'vitest';
import { WarmCatalog } from '../../functions/public/catalog/warm-catalog.ts';
import { register } from '../../shared/booking/register.ts';
import { ALL_OFFERINGS, getOffering, offerings } from '../../shared/catalog/catalog-rows.ts';
import { removeCourse } from '../../shared/catalog/courses.ts';
import { callOffOffering } from '../../shared/catalog/offerings.ts';
import { chunks } from '../../shared/platform/values/chunks.ts';
import { ownSite } from '../support/own-site.ts';
import { aStudent } from '../support/stack.ts';

const on = (day) => ({ startsAt: `${day}T08:00:00Z`, endsAt: `${day}T15:00:00Z` });

async function catalog() {
  const site = await ownSite();
  const calls = [];
  const send = site.client.send.bind(site.client);
  site.client.send = (command) => {
    calls.push(command.constructor.name);
    return send(command);
  };
  async function open(path) {
    calls.length = 0;
    const response = await site.api.app.request(path);
    const html = await response.text();
    const all = (pattern) => [...html.matchAll(pattern)].map(([, found]) => found);
    return {
      status: response.status,
      html,
      calls: [...calls],
      courses: all(/<h2><a href="\/courses\/([^"]+)"/g),
      dates: all(/href="\/offerings\/([^"]+)"/g),
      next: all(/href="([^"]+)" rel="next"/g)[0]?.replaceAll('&amp;', '&'),
    };
  }
  return { ...site, open };
}

test('courses come in order of their next date, and each filter narrows courses and dates', async () => {
  const site = await catalog();
  await site.course('ART', { title: 'Drawing', category: 'Crafts', translations: { de: { title: 'Zeichnen' } } });
  await site.course('BEE', { title: 'Beekeeping', category: 'Nature' });
  await site.course('CLAY', { title: 'Résumé pottery', category: 'crafts' });
  await site.course('AAA', { title: 'No date', category: 'Crafts' });
  await site.offering('art-jul', { course: 'ART', ...on('2041-07-02'), location: 'York, Guildhall' });
  await site.offering('art-mar', { course: 'ART', ...on('2041-03-05'), location: 'Online (Zoom)', capacity: 0 });
  await site.offering('bee', {
    course: 'BEE',
    ...on('2041-02-05'),
    location: 'New York',
    opensAt: '2041-02-01T00:00:00Z',
  });
  // It is July in Auckland already.
  const midnight = { startsAt: '2041-06-30T21:00:00Z', endsAt: '2041-06-30T23:00:00Z', timeZone: 'Pacific/Auckland' };
  await site.offering('clay', { course: 'CLAY', ...midnight, location: 'Zürich' });
  await site.offering('hidden', { course: 'AAA', ...on('2041-01-20'), location: 'Atlantis', draft: true });
  await site.offering('theirs', { course: 'AAA', ...on('2041-01-20'), location: 'Atlantis', audience: 'partners' });

  const all = await site.open('/');
  expect(all).toMatchObject({ courses: ['BEE', 'ART', 'CLAY', 'AAA'], dates: ['bee', 'art-mar', 'art-jul', 'clay'] });
  expect(all.html).not.toMatch(/Atlantis|January/);
  for (const [query, courses, dates] of [
    ['month=2041-07', ['CLAY', 'ART'], ['clay', 'art-jul']],
    ['category=Crafts', ['ART', 'CLAY', 'AAA'], ['art-mar', 'art-jul', 'clay']],
    ['place=york', ['ART'], ['art-jul']],
    ['online=true', ['ART'], ['art-mar']],
    ['free=true', ['CLAY', 'ART'], ['clay', 'art-jul']],
    ['online=true&free=true', [], []],
    ['q=RESUME+zurich&month=&category=&place=', ['CLAY'], ['clay']],
    ['q=zeichnen', ['ART'], ['art-mar', 'art-jul']],
  ])
    expect(await site.open(`/?${query}`), query).toMatchObject({ courses, dates });
  expect((await site.open('/?q=welding')).html).toContain('No course matches “welding”');
  expect(await site.open('/?month=July')).toMatchObject({
    status: 422,
    html: expect.stringContaining('such as 2031-07'),
  });

  const coming = await new WarmCatalog(site.store).comingDates({ category: 'crafts' }, 2);
  expect(coming.map(({ course, offering }) => `${course.code} ${offering.code}`)).toEqual(['ART art-mar', 'CLAY clay']);
});

test('a warm function shows every change on the next request', async () => {
  const site = await catalog();
  await site.course('A');
  await site.offering('a', { course: 'A', ...on('2041-03-05'), capacity: 2 });
  await site.offering('late', { course: 'A', ...on('2041-01-16'), closesAt: '2041-01-16T12:00:00Z' });
  expect((await site.open('/')).html).toContain('2 seats left');

  await site.course('B');
  await site.course('A', { title: 'Renamed' });
  await site.offering('b', { course: 'B', ...on('2041-02-05') });
  for (const code of ['a', 'b']) await register(site.store, code, { student: aStudent() }, site.origin());
  const changed = await site.open('/?free=true');
  expect(changed.dates).toEqual(['late', 'a']);
  expect(changed.html).toMatch(/Renamed.*1 seat left.*1 seat left/);

  site.clock.now = '2041-01-16T09:00:00.000Z';
  expect((await site.open('/')).dates).toEqual(['late', 'a', 'b']);
  expect(await new WarmCatalog(site.store).comingDates({}, 1)).toMatchObject([{ offering: { code: 'late' } }]);

  await callOffOffering(site.store, 'b', undefined, site.origin());
  await removeCourse(site.store, 'B', site.origin());
  await site.offering('a', { course: 'A', ...on('2041-03-05'), draft: true });
  site.clock.now = '2041-01-16T12:00:00.000Z';
  expect(await site.open('/')).toMatchObject({ courses: ['A'], dates: [] });
});

// `OFFERINGS=10000` is the size that the manual names. Filling the emulator with those takes too long for every run.
const SIZE = Number(process.env.OFFERINGS ?? 400);

test(`a page, a search and a filter take two calls with ${SIZE} offerings`, { timeout: 600_000 }, async () => {
  const site = await catalog();
  const codes = Array.from({ length: 26 }, (_, at) => `C${String(at).padStart(2, '0')}`);
  await Promise.all(codes.map((code, at) => site.course(code, { title: at % 2 ? 'Writing' : 'Welding' })));
  await site.offering('model', { course: 'C00', ...on('2041-12-01') });
  const { value: model } = await getOffering(site.store.table, 'model');
  const writes = Array.from({ length: SIZE }, (_, at) => {
    const details = {
      ...model.details,
      course: codes[at % 26],
      ...on(`2041-03-${String(28 - (at % 26)).padStart(2, '0')}`),
    };
    const value = { ...model, code: `o${at}`, details };
    // Some are as release 0.1.0 wrote them.
    const placement = { ...offerings.place(value), ...(at < 30 && { summary: undefined }) };
    return { action: 'put', placement, value, seen: 'any' };
  });
  for (const batch of chunks(writes, 100)) await site.store.table.commit(batch);
  expect(await site.store.table.count({ pk: ALL_OFFERINGS }, 'list')).toBe(SIZE + 1);

  const first = await site.open('/');
  const second = await site.open(first.next);
  const third = await site.open(second.next);
  expect([first, second, third].flatMap(({ courses }) => courses)).toEqual(codes.toReversed());
  expect([first.dates.length, third.next]).toEqual([36, undefined]);

  await site.course('C25', { title: 'Welding too' });
  const [search, filter] = [await site.open('/?q=welding'), await site.open('/?month=2041-12&free=true')];
  expect([search.courses.slice(0, 2), filter.dates]).toEqual([['C25', 'C24'], ['model']]);
  const again = await site.open('/?q=welding');
  for (const { calls } of [second, third, filter, again])
    expect(calls).toEqual(['QueryCommand', 'BatchGetItemCommand']);
  // The edit brought a course into view, whose dates had to be read.
  expect(search.calls).toHaveLength(3);
});

test('a course page has its formatting, price and preview, and nothing that was typed runs', async () => {
  const site = await catalog();
  const description = [
    'Bring **gloves** & "boots".\nSecond line',
    '# Plan',
    '- <script>alert(1)</script>',
    '[a](javascript:alert(1)) [b](https://example.com/b) ![c](https://example.com/c.png)',
  ].join('\n\n');
  await site.course('A', { title: 'Bees', description });
  const early = { amount: 9000, until: '2041-02-01T00:00:00+01:00' };
  await site.offering('a', { course: 'A', price: { amount: 12_050, currency: 'EUR', methods: ['invoice'], early } });

  const { html } = await site.open('/courses/A');
  expect(html).toMatch(/Bring <strong>gloves<\/strong> &amp; &quot;boots&quot;.<br>\nSecond line.*<h2>Plan<\/h2>/s);
  expect(html).toContain('<a href="https://example.com/b">b</a>');
  expect(html).not.toMatch(/<script>alert|href="javascript|<img/);
  expect(html).toContain('property="og:description" content="Bring gloves &amp; &quot;boots&quot;. Second line"');
  expect(html).toMatch(/€90.00.*until 31 January 2041, then €120.50/);
  expect(html).toContain('"price":"90.00","priceCurrency":"EUR"');

  site.clock.now = '2041-02-01T00:00:00.000Z';
  expect((await site.open('/')).html).toContain('€120.50');
});
