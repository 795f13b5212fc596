import { listInterestRoute } from '../../../shared/interest/routes.ts';
import { READERS } from '../../../shared/platform/http/roles.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { COURSES } from '../catalog/areas.ts';
import { areaLink } from '../frame/area.ts';
import type { Desk } from '../frame/desk.tsx';
import { courseAt } from '../frame/paths.ts';

const TITLE = 'Waiting for a date';

export function serveDemandPage(desk: Desk): void {
  desk.pages(COURSES, READERS).get('/interest', async (visit) => {
    const { items } = await visit.api.call(listInterestRoute);
    return visit.show(
      TITLE,
      <>
        <PageHeading
          title={TITLE}
          trail={[areaLink(COURSES)]}
          lead="These people asked on a course’s page and confirmed their address. Each gets one mail as soon as a public date has a free seat."
        />
        <Table
          caption={TITLE}
          empty="Nobody is waiting for a date"
          rows={items}
          columns={[
            { label: 'Course', cell: ({ course, title }) => <a href={courseAt(course)}>{title}</a> },
            { label: 'Code', cell: ({ course }) => <span class="code">{course}</span> },
            { label: 'People', kind: 'number', cell: ({ waiting }) => waiting },
          ]}
        />
      </>,
    );
  });
}
