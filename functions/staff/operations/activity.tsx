import type { FC } from 'hono/jsx';
import { activityRoute } from '../../../shared/operations/routes.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import type { Pages } from '../frame/desk.tsx';
import { Pager } from '../frame/parts.tsx';
import { courseAt, importAt, offeringAt, queueAt, registrationAt, templateAt } from '../frame/paths.ts';
import { actorName } from '../frame/wording.ts';

const PAGES = new Map([
  ['courses', courseAt],
  ['offerings', offeringAt],
  ['registrations', registrationAt],
  ['imports', importAt],
  ['queues', queueAt],
  ['mail/templates', templateAt],
]);

/** What an API path is about, linked to its page if it has one. */
const Subject: FC<{ path: string }> = ({ path }) => {
  const [, kind = '', name] = /^\/v1\/(mail\/templates|[\w-]+)\/([^/]+)/.exec(path) ?? [];
  const page = name && PAGES.get(kind)?.(name);
  return page ? <a href={page}>{kind === 'imports' ? 'The preview' : name}</a> : <span>{name}</span>;
};

export function serveActivityPage(pages: Pages): void {
  pages.get('/activity', async (visit) => {
    const { items, next } = await visit.api.call(activityRoute, { query: { cursor: visit.query.cursor, limit: 50 } });
    return visit.show(
      'Activity',
      <>
        <PageHeading
          title="Activity"
          lead="What staff have changed, and with whose key. Each registration also has a timeline of its own."
        />
        <Table
          caption="Changes, newest first"
          empty="Nothing has been changed yet"
          rows={items}
          columns={[
            { label: 'When', cell: ({ time }) => <Time at={time} precision="second" /> },
            { label: 'Who', cell: ({ actor }) => actorName(actor) },
            { label: 'What', cell: ({ action }) => action },
            { label: 'Concerning', cell: ({ path }) => <Subject path={path} /> },
          ]}
        />
        <Pager visit={visit} next={next} />
      </>,
    );
  });
}
