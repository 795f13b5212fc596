import { html } from 'hono/html';
import { CALENDAR_FEED, EMBED } from '../../../shared/catalog/feed-paths.ts';
import { listCoursesRoute } from '../../../shared/catalog/routes.ts';
import { speak } from '../../../shared/languages/speak.ts';
import { languagesOf } from '../../../shared/organisation/organisation.ts';
import { getOrganisationRoute } from '../../../shared/organisation/routes.ts';
import { OFFICE } from '../../../shared/platform/http/roles.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { CodeBlock } from '../../../shared/platform/pages/content.tsx';
import { Form, SelectField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { areaLink } from '../frame/area.ts';
import type { Desk } from '../frame/desk.tsx';
import { at } from '../frame/paths.ts';
import { SITE } from './areas.ts';
import { EMBEDDING, languageName } from './forms.tsx';

const PATH = '/site/snippets';
const TITLE = 'Code for your website';

export function serveSnippetPage(desk: Desk): void {
  desk.pages(SITE, OFFICE).get(PATH, async (visit) => {
    const [organisation, { items: courses }] = await Promise.all([
      visit.api.call(getOrganisationRoute),
      visit.api.call(listCoursesRoute, { query: { limit: 500 } }),
    ]);
    const { embedOrigins = [] } = organisation;
    const languages = languagesOf(organisation);
    const categories = [...new Set(courses.flatMap(({ category }) => category ?? []))].sort();
    const { course, category } = visit.query;
    const lang = languages.find((language) => language === visit.query.lang);
    const addressOf = (path: string): string =>
      new URL(href(path, { ...(course ? { course } : { category }), lang }), desk.publicUrl).href;
    const name = speak(lang ?? languages[0])('catalog.dates');
    const frame =
      await html`<iframe src="${addressOf(EMBED)}" title="${name}" width="100%" height="600" style="border:0" loading="lazy"></iframe>`;
    const choices = (all: string, others: { value: string; label: string }[]): typeof others => [
      { value: '', label: all },
      ...others,
    ];
    return visit.show(
      TITLE,
      <>
        <PageHeading title={TITLE} trail={[areaLink(SITE)]} lead="Choose which dates to show, then copy the code." />
        <Form method="get" layout="row" action={at(PATH)} values={{ course, category, lang }}>
          <SelectField
            name="course"
            label="Course"
            required={false}
            options={choices(
              'All courses',
              courses.map(({ code, title }) => ({ value: code, label: title })),
            )}
          />
          {categories.length > 0 && (
            <SelectField
              name="category"
              label="Or category"
              required={false}
              options={choices(
                'All categories',
                categories.map((value) => ({ value, label: value })),
              )}
            />
          )}
          {languages.length > 1 && (
            <SelectField
              name="lang"
              label="Language"
              required={false}
              options={choices(
                'The visitor’s',
                languages.map((value) => ({ value, label: languageName(value) })),
              )}
            />
          )}
          <Button kind="quiet">Show the code</Button>
        </Form>
        <Section title="List of dates">
          {embedOrigins.length === 0 ? (
            <Notice tone="warning" title="No site may show the list yet">
              <p>
                <a href={at(EMBEDDING.path)}>Name your website</a> first.
              </p>
            </Notice>
          ) : (
            <>
              <p>
                Paste this into a page of {embedOrigins.join(' or ')}. <a href={addressOf(EMBED)}>See the list</a>
              </p>
              <CodeBlock text={String(frame)} />
            </>
          )}
        </Section>
        <Section title="Calendar">
          <p>Anyone can subscribe to this address in their calendar.</p>
          <CodeBlock text={addressOf(CALENDAR_FEED)} />
        </Section>
      </>,
    );
  });
}
