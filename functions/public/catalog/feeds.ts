/** What other sites and programs take from the catalog. */
import { html } from 'hono/html';
import { MY_BOOKINGS } from '../../../shared/booking/passes.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { HOUR } from '../../../shared/platform/values/fields.ts';
import { paths, type Site } from '../frame/site.tsx';
import { serveCalendarFeed } from './calendar-feed.ts';
import { serveEmbedPage } from './embed-page.tsx';
import { sharedFor } from './public-dates.ts';

const SITEMAP = '/sitemap.xml';
const MOST_IN_A_SITEMAP = 50_000;

const NOT_FOR_CRAWLERS = ['/console', '/v1/', '/registrations/', MY_BOOKINGS, '/courses/*/interest'];

export function serveFeeds(site: Site): void {
  const { app, catalog, provider } = site;
  serveEmbedPage(site);
  serveCalendarFeed(site);

  app.get(SITEMAP, async (c) => {
    const { view } = await catalog.read(({ courses }) => ({ courses, dates: [] }));
    const pages = ['/', ...view.courses.map(({ course }) => paths.course(course.code))].slice(0, MOST_IN_A_SITEMAP);
    const xml = await html`<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
${pages.map((path) => html`<url><loc>${provider.publicUrl}${path}</loc></url>\n`)}</urlset>\n`;
    return c.body(String(xml), 200, { 'Content-Type': 'application/xml; charset=utf-8', ...sharedFor(HOUR) });
  });

  app.get('/robots.txt', (c) => {
    const closed = NOT_FOR_CRAWLERS.map((path) => `Disallow: ${href(path)}`);
    const lines = ['User-agent: *', ...closed, '', `Sitemap: ${provider.publicUrl}${SITEMAP}`, ''];
    return c.text(lines.join('\n'), 200, sharedFor(HOUR));
  });
}
