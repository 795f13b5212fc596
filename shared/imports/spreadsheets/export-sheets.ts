/** What exports hold. Columns for what only some have, such as sessions, appear when there is something in them. */
import type { RegistrationView } from '../../booking/rules/registration.ts';
import type { CourseView } from '../../catalog/rules/course.ts';
import type { Offering } from '../../catalog/rules/offering.ts';
import { zonedFormat } from '../../platform/time/zoned-format.ts';
import { foldCode } from '../../platform/values/fields.ts';
import { headerKey } from './cell-text.ts';
import {
  attendanceFields,
  FORMER,
  questionHeaders,
  ROSTER_HEADERS,
  type RosterForm,
  spareHeader,
} from './roster-columns.ts';
import { rosterLayout } from './roster-layout.ts';
import type { Cell } from './write-sheet.ts';

type ExportedOffering = Pick<Offering, 'code'> & Offering['details'];

type ExportColumn<Row> = [header: string, cell: (row: Row) => Cell];

function sheet<Row>(rows: readonly Row[], always: ExportColumn<Row>[], ifFilled: ExportColumn<Row>[]): Cell[][] {
  const columns = [...always, ...ifFilled.filter(([, cell]) => rows.some((row) => cell(row) !== undefined))];
  return [columns.map(([header]) => header), ...rows.map((row) => columns.map(([, cell]) => cell(row)))];
}

function inWords(answer: string | boolean | undefined): string | undefined {
  if (typeof answer !== 'boolean') return answer;
  return answer ? 'yes' : 'no';
}

/** One row for each offering, and one for each course that has none. */
export function catalogSheet(courses: readonly CourseView[], offerings: readonly ExportedOffering[]): Cell[][] {
  const byCourse = new Map<string, ExportedOffering[]>();
  for (const offering of offerings) {
    const ofCourse = byCourse.get(foldCode(offering.course)) ?? [];
    ofCourse.push(offering);
    byCourse.set(foldCode(offering.course), ofCourse);
  }
  const rows = courses.flatMap((course) =>
    (byCourse.get(foldCode(course.code)) ?? [undefined]).map((offering) => ({ course, offering })),
  );
  return sheet(
    rows,
    [
      ['course', ({ course }) => course.code],
      ['title', ({ course }) => course.title],
      ['description', ({ course }) => course.description],
      ['offering', ({ offering }) => offering?.code],
      ['starts', ({ offering }) => offering && { time: periodOf(offering)[0] }],
      ['ends', ({ offering }) => offering && { time: periodOf(offering)[1] }],
      ['time zone', ({ offering }) => offering?.timeZone],
      ['location', ({ offering }) => offering?.location],
      ['capacity', ({ offering }) => offering?.capacity],
    ],
    [
      ['sessions', ({ offering }) => offering && sessionLines(offering)],
      ['all day', ({ offering }) => inWords(offering?.allDay)],
      ['draft', ({ offering }) => inWords(offering?.draft)],
      ['joining', ({ offering }) => offering?.joining],
    ],
  );
}

function periodOf({ startsAt, endsAt, timeZone, allDay }: ExportedOffering): [string, string] {
  const [start, end] = [localTime(startsAt, timeZone), localTime(endsAt, timeZone)];
  if (allDay && start.endsWith(' 00:00') && end.endsWith(' 23:59')) return [start.slice(0, 10), end.slice(0, 10)];
  return [start, end];
}

function sessionLines({ sessions = [], timeZone }: ExportedOffering): string | undefined {
  const lines = sessions.map(({ startsAt, endsAt, location }) => {
    const period = `${localTime(startsAt, timeZone)} to ${localTime(endsAt, timeZone)}`;
    return location === undefined ? period : `${period} @ ${location}`;
  });
  return lines.join('\n') || undefined;
}

export function rosterSheet(registrations: readonly RegistrationView[], form: RosterForm): Cell[][] {
  type Column = ExportColumn<RegistrationView>;
  const { questions = [] } = form.details;
  const answerTo =
    (id: string): Column[1] =>
    ({ answers = {} }) =>
      inWords(Object.hasOwn(answers, id) ? answers[id] : undefined);
  const asked = questions.map(
    (question): Column => [questionHeaders(question, questions)[0] ?? '', answerTo(question.id)],
  );
  const taken = new Set(questions.flatMap((question) => questionHeaders(question, questions)).map(headerKey));
  const own = (field: string, cell: Column[1]): Column => [
    taken.has(headerKey(field)) ? spareHeader(field) : field,
    cell,
  ];

  const { vocabulary } = rosterLayout([form]);
  const former = (label: string, cell: Column[1]): Column => [
    vocabulary.ranks(label).size > 0 ? FORMER + label : label,
    cell,
  ];
  const movedLabels = new Set(
    registrations.flatMap(({ formerAnswers = [] }) => formerAnswers.map(({ label }) => label)),
  );
  const released = (row: RegistrationView): Cell[] => [
    row.name,
    row.email,
    row.status,
    row.position,
    row.confirmationNumber,
  ];
  return sheet(
    registrations,
    [...ROSTER_HEADERS.map((header, at): Column => [header, (row) => released(row)[at]]), ...asked],
    [
      own('contact name', ({ contact }) => contact?.name),
      own('contact email', ({ contact }) => contact?.email),
      ...attendanceFields(form).map((field, at) =>
        own(field, ({ attendance }) => inWords(attendance?.find(({ session }) => session === at + 1)?.present)),
      ),
      ...(form.formerQuestions ?? []).map(({ id, label }) => former(label, answerTo(id))),
      ...[...movedLabels].map((label) =>
        former(label, ({ formerAnswers }) =>
          inWords(formerAnswers?.findLast((given) => given.label === label)?.answer),
        ),
      ),
    ],
  );
}

const HOUR = 3_600_000;
const withOffset = zonedFormat({ timeZoneName: 'longOffset' });

/** The clock time in the zone, which Excel reads as a date. Near a clock change it needs its offset to be unambiguous. */
function localTime(instant: string, timeZone: string): string {
  const time = Date.parse(instant);
  const offset = offsetAt(time, timeZone);
  const local = new Date(time - Date.parse(`1970-01-01T00:00${offset}`)).toISOString().slice(0, -1);
  const nearClockChange = offsetAt(time - 2 * HOUR, timeZone) !== offsetAt(time + 2 * HOUR, timeZone);
  return nearClockChange
    ? `${local.replace('.000', '')}${offset}`
    : local.replace('T', ' ').replace(/(:00)?\.000$/, '');
}

/** Uses Intl, because the Temporal polyfill would lengthen the cold start of the function that serves exports. */
function offsetAt(time: number, timeZone: string): string {
  const format = withOffset(timeZone);
  return /[+-]\d\d:\d\d/.exec(format.format(time))?.[0] ?? '+00:00';
}
