import { Description, summaryOf } from '../../../shared/catalog/description.tsx';
import { getCourseRoute, listCoursesRoute, listOfferingsRoute } from '../../../shared/catalog/routes.ts';
import { picturePath } from '../../../shared/organisation/pictures.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { Pager } from '../frame/parts.tsx';
import { at, courseAt } from '../frame/paths.ts';
import { excerpt } from '../frame/wording.ts';
import { COURSES } from './areas.ts';
import { OfferingTable } from './offering-table.tsx';

export function serveCoursePages(pages: Pages): void {
  pages.get('/courses', async (visit) => {
    const { items, next } = await visit.api.call(listCoursesRoute, { query: { cursor: visit.query.cursor } });
    return visit.show(
      'Courses',
      <>
        <PageHeading
          title="Courses"
          lead="What you teach. Each date on which a course runs is an offering."
          actions={
            <>
              <LinkButton kind="quiet" href={at('/interest')}>
                Waiting for a date
              </LinkButton>
              <LinkButton href={at('/new-course')}>New course</LinkButton>
            </>
          }
        />
        <Table
          caption="Courses"
          empty="There are no courses yet"
          rows={items}
          columns={[
            { label: 'Code', cell: ({ code }) => <span class="code">{code}</span> },
            { label: 'Title', cell: ({ code, title }) => <a href={courseAt(code)}>{title}</a> },
            { label: 'Category', cell: ({ category }) => category },
            {
              label: 'Description',
              cell: ({ description }) =>
                description && <span class="muted">{excerpt(summaryOf(description), 90)}</span>,
            },
          ]}
        />
        <Pager visit={visit} next={next} />
      </>,
    );
  });

  pages.get('/courses/:code', async (visit) => {
    const { code, title, description, category, picture } = await visit.api.call(getCourseRoute, {
      params: { code: visit.param('code') },
    });
    const offerings = await visit.api.call(listOfferingsRoute, { query: { course: code, cursor: visit.query.cursor } });
    return visit.show(
      title,
      <>
        <PageHeading
          title={title}
          trail={[areaLink(COURSES)]}
          eyebrow={category ? `${category} · ${code}` : code}
          actions={
            <>
              <LinkButton kind="quiet" href={href(`/courses/${code}`)}>
                Public page
              </LinkButton>
              <LinkButton kind="quiet" href={courseAt(code, '/edit')}>
                Edit
              </LinkButton>
              <LinkButton kind="danger" href={courseAt(code, '/remove')}>
                Remove
              </LinkButton>
            </>
          }
        />
        {picture && <img class="thumbnail" src={href(picturePath(picture))} alt="" />}
        {description && <Description text={description} />}
        <Section
          title="Offerings"
          actions={<LinkButton href={at('/new-offering', { course: code })}>New offering</LinkButton>}
        >
          <OfferingTable offerings={offerings.items} empty="This course has no dates yet" />
          <Pager visit={visit} next={offerings.next} />
        </Section>
      </>,
    );
  });
}
