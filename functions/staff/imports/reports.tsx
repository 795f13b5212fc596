import type { FC } from 'hono/jsx';
import type { Change, ImportReport, ImportSummary } from '../../../shared/imports/job.ts';
import { timeLeft } from '../../../shared/imports/job.ts';
import {
  applyImportRoute,
  getImportRoute,
  listImportsRoute,
  repeatDryRunRoute,
} from '../../../shared/imports/routes.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Stats } from '../../../shared/platform/pages/content.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { Badge, Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { onceFinished } from '../frame/once-finished.ts';
import { Aside, CheckAgain, Pager, PostButton } from '../frame/parts.tsx';
import { at, importAt, offeringAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { actorName, figure } from '../frame/wording.ts';
import { IMPORTS } from './areas.ts';
import { Columns, choiceIn, doubleMeanings, mayChooseColumns } from './columns.tsx';
import { PreviewRows, WarningList } from './preview.tsx';

const REJECTIONS_A_PAGE = 200;

const CHANGES: Record<ImportSummary['kind'], [Change, string][]> = {
  catalog: [
    ['created', 'New'],
    ['changed', 'Changed'],
  ],
  roster: [
    ['confirmed', 'Given a seat'],
    ['waitlisted', 'Wait-listed'],
    ['pending', 'Waiting their turn'],
    ['changed', 'Attendance recorded'],
  ],
};

const PAYMENT = { account: 'Those with a seat owe its price, on account.', free: 'Nobody is charged.' };

const targetOf = ({ kind, offering }: ImportSummary): string => {
  if (kind === 'catalog') return 'Catalog';
  return offering ? `Roster of ${offering}` : 'Rosters of several offerings';
};

const State: FC<ImportSummary> = ({ status, dryRun, needsColumns }) => {
  if (needsColumns && dryRun) return <Badge tone="info">Columns unclear</Badge>;
  if (status === 'failed') return <Badge tone="bad">Failed</Badge>;
  if (status === 'running') return <Badge tone="info">Running</Badge>;
  return dryRun ? <Badge>Preview</Badge> : <Badge tone="good">Imported</Badge>;
};

const NextStep: FC<{ visit: Visit; report: ImportReport }> = ({ visit, report }) => {
  const { id, kind, status, dryRun, offering, appliedAs, applied, total, processed, secondsLeft } = report;
  const otherOptions = dryRun && (
    <LinkButton kind="quiet" href={importAt(id, '/options')}>
      Try other options
    </LinkButton>
  );
  if (status === 'running') {
    return (
      <Card>
        <label for="progress">
          {total === undefined ? 'Reading the file' : `${figure(processed)} of ${figure(total)} rows`}
          {secondsLeft !== undefined && `, ${timeLeft(secondsLeft)}`}
        </label>
        <progress id="progress" max={total} value={total === undefined ? undefined : processed} />
        <p class="hint">It carries on if you leave this page.</p>
        <CheckAgain visit={visit} />
      </Card>
    );
  }
  if (report.needsColumns && mayChooseColumns(report)) {
    return (
      <Notice title="Say what the columns mean">
        <p>
          {report.reason?.replace(/,? (or s|S)ay what .*| Choose one with the option.*/, '').replace(/(?<!\.)$/, '.')}
        </p>
        <p>Choose their meanings below. Nothing has changed yet.</p>
        <Actions>{otherOptions}</Actions>
      </Notice>
    );
  }
  if (status === 'failed') {
    return (
      <Notice tone="bad" title="The file could not be imported">
        <p>{report.reason}</p>
        {otherOptions && <Actions>{otherOptions}</Actions>}
      </Notice>
    );
  }
  if (!dryRun) {
    return (
      <Notice tone="good" title="The import is done">
        <p>
          <a href={offering ? offeringAt(offering) : at('/offerings')}>
            {offering ? 'See the roster' : 'See the offerings'}
          </a>
        </p>
      </Notice>
    );
  }
  if (appliedAs) {
    return (
      <Notice title="This file has been imported since">
        <p>
          <a href={importAt(appliedAs)}>See the import</a>
        </p>
      </Notice>
    );
  }
  const usualMail =
    kind === 'roster' ? 'Each student gets a mail.' : 'Students are told if their time or location changes.';
  const mail = report.options.mail === false ? 'No mail is sent.' : usualMail;
  const needsZone = report.rejected.some(({ reason }) => reason.startsWith('time zone: the row has none'));
  const price = report.priced ? PAYMENT[report.options.payment ?? 'account'] : '';
  return (
    <Notice title="This is a preview. Nothing has changed yet.">
      <p>
        {applied > 0 ? `Rejected rows are left out. ${mail} ${price}` : 'Importing this file would change nothing.'}
      </p>
      <Actions>
        {applied > 0 && (
          <PostButton visit={visit} action={importAt(id, '/application')} kind="primary">
            Import {counted(applied, 'row', 'rows')}
          </PostButton>
        )}
        {needsZone ? <LinkButton href={importAt(id, '/options')}>Choose a time zone</LinkButton> : otherOptions}
      </Actions>
    </Notice>
  );
};

const Outcome: FC<{ visit: Visit; report: ImportReport }> = ({ visit, report }) => {
  const { id, kind, changes, unchanged, skipped, rejected, rejectedCount, rejectedRowsKept } = report;
  const from = Number(visit.query.cursor) || 0;
  const to = from + REJECTIONS_A_PAGE;
  const isRare = (change: Change): boolean => change === 'pending' || (change === 'changed' && kind === 'roster');
  return (
    <>
      <Stats
        items={[
          ...CHANGES[kind]
            .filter(([change]) => !isRare(change) || changes[change])
            .map(([change, label]) => ({ label, value: figure(changes[change] ?? 0) })),
          { label: 'Already there', value: figure(unchanged) },
          { label: 'Rejected', value: figure(rejectedCount), tone: rejectedCount > 0 ? 'bad' : undefined },
          ...(skipped > 0 ? [{ label: 'Skipped', value: figure(skipped) }] : []),
        ]}
      />
      <WarningList {...report} />
      {rejected.length > 0 && (
        <Section title="Rejected rows">
          {rejectedRowsKept && (
            <>
              <p>Download these rows, correct them, and import that file.</p>
              <Actions>
                <LinkButton kind="quiet" href={`${importAt(id, '/rejected-rows')}?format=xlsx`}>
                  Rejected rows for Excel
                </LinkButton>
                <LinkButton kind="quiet" href={importAt(id, '/rejected-rows')}>
                  Rejected rows as CSV
                </LinkButton>
              </Actions>
            </>
          )}
          <Table
            caption="Rejected rows"
            rows={rejected.slice(from, to)}
            columns={[
              { label: 'Row', cell: ({ row }) => <span class="nowrap">{row}</span> },
              { label: 'Reason', cell: ({ reason }) => reason },
            ]}
          />
          <Pager visit={visit} next={to < rejected.length ? String(to) : null} />
        </Section>
      )}
    </>
  );
};

const reportIn = (visit: Visit): Promise<ImportReport> =>
  visit.api.call(getImportRoute, { params: { id: visit.param('id') } });

function showReport(visit: Visit, report: ImportReport, errors?: Record<string, string>): Promise<Response> {
  const title = `${report.dryRun ? 'Preview' : 'Import'} of ${report.fileName ?? 'a file'}`;
  return visit.show(
    errors ? `Problem: ${title}` : title,
    <>
      <PageHeading title={title} trail={[areaLink(IMPORTS)]} eyebrow={targetOf(report)} />
      <NextStep visit={visit} report={report} />
      {(report.processed > 0 || report.status === 'done') && <Outcome visit={visit} report={report} />}
      <PreviewRows {...report} />
      <Columns visit={visit} report={report} errors={errors} />
    </>,
    errors && 422,
  );
}

export function serveImportReports(pages: Pages): void {
  pages.get('/imports', async (visit) => {
    const { items, next } = await visit.api.call(listImportsRoute, {
      query: { cursor: visit.query.cursor, limit: 50 },
    });
    return visit.show(
      'Imports',
      <>
        <PageHeading
          title="Imports"
          lead="Load courses and offerings from a spreadsheet. To import or export one offering's students, open that offering."
          actions={
            <>
              <LinkButton href={at('/import-catalog')}>Import a catalog</LinkButton>
              <LinkButton kind="quiet" href={at('/import-students')}>
                Import students
              </LinkButton>
              <LinkButton kind="quiet" href={at('/export-catalog')}>
                Export the catalog
              </LinkButton>
            </>
          }
        />
        <Table
          caption="Recent imports"
          empty="Nothing has been imported lately"
          rows={items}
          columns={[
            {
              label: 'File',
              cell: (job) => (
                <>
                  <a href={importAt(job.id)}>{job.fileName ?? 'A file without a name'}</a>
                  <Aside>{targetOf(job)}</Aside>
                </>
              ),
            },
            {
              label: 'Started',
              cell: ({ startedAt, actor }) => (
                <>
                  <Time at={startedAt} />
                  <Aside>by {actorName(actor)}</Aside>
                </>
              ),
            },
            { label: 'Changes', kind: 'number', cell: ({ applied }) => figure(applied) },
            { label: 'Rejected', kind: 'number', cell: ({ rejectedCount }) => figure(rejectedCount) },
            { label: 'State', cell: (job) => <State {...job} /> },
          ]}
        />
        <Pager visit={visit} next={next} />
      </>,
    );
  });

  pages.get('/imports/:id', async (visit) => showReport(visit, await onceFinished(() => reportIn(visit))));

  pages.post('/imports/:id/columns', async (visit) => {
    const report = await reportIn(visit);
    const errors = doubleMeanings(report, visit.typed);
    if (Object.keys(errors).length > 0) return showReport(visit, report, errors);
    const query = { columns: JSON.stringify(choiceIn(report, visit.typed)) };
    return visit.goTo(importAt((await visit.api.call(repeatDryRunRoute, { params: { id: report.id }, query })).id));
  });

  pages.post('/imports/:id/application', async (visit) => {
    const { id } = await visit.api.call(applyImportRoute, { params: { id: visit.param('id') } });
    return visit.goTo(importAt(id));
  });
}
