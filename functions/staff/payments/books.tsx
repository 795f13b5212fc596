import type { Child } from 'hono/jsx';
import { type Books, booksRoute, type PartnerMonth, partnerMonthRoute } from '../../../shared/payments/book-routes.ts';
import { addUp, type Sums } from '../../../shared/payments/rules/books.ts';
import { Stats } from '../../../shared/platform/pages/content.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { EmptyState } from '../../../shared/platform/pages/status.tsx';
import { type Column, Table } from '../../../shared/platform/pages/table.tsx';
import type { Pages } from '../frame/desk.tsx';
import { download } from '../frame/download.ts';
import { Aside } from '../frame/parts.tsx';
import { at, offeringAt } from '../frame/paths.ts';
import { Day } from './account-parts.tsx';
import { Amount, moneyColumn } from './amounts.tsx';
import { accountAt, BOOKS, PARTNER_MONTHS } from './areas.ts';
import { AS_CSV, Downloads, MonthForm, monthName, unlessMistyped } from './months.tsx';

/** A page with more would be too long to read, and to send. */
const MOST_ROWS = 300;

const FIGURES: [string, keyof Sums][] = [
  ['Charged', 'charged'],
  ['Taken', 'taken'],
  ['Refunded', 'refunded'],
  ['Still due', 'due'],
];

const OFFERING: Column<{ offering: string; title: string; starts: string }> = {
  label: 'Offering',
  cell: ({ offering, title, starts }) => (
    <>
      <a href={offeringAt(offering)}>{title}</a>
      <Aside>
        {offering}
        {starts && (
          <>
            , <Day at={starts} />
          </>
        )}
      </Aside>
    </>
  ),
};

function figuresTable<Line extends Sums & { currency: string }>(
  caption: string,
  first: Column<NoInfer<Line>>[],
  lines: Line[],
  figures = FIGURES,
): Child {
  const columns = [...first, ...figures.map(([label, figure]) => moneyColumn<Line>(label, (line) => line[figure]))];
  return (
    <>
      <Table caption={caption} rows={lines.slice(0, MOST_ROWS)} columns={columns} />
      {lines.length > MOST_ROWS && (
        <p class="hint">
          The first {MOST_ROWS} of {lines.length}. The download has them all.
        </p>
      )}
    </>
  );
}

function totals(lines: (Sums & { currency: string })[], figures = FIGURES): Child {
  return addUp(lines, () => '').map((sums) => (
    <Stats
      items={figures.map(([label, figure]) => ({
        label,
        value: <Amount amount={sums[figure]} currency={sums.currency} />,
      }))}
    />
  ));
}

function findings({ items }: Books): Child {
  if (items.length === 0) return <EmptyState title="Nothing was charged or paid in these months" />;
  const byMonth: Column<Books['items'][number]> = {
    label: 'Month',
    cell: ({ month }) => <a href={at(BOOKS.path, { from: month, to: month })}>{monthName(month)}</a>,
  };
  return (
    <>
      {totals(items)}
      <Section title="By month">
        {figuresTable(
          'By month',
          [byMonth],
          addUp(items, ({ month }) => month),
        )}
      </Section>
      <Section title="By offering">
        {figuresTable(
          'By offering',
          [OFFERING],
          addUp(items, ({ starts, offering }) => starts + offering),
        )}
      </Section>
    </>
  );
}

export function serveBooksPage(pages: Pages): void {
  pages.get(BOOKS.path, async (visit) => {
    const { answer, errors } = await unlessMistyped(visit.api.call(booksRoute, { query: visit.query }));
    const { from, to } = answer ?? visit.query;
    return visit.show(
      BOOKS.label,
      <>
        <PageHeading
          title={BOOKS.label}
          lead="Each amount includes tax, and is in the month in which it was charged, paid or refunded."
          actions={answer && <Downloads path={BOOKS.path} query={{ from, to }} />}
        />
        <MonthForm visit={visit} months={{ from, to }} errors={errors} />
        {answer && findings(answer)}
      </>,
      answer ? 200 : 422,
    );
  });

  pages.get(`${BOOKS.path}.csv`, async ({ api, query }) =>
    download(await api.fetch(booksRoute, { query, headers: AS_CSV }), 'books.csv'),
  );
}

function statements({ month, items }: PartnerMonth): Child {
  if (items.length === 0) return <EmptyState title="No partner booked a seat with a price in this month" />;
  const figures = FIGURES.filter(([, figure]) => figure !== 'due');
  const student: Column<PartnerMonth['items'][number]> = {
    label: 'Student',
    cell: ({ confirmationNumber, name = 'Erased' }) => (
      <>
        <a href={accountAt(confirmationNumber)}>{name}</a>
        <Aside>{confirmationNumber}</Aside>
      </>
    ),
  };
  return [...new Set(items.map(({ partner }) => partner))].sort().map((partner) => {
    const lines = items.filter((item) => item.partner === partner).map((item) => ({ ...item, due: 0 }));
    return (
      <Section title={partner} actions={<Downloads path={PARTNER_MONTHS.path} query={{ month, partner }} />}>
        <div class="stack">
          {totals(lines, figures)}
          {figuresTable(`Bookings through ${partner}`, [student, OFFERING], lines, figures)}
        </div>
      </Section>
    );
  });
}

export function servePartnerMonths(pages: Pages): void {
  pages.get(PARTNER_MONTHS.path, async (visit) => {
    const { answer, errors } = await unlessMistyped(visit.api.call(partnerMonthRoute, { query: visit.query }));
    const title = 'Partners’ bookings';
    return visit.show(
      title,
      <>
        <PageHeading
          title={title}
          lead="What to bill each partner for a month. A later cancellation shows in its own month, with a minus."
        />
        <MonthForm visit={visit} months={{ month: (answer ?? visit.query).month }} errors={errors} />
        {answer && statements(answer)}
      </>,
      answer ? 200 : 422,
    );
  });

  pages.get(`${PARTNER_MONTHS.path}.csv`, async ({ api, query }) =>
    download(await api.fetch(partnerMonthRoute, { query, headers: AS_CSV }), 'partners.csv'),
  );
}
