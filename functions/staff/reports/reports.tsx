import type { FC } from 'hono/jsx';
import { Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Form, TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { type Column, Table } from '../../../shared/platform/pages/table.tsx';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { type SeatReport, seatReportRoute } from '../../../shared/reports/routes.ts';
import { type Figures, sumOf } from '../../../shared/reports/rules/figures.ts';
import type { Pages } from '../frame/desk.tsx';
import { download } from '../frame/download.ts';
import { Aside, Unseen } from '../frame/parts.tsx';
import { at, courseAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { lengthOf, SeatBar, SeatLegend } from './seat-bar.tsx';

/** A page with more would be too long to read, and to send. */
const MOST_ROWS = 300;

const monthNames = new Intl.DateTimeFormat('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' });
const monthName = (month: string): string => monthNames.format(new Date(month));

const InNeed: FC<{ courses: SeatReport['needAnotherDate'] }> = ({ courses }) => (
  <Section title="Courses that need another date">
    <Table
      caption="Courses that need another date"
      empty="None: no course has more students waiting than free seats"
      rows={courses.slice(0, MOST_ROWS)}
      columns={[
        { label: 'Course', cell: ({ course, title }) => <a href={courseAt(course)}>{title}</a> },
        { label: 'Waiting', kind: 'number', cell: ({ waiting }) => waiting },
        { label: 'Free seats on coming dates', kind: 'number', cell: ({ free }) => free },
        {
          label: 'Action',
          kind: 'actions',
          cell: ({ course, title }) => (
            <LinkButton small href={at('/new-offering', { course })}>
              Add a date<Unseen>for {title}</Unseen>
            </LinkButton>
          ),
        },
      ]}
    />
  </Section>
);

type Line = Figures & { name: string; aside?: string };

const Lines: FC<{ title: string; label: string; lines: Line[] }> = ({ title, label, lines }) => {
  const longest = Math.max(0, ...lines.map(lengthOf));
  const columns: Column<Line>[] = [
    {
      label,
      cell: ({ name, aside, calledOff }) => (
        <>
          {name}
          {aside && <Aside>{aside}</Aside>}
          {calledOff > 0 && <Aside>{calledOff} called off</Aside>}
        </>
      ),
    },
    { label: 'Demand', cell: (line) => <SeatBar figures={line} longest={longest} /> },
    { label: 'Seats filled', kind: 'number', cell: ({ filled, seats }) => `${filled} of ${seats}` },
    { label: 'Waiting', kind: 'number', cell: ({ waiting }) => waiting },
    { label: 'Cancellations', kind: 'number', cell: ({ cancellations }) => cancellations },
    { label: 'No-shows', kind: 'number', cell: ({ noShows }) => noShows },
  ];
  return (
    <Section title={title}>
      {lines.length > 0 && <SeatLegend />}
      <Table
        caption={title}
        empty="No offering starts in these months"
        rows={lines.slice(0, MOST_ROWS)}
        columns={columns}
      />
      {lines.length > MOST_ROWS && (
        <p class="hint">
          The first {MOST_ROWS} of {lines.length}. The download has them all.
        </p>
      )}
    </Section>
  );
};

const Findings: FC<SeatReport> = ({ items }) => {
  const titles = new Map(items.map(({ course, title }) => [course, title]));
  const byCourse = [...titles]
    .map(([code, name]) => ({ name, ...sumOf(items.filter(({ course }) => course === code)) }))
    .sort((a, b) => b.waiting - a.waiting || b.filled - a.filled);
  const byMonth = items.map((item) => ({ ...item, name: item.title, aside: monthName(item.month) }));
  return (
    <>
      {items.some(({ counted }) => !counted) && (
        <Notice tone="warning" title="Cancellations and no-shows are still being counted">
          <p>Reload the page to go on. The other figures are complete.</p>
        </Notice>
      )}
      <Lines title="By course" label="Course" lines={byCourse} />
      {items.length > 0 && <Lines title="By course and month" label="Course and month" lines={byMonth} />}
    </>
  );
};

function monthsOf({ query: { from, to } }: Visit): { from?: string; to?: string } {
  return { from, to };
}

export function serveReportPages(pages: Pages): void {
  pages.get('/reports', async (visit) => {
    const answer = await visit.api.call(seatReportRoute, { query: monthsOf(visit) }).catch((error: unknown) => {
      if (error instanceof Refusal && error.errors.length > 0) return error;
      throw error;
    });
    const report = answer instanceof Refusal ? undefined : answer;
    const problems = answer instanceof Refusal ? answer.errors : [];
    const { from, to } = report ?? monthsOf(visit);
    return visit.show(
      'Reports',
      <>
        <PageHeading
          title="Reports"
          lead="How full the courses are, and where students are waiting."
          actions={report && <LinkButton href={at('/reports/seats.csv', { from, to })}>Download as CSV</LinkButton>}
        />
        {report && <InNeed courses={report.needAnotherDate} />}
        <Form
          action={at('/reports')}
          method="get"
          layout="row"
          values={{ from, to }}
          errors={Object.fromEntries(problems.map(({ field, message }) => [field, message]))}
        >
          <TextField name="from" label="First month" type="month" />
          <TextField name="to" label="Last month" type="month" />
          <Button>Show</Button>
        </Form>
        {report && <Findings {...report} />}
      </>,
      report ? 200 : 422,
    );
  });

  pages.get('/reports/seats.csv', async (visit) =>
    download(
      await visit.api.fetch(seatReportRoute, { query: monthsOf(visit), headers: { accept: 'text/csv' } }),
      'seats.csv',
    ),
  );
}
