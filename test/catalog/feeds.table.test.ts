import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { ownConsole } from '../support/own-console.ts';
import { ownSite } from '../support/own-site.ts';
import { ownVisitor } from '../support/own-visitor.ts';
import { ok } from '../support/stack.ts';

const TITLE = 'Clay, glaze; <fire>';
const embedOrigins = ['https://example.com', 'https://www.example.com'];
const day = (date, from = '09', to = '17') => ({
  startsAt: `2041-${date}T${from}:00:00+02:00`,
  endsAt: `2041-${date}T${to}:00:00+02:00`,
});

const site = await ownSite('https://courses.example.com');
await site.organisation({ embedOrigins, languages: ['en', 'de'] });
await site.course('POT', { title: TITLE, category: 'Crafts', translations: { de: { title: 'Töpfern' } } });
await site.course('AID', { title: 'First Aid' });
await site.course('NO-DATE');
await site.offering('JULY', { course: 'POT', joining: 'SECRET door code' });
await site.offering('JUNE', {
  course: 'AID',
  ...day('06-03'),
  sessions: [day('06-03', '09', '11'), day('06-03', '14')],
});
await site.offering('DRAFT', { course: 'POT', draft: true });
await site.offering('THEIRS', { course: 'POT', audience: 'partners' });
const open = (address) => ownVisitor(site)(address);

describe('the embedded list', () => {
  const datesIn = async (query) =>
    [...(await open(`/embed${query}`)).html.matchAll(/href="\/offerings\/([\w-]+)/g)].map(([, code]) => code);

  test('may be framed by the named sites, and no other page by any', async () => {
    const framers = async (path) =>
      /frame-ancestors (.*)/.exec((await open(path)).headers.get('content-security-policy'))[1];
    expect(await framers('/embed')).toBe(embedOrigins.join(' '));
    for (const path of ['/', '/courses/POT', '/offerings/JULY']) expect(await framers(path)).toBe("'none'");
  });

  test('does not exist until a site is named', async () => {
    expect((await (await ownSite()).api.app.request('/embed')).status).toBe(404);
  });

  test.each([
    ['', ['JUNE', 'JULY']],
    ['?limit=1', ['JUNE']],
    ['?course=pot', ['JULY']],
    ['?category=Crafts', ['JULY']],
    ['?course=NO-DATE', []],
  ])('with "%s" has the public dates %j', async (query, codes) => {
    expect(await datesIn(query)).toEqual(codes);
  });

  test('keeps a title as text, and hands its language on without a cookie', async () => {
    expect((await open('/embed')).html).toContain('&lt;fire&gt;');
    const { html, headers } = await open('/embed?lang=de');
    expect(html).toMatch(/Töpfern.*\/offerings\/JULY\?lang=de/s);
    expect(headers.getSetCookie()).toEqual([]);
  });

  test.each([
    ['/embed?course=NONE', 404],
    ['/embed?limit=0', 422],
    ['/calendar.ics?course=NONE', 404],
  ])('%s is refused with %i', async (address, status) => {
    expect((await open(address)).status).toBe(status);
  });

  test('has its code in the console', async () => {
    const own = await ownConsole();
    await own.course('POT');
    expect((await own.get('/site/snippets')).text).toContain('No site may show the list yet');
    await ok(own.staff('PUT', '/v1/organisation', { embedOrigins }));
    const { text } = await own.get('/site/snippets?course=POT');
    expect(text).toContain('&lt;iframe src=&quot;http://localhost/embed?course=POT&quot;');
    expect(text).toContain('http://localhost/calendar.ics?course=POT');
  });
});

describe('the calendar feed', () => {
  const eventsIn = (text) =>
    new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((each) => new ICAL.Event(each));

  test('has each session of each public date, and no joining details', async () => {
    const { html, headers } = await open('/calendar.ics');
    expect(headers.get('content-type')).toBe('text/calendar; charset=utf-8');
    expect(eventsIn(html).map(({ uid, startDate }) => `${uid} ${startDate}`)).toEqual([
      'june.1@courses.example.com 2041-06-03T07:00:00Z',
      'june.2@courses.example.com 2041-06-03T12:00:00Z',
      'july.1@courses.example.com 2041-07-01T07:00:00Z',
    ]);
    expect(html).not.toContain('SECRET');
  });

  test('of one course is linked from its page', async () => {
    const { html } = await (await open('/courses/POT')).follow('Calendar of these dates');
    expect(eventsIn(html).map(({ summary, location }) => [summary, location])).toEqual([[TITLE, 'Room 1, Berlin']]);
  });
});

test('robots.txt leads to a sitemap of the catalog and each course, and away from private pages', async () => {
  const robots = (await open('/robots.txt')).html;
  expect(robots).toContain('Disallow: /registrations/\n');
  const { html } = await open(/^Sitemap: (.*)$/m.exec(robots)[1]);
  expect([...html.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, address]) => address).sort()).toEqual(
    ['', 'courses/AID', 'courses/NO-DATE', 'courses/POT'].map((path) => `https://courses.example.com/${path}`),
  );
});

test.each(['/', '/courses/POT', '/offerings/JULY'])('%s has a link preview', async (path) => {
  const { html } = await open(path);
  expect(html).toContain(`<meta property="og:url" content="https://courses.example.com${path}"`);
  expect(html).toMatch(/<meta property="og:title" content="(Northlight|Clay, glaze; &lt;fire&gt;)/);
});
