import type { FC } from 'hono/jsx';
import { importCatalogRoute } from '../../../shared/imports/routes.ts';
import { activityRoute } from '../../../shared/operations/routes.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { officeZone } from '../catalog/calendar.ts';
import type { Pages } from '../frame/desk.tsx';
import { Pager } from '../frame/parts.tsx';
import { courseAt, importAt, offeringAt, registrationAt, templateAt } from '../frame/paths.ts';

const PAGES = new Map<string, (name: string) => string>([
  ['courses', courseAt],
  ['offerings', offeringAt],
  ['registrations', registrationAt],
  ['imports', importAt],
  ['mail/templates', templateAt],
]);

const NAMELESS = new Map([
  ['imports', 'The preview'],
  ['mail/templates', 'The mail'],
]);

/** What an API path is about, linked to its page. Other parts of a path mean nothing to the office. */
const Subject: FC<{ path: string }> = ({ path }) => {
  const [, kind = '', name = ''] = /^\/v1\/(mail\/templates|[\w-]+)\/([^/]+)/.exec(path) ?? [];
  const page = [importCatalogRoute.path, '/v1/imports/roster'].includes(path) ? undefined : PAGES.get(kind)?.(name);
  return page ? <a href={page}>{NAMELESS.get(kind) ?? name}</a> : null;
};

export function serveActivityPage(pages: Pages): void {
  pages.get('/activity', async (visit) => {
    const { items, next } = await visit.api.call(activityRoute, { query: { cursor: visit.query.cursor, limit: 50 } });
    const zone = await officeZone(visit.api);
    return visit.show(
      'Activity',
      <>
        <PageHeading
          title="Activity"
          lead="What staff have changed, and who did it. Each registration also has a timeline of its own."
        />
        <Table
          caption="Changes, newest first"
          empty="Nothing has been changed yet"
          rows={items}
          columns={[
            { label: 'When', cell: ({ time }) => <Time at={time} zone={zone} /> },
            { label: 'Who', cell: ({ who }) => who },
            { label: 'What', cell: ({ deed }) => deed },
            { label: 'Concerning', cell: ({ path }) => <Subject path={path} /> },
          ]}
        />
        <Pager visit={visit} next={next} />
      </>,
    );
  });
}
