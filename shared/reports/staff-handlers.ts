import { writeCsv } from '../imports/spreadsheets/write-sheet.ts';
import type { Api } from '../platform/http/api.ts';
import { download } from '../platform/http/download.ts';
import { timeLimit } from '../platform/time/time-limit.ts';
import { type SeatReport, seatReportRoute } from './routes.ts';
import { seatReport } from './seat-report.ts';

/** Well within the 29 that API Gateway waits. */
const SECONDS_TO_COUNT = 12;

const HEADERS = [
  ...['course', 'title', 'year', 'month', 'offerings', 'called off', 'seats', 'filled', 'waiting'],
  ...['cancellations', 'no-shows', 'needs another date'],
];

/** Year and month are two numbers, because a spreadsheet would turn 2031-07 into a day. */
function rowsOf({ items, needAnotherDate }: SeatReport): (string | number)[][] {
  const inNeed = new Set(needAnotherDate.map(({ course }) => course));
  return items.map((item) => [
    ...[item.course, item.title, ...item.month.split('-').map(Number)],
    ...[item.offerings, item.calledOff, item.seats, item.filled, item.waiting],
    ...[item.cancellations, item.noShows].map((figure) => (item.counted ? figure : 'still counting')),
    inNeed.has(item.course) ? 'yes' : 'no',
  ]);
}

export function serveReports(api: Api): void {
  api.serve(seatReportRoute, async ({ query: { separator = 'comma', ...months }, headers }) => {
    const report = await seatReport(api.store, months, timeLimit(SECONDS_TO_COUNT));
    if (!/\btext\/csv\b/i.test(headers.accept ?? '')) return { status: 200, body: report };
    return download({
      name: `seats-${report.from}-to-${report.to}.csv`,
      content: writeCsv([HEADERS, ...rowsOf(report)], separator),
    });
  });
}
