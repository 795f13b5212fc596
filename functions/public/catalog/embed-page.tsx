import { raw } from 'hono/html';
import type { FC } from 'hono/jsx';
import * as z from 'zod';
import { EMBED } from '../../../shared/catalog/feed-paths.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { EmptyState } from '../../../shared/platform/pages/status.tsx';
import { stylesheetPath } from '../../../shared/platform/pages/stylesheet.ts';
import { ENGLISH, PageWords } from '../../../shared/platform/pages/words.ts';
import { type Instant, MINUTE } from '../../../shared/platform/values/fields.ts';
import { notFound, parseOrRefuse } from '../../../shared/platform/values/refusal.ts';
import { paths, type Site } from '../frame/site.tsx';
import { organisationOf, sayOf, useSay, Visitor } from '../frame/visitor.ts';
import { prospectOf, SeatsBadge } from './availability.tsx';
import { DateButton, DateRow } from './date-row.tsx';
import { PriceTag } from './price-tag.tsx';
import { languageQuery, type PublicDate, selectDates, sharedFor } from './public-dates.ts';

const querySchema = z.object({ limit: z.coerce.number().int().min(1).max(100).default(10) });

const EmbeddedDate: FC<PublicDate & { link: string; now: Instant }> = ({ course, offering, link, now }) => {
  const prospect = prospectOf(offering, now);
  return (
    <DateRow offering={offering} title={course.details.title}>
      <SeatsBadge offering={offering} now={now} />
      <PriceTag offering={offering} now={now} />
      <DateButton offering={offering} href={link} primary={prospect === 'seat'}>
        {useSay()(`catalog.action.${prospect === 'seat' || prospect === 'wait-list' ? prospect : 'details'}`)}
      </DateButton>
    </DateRow>
  );
};

/** The only page that another site may frame. It has no form, so there is nothing in it to trick a visitor into. */
export function serveEmbedPage(site: Site): void {
  site.app.get(EMBED, async (c) => {
    const say = sayOf(c);
    const organisation = organisationOf(c);
    const { embedOrigins = [], colour } = organisation;
    if (embedOrigins.length === 0) throw notFound('such page');
    const { course, dates } = await selectDates(site, c, parseOrRefuse(querySchema, c.req.query()).limit);
    const { language, locale, dir } = say;
    const lang = languageQuery(c);
    const title = `${say('catalog.dates')} · ${site.provider.organisation}`;
    const more = course
      ? href(paths.course(course.code), lang)
      : href('/', { category: c.req.query('category'), ...lang });
    return c.html(
      <Visitor.Provider value={{ say, organisation }}>
        <PageWords.Provider value={{ ...ENGLISH, language, locale, dir }}>
          {raw('<!doctype html>')}
          <html lang={language} dir={dir}>
            <head>
              <meta charset="utf-8" />
              <meta name="viewport" content="width=device-width, initial-scale=1" />
              <meta name="robots" content="noindex" />
              <title>{title}</title>
              <base target="_blank" />
              <link rel="stylesheet" href={href(stylesheetPath)} />
              {colour && <link rel="stylesheet" href={href(`/colours/${colour.slice(1)}.css`)} />}
            </head>
            <body>
              <main class="stack">
                {dates.length === 0 ? (
                  <EmptyState title={say('catalog.noDates')} />
                ) : (
                  <ul class="dates">
                    {dates.map((date) => (
                      <EmbeddedDate
                        {...date}
                        link={href(paths.offering(date.offering.code), lang)}
                        now={site.store.now()}
                      />
                    ))}
                  </ul>
                )}
                <p class="frame">
                  <a href={more}>{say(course ? 'feeds.aboutCourse' : 'catalog.allCourses')}</a>
                </p>
                <h1 class="visually-hidden">{title}</h1>
              </main>
            </body>
          </html>
        </PageWords.Provider>
      </Visitor.Provider>,
      200,
      {
        'Content-Security-Policy': `default-src 'none'; style-src 'self'; img-src 'self' data:; form-action 'none'; base-uri 'none'; frame-ancestors ${embedOrigins.join(' ')}`,
        'Content-Language': language,
        ...sharedFor(MINUTE),
      },
    );
  });
}
