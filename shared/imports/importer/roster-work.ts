import { registerAll } from '../../booking/register.ts';
import { claimKey, pointers } from '../../booking/registration-rows.ts';
import { type Registration, type Student, studentSchema } from '../../booking/rules/registration.ts';
import { decide } from '../../booking/rules/seating.ts';
import { STUDENTS_PER_SITTING } from '../../booking/sitting.ts';
import { getOffering } from '../../catalog/catalog-rows.ts';
import { type Offering, whyClosed } from '../../catalog/rules/offering.ts';
import { checkAnswers } from '../../catalog/rules/questions.ts';
import type { Store, Write } from '../../platform/store/table.ts';
import { DAY, foldEmail, plusSeconds } from '../../platform/values/fields.ts';
import { digest } from '../../platform/values/ids.ts';
import { parseOrRefuse, Refusal } from '../../platform/values/refusal.ts';
import { originOfJob } from '../imports.ts';
import { FILE_DAYS, type Job, REPORT_DAYS, type Rejection, type RowResult } from '../job.ts';
import { importMarks, type Mark, markKey, writeMark } from '../job-rows.ts';
import { type RosterRow, readRosterFile } from '../spreadsheets/roster-file.ts';
import type { Reading } from '../spreadsheets/table.ts';
import { rejection, type Work } from './work.ts';

const ROWS_PER_DRY_STEP = 200;

const NO_ROOM = 'The offering and its wait list were full. Once there is room, use the option readmit=true.';
const CANCELLED_SINCE =
  'An earlier import registered this student, who is no longer on the roster. Use the option readmit=true to register them again.';

interface Applicant {
  row: number;
  student: Student & { email: string };
}

/** An applicant, and what the table says of the address. */
type Known = Applicant & { registered: boolean; mark: Mark | undefined };

/** Rows take seats in file order, through the operation that every other registration goes through. */
export async function rosterWork(store: Store, job: Job, code: string, file: Uint8Array): Promise<Work> {
  const { value: offering } = await getOffering(store.table, code);
  const reading = await readRosterFile(file, offering.details.questions, job.options);
  const rows = checked(reading, offering);
  const markExpiresAt = plusSeconds(offering.details.endsAt, REPORT_DAYS * DAY);
  const attempt = `${digest(file)} ${offering.editedVersion}`;

  const markFor = ({ student }: Known, result: RowResult | undefined): Write[] => {
    const reason = result && 'reason' in result ? result.reason : undefined;
    if (reason !== undefined && reason !== NO_ROOM) return [];
    const mark = { importId: job.id, turnedAwayFrom: reason && attempt };
    return [writeMark(markKey(student.email, code), mark, markExpiresAt)];
  };

  return {
    total: rows.length,
    ignoredColumns: reading.ignoredColumns,
    async nextStep(current) {
      const size = job.dryRun ? ROWS_PER_DRY_STEP : STUDENTS_PER_SITTING;
      const some = (await lookUp(store, code, rows.slice(current.processed, current.processed + size))).map((entry) =>
        'reason' in entry || job.options.readmit ? entry : (settledEarlier(entry, attempt) ?? entry),
      );
      const settled = some.flatMap((entry) => ('student' in entry ? [] : entry));
      const open = some.flatMap((entry) => ('student' in entry ? entry : []));
      return {
        async run() {
          const decided = job.dryRun ? foretell(offering, current, open) : await enrol(store, offering, job, open);
          return {
            results: [...settled, ...decided].sort((one, other) => one.row - other.row),
            writes: job.dryRun ? [] : open.flatMap((applicant, index) => markFor(applicant, decided[index])),
          };
        },
      };
    },
  };
}

function answerColumns({ details }: Offering): Map<string, string> {
  return new Map((details.questions ?? []).map(({ id, label }) => [`answers.${id}`, label]));
}

function checked({ rows }: Reading<RosterRow>, offering: Offering): (Applicant | Rejection)[] {
  const columns = answerColumns(offering);
  const firstRows = new Map<string, number>();
  return rows.map((entry) => {
    if ('reason' in entry) return entry;
    const { row, ...fields } = entry;
    try {
      const student = parseOrRefuse(studentSchema, fields);
      const first = firstRows.get(foldEmail(student.email));
      if (first !== undefined) return { row, reason: `email: row ${first} has the same address.` };
      firstRows.set(foldEmail(student.email), row);
      return { row, student };
    } catch (error) {
      return rejection(row, error, columns);
    }
  });
}

async function lookUp(
  store: Store,
  offering: string,
  entries: (Applicant | Rejection)[],
): Promise<(Known | Rejection)[]> {
  const emails = entries.flatMap((entry) => ('reason' in entry ? [] : entry.student.email));
  const rows = await store.table.getMany(
    emails.flatMap((email) => [claimKey(email, offering), markKey(email, offering)]),
  );
  return entries.map((entry) => {
    if ('reason' in entry) return entry;
    const registered = rows.find(pointers, claimKey(entry.student.email, offering)) !== undefined;
    return {
      ...entry,
      registered,
      mark: rows.find(importMarks, markKey(entry.student.email, offering))?.value,
    };
  });
}

/** No later import undoes a cancellation, and a plain repeat does not hand the freed place to a row it turned away. */
function settledEarlier({ row, registered, mark }: Known, attempt: string): RowResult | undefined {
  if (!mark) return undefined;
  if (mark.turnedAwayFrom === undefined)
    return registered ? { row, outcome: 'unchanged' } : { row, reason: CANCELLED_SINCE };
  return mark.turnedAwayFrom === attempt && !registered ? { row, reason: NO_ROOM } : undefined;
}

async function enrol(store: Store, offering: Offering, job: Job, applicants: Known[]): Promise<RowResult[]> {
  if (applicants.length === 0) return [];
  // With these keys, a step that is repeated after a crash gets the answers of its first run.
  const applications = applicants.map(({ row, student }) => ({
    student,
    idempotency: { key: `import ${job.id} ${row}`, keepDays: FILE_DAYS + 1 },
  }));
  const answers = await registerAll(store, offering.code, applications, originOfJob(job));
  return applicants.map(({ row, registered }, index) => {
    const answer = answers[index];
    if (answer && 'confirmationNumber' in answer) return { row, outcome: answer.status };
    const code = answer instanceof Refusal ? answer.code : undefined;
    if (registered || code === 'already-registered') return { row, outcome: 'unchanged' };
    return code === 'waitlist-full' ? { row, reason: NO_ROOM } : rejection(row, answer, answerColumns(offering));
  });
}

/** Puts the applicants to the seating rule behind those of earlier steps, and keeps nothing. */
function foretell(offering: Offering, { changes, startedAt }: Job, applicants: Known[]): RowResult[] {
  const { confirmed = 0, waitlisted = 0 } = changes;
  let state = { ...offering, confirmed: offering.confirmed + confirmed, waiting: offering.waiting + waitlisted };
  const blanks = { confirmationNumber: '', token: '', arrival: '', correlationId: '', version: 0 };
  return applicants.map(({ row, student, registered }) => {
    if (registered) return { row, outcome: 'unchanged' };
    const closed = whyClosed(offering, startedAt);
    if (closed) return { row, reason: closed };
    try {
      checkAnswers(offering.details.questions, student.answers);
    } catch (error) {
      return rejection(row, error, answerColumns(offering));
    }
    const request: Registration = {
      ...blanks,
      ...student,
      proven: true,
      offering: offering.code,
      status: 'pending',
      requestedAt: startedAt,
    };
    const move = decide(state, request, startedAt);
    state = move.offering;
    const { status } = move.registration;
    if (status === 'confirmed' || status === 'waitlisted') return { row, outcome: status };
    return { row, reason: NO_ROOM };
  });
}
