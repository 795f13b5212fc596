import { markAttendance } from '../../booking/change-registration.ts';
import { type Application, registerAll } from '../../booking/register.ts';
import { getRegistration } from '../../booking/registration-rows.ts';
import { type Attendance, hasSeat } from '../../booking/rules/registration.ts';
import { STUDENTS_PER_SITTING } from '../../booking/sitting.ts';
import { getOffering } from '../../catalog/catalog-rows.ts';
import { listCourses } from '../../catalog/courses.ts';
import { listOfferings } from '../../catalog/offerings.ts';
import { hasRoomInLine, hasSeatForNewcomer, isOver, type Offering, whyClosed } from '../../catalog/rules/offering.ts';
import { checkAnswers } from '../../catalog/rules/questions.ts';
import type { Store, Write } from '../../platform/store/table.ts';
import { chunks } from '../../platform/values/chunks.ts';
import { DAY, plusSeconds } from '../../platform/values/fields.ts';
import { digest } from '../../platform/values/ids.ts';
import { notFound, Refusal } from '../../platform/values/refusal.ts';
import { originOfJob } from '../imports.ts';
import {
  FILE_DAYS,
  type Job,
  PREVIEW_ROWS,
  type PreviewRow,
  REPORT_DAYS,
  type Rejection,
  type RowResult,
} from '../job.ts';
import { markKey, whoIs, writeMark } from '../job-rows.ts';
import { readRosterFile } from '../spreadsheets/roster-file.ts';
import type { Recall } from '../spreadsheets/table.ts';
import { type Applicant, answerColumns, applicantFinder, applicantsIn, identityOf, type Known } from './applicants.ts';
import { rejection, type Work } from './work.ts';

/** A step's marks go into one transaction with the job's row. */
const ROWS_PER_STEP = 5 * STUDENTS_PER_SITTING;

const NO_ROOM = 'The offering and its wait list were full. Once there is room, use the option readmit=true.';
const CANCELLED_SINCE =
  'An earlier import registered this student, who is no longer on the roster. Use the option readmit=true to register them again.';
const OWING =
  'Seats have a price, which each student then owes on account. If they have paid elsewhere or need not pay, use the option payment=free.';
const OVERRIDE = { reason: 'Imported from a file, outside the time of registration' };

/** Rows take seats in file order, through the operation that every other registration goes through. */
export async function rosterWork(store: Store, job: Job, file: Uint8Array, recall: Recall): Promise<Work> {
  const given = job.offering === undefined ? undefined : (await getOffering(store.table, job.offering)).value;
  const offerings = new Map<string | undefined, Offering | undefined>([[undefined, given]]);
  const reading = await readRosterFile(file, job.options, {
    offering: given,
    recall,
    async directory() {
      const [courses, listed] = await Promise.all([
        listCourses(store.table, {}),
        listOfferings(store.table, { drafts: true }),
      ]);
      for (const offering of listed.items) offerings.set(offering.code, offering);
      return { courses: courses.items, offerings: listed.items };
    },
  });
  const rows = applicantsIn(reading, (code) => {
    const offering = offerings.get(code);
    if (!offering) throw notFound(`offering ${code}`);
    return offering;
  });
  for (const entry of rows) {
    if ('offering' in entry && given && entry.offering.code !== given.code)
      reading.table.warnings.add(`for another offering than ${given.code}, and imported into that one.`, entry.row);
  }

  const priced = rows.some((entry) => 'offering' in entry && entry.offering.details.price) || undefined;
  if (priced && job.options.payment === undefined) reading.table.warnings.add(OWING);

  const lookUp = applicantFinder(store.table);
  const fileDigest = digest(file);
  const attemptAt = ({ editedVersion }: Offering): string => `${fileDigest} ${editedVersion}`;
  const markFor = (applicant: Known, result: RowResult): Write[] => {
    const { offering, student } = applicant;
    const reason = 'reason' in result ? result.reason : undefined;
    if (reason !== undefined && reason !== NO_ROOM) return [];
    const mark = { importId: job.id, turnedAwayFrom: reason && attemptAt(offering), who: whoIs(student.name) };
    const from = isOver(offering, job.startedAt) ? job.startedAt : offering.details.endsAt;
    const identity = applicant.held?.value ?? identityOf(applicant);
    return [writeMark(markKey(identity, offering.code), mark, plusSeconds(from, REPORT_DAYS * DAY))];
  };

  async function lookAt(from: number, to: number): Promise<{ settled: RowResult[]; known: Known[]; open: Known[] }> {
    const some = rows.slice(from, to);
    const known = await lookUp(some.flatMap((entry) => ('reason' in entry ? [] : entry)));
    const settled: RowResult[] = some.flatMap((entry) => ('reason' in entry ? entry : []));
    const open: Known[] = [];
    for (const applicant of known) {
      const result = settledEarlier(applicant, attemptAt(applicant.offering), job);
      if (result) settled.push(result);
      else open.push(applicant);
    }
    return { settled, known, open };
  }

  /** The seats that a dry run has given so far. After a pause, it gives those of its earlier steps again. */
  const forecast = { seats: new Map<string, Offering>(), upTo: 0 };
  async function foretellStep(from: number): Promise<{ settled: RowResult[]; known: Known[]; decided: RowResult[] }> {
    if (forecast.upTo > from) Object.assign(forecast, { seats: new Map(), upTo: 0 });
    for (;;) {
      const start = forecast.upTo;
      const end = start < from ? Math.min(from, start + 10 * ROWS_PER_STEP) : from + ROWS_PER_STEP;
      const { settled, known, open } = await lookAt(start, end);
      const decided = open.map((applicant) => foretell(forecast.seats, applicant, job));
      forecast.upTo = end;
      if (start === from) return { settled, known, decided };
    }
  }

  return {
    total: rows.length,
    table: reading.table,
    priced,
    preview: async () => rows.slice(0, PREVIEW_ROWS).map(previewOf),
    nextStep: async ({ processed }) => ({
      async run(fencedStore) {
        if (job.dryRun) {
          const { settled, known, decided } = await foretellStep(processed);
          return { results: withRemarks([...settled, ...decided], known) };
        }
        const { settled, known, open } = await lookAt(processed, processed + ROWS_PER_STEP);
        const decided = await enrol(fencedStore, job, open);
        const results = withRemarks([...settled, ...decided], known);
        for (const applicant of known) await recordAttendance(fencedStore, job, applicant);
        const marks = open.flatMap((applicant) =>
          decided.filter(({ row }) => row === applicant.row).flatMap((result) => markFor(applicant, result)),
        );
        return { results, writes: marks };
      },
    }),
  };
}

function previewOf(entry: Applicant | Rejection): PreviewRow {
  if ('reason' in entry) return entry;
  const { row, offering, student, contact, attendance } = entry;
  return { row, offering: offering.code, ...student, email: identityOf(entry).email, contact, attendance };
}

/** No later import undoes a cancellation, and a plain repeat does not hand the freed place to a row it turned away. */
function settledEarlier(
  { row, held, isHeldOtherwise, mark, standing }: Known,
  attempt: string,
  { options }: Job,
): RowResult | undefined {
  const isHold = standing === 'unverified' || standing === 'reserved';
  // One without a mark goes on, because it may be this step that registered them, before a crash.
  if (held) return mark || isHeldOtherwise || isHold ? { row, outcome: 'unchanged' } : undefined;
  if (isHold) return { row, reason: `status: the row says "${standing}". Clear the cell to register this student.` };
  if (!mark || options.readmit) return undefined;
  if (mark.turnedAwayFrom === undefined) return { row, reason: CANCELLED_SINCE };
  return mark.turnedAwayFrom === attempt ? { row, reason: NO_ROOM } : undefined;
}

/** The attendance that a row adds to a student who is on the roster already. */
function newAttendance({ held, attendance = [], offering }: Known): Attendance {
  if (!held || !hasSeat(held.value) || offering.status === 'cancelled') return [];
  const { attendance: before = [] } = held.value;
  return attendance.filter(
    ({ session, present }) => !before.some((mark) => mark.session === session && mark.present === present),
  );
}

async function recordAttendance(store: Store, job: Job, applicant: Known): Promise<void> {
  for (const mark of newAttendance(applicant)) {
    const row = await getRegistration(store.table, applicant.held?.value.confirmationNumber ?? '');
    if (hasSeat(row.value)) await markAttendance(store, row, mark, originOfJob(job));
  }
}

/** The results in file order, with what staff would not expect of them. */
function withRemarks(results: RowResult[], known: Known[]): RowResult[] {
  const applicants = new Map(known.map((applicant) => [applicant.row, applicant]));
  const remarked = results.map((result): RowResult => {
    const applicant = applicants.get(result.row);
    if ('reason' in result || !applicant) return result;
    const { held, student, standing } = applicant;
    if (result.outcome === 'confirmed' && standing === 'waiting')
      return { ...result, warning: 'waiting in the file, but given a seat, as one is free.' };
    if (result.outcome !== 'unchanged' || !held) return result;
    const outcome = newAttendance(applicant).length > 0 ? 'changed' : 'unchanged';
    if (whoIs(held.value.name) === whoIs(student.name)) return { ...result, outcome };
    return {
      ...result,
      outcome,
      warning:
        'the address is on the roster under another name, which stays. For two students under one address, list both.',
    };
  });
  return remarked.sort((one, other) => one.row - other.row);
}

/**
 * Without mail, a file is the record of bookings that were taken elsewhere, so the time of registration does not count.
 * The capacity does, until the offering is over.
 */
function admission(
  offering: Offering,
  { standing }: Known,
  { options, startedAt }: Job,
): 'as usual' | 'override' | { reason: string } {
  const closed = whyClosed(offering, startedAt);
  if (!closed) return 'as usual';
  if (offering.status === 'cancelled') return { reason: closed };
  if (options.mail !== false)
    return { reason: `${closed} To load its students all the same, use the option mail=false.` };
  if (standing === 'waiting')
    return { reason: `status: the student was waiting, and nobody can join the wait list now. ${closed}` };
  return isOver(offering, startedAt) || hasSeatForNewcomer(offering)
    ? 'override'
    : { reason: `The offering is full. ${closed}` };
}

async function enrol(store: Store, job: Job, applicants: Known[]): Promise<RowResult[]> {
  const results: RowResult[] = [];
  for (const code of new Set(applicants.map(({ offering }) => offering.code))) {
    const all = applicants.filter(({ offering }) => offering.code === code);
    for (const some of chunks(all, STUDENTS_PER_SITTING))
      results.push(...(await enrolTogether(store, job, code, some)));
  }
  return results;
}

async function enrolTogether(store: Store, job: Job, code: string, applicants: Known[]): Promise<RowResult[]> {
  const results: RowResult[] = [];
  const sent: { applicant: Known; application: Application }[] = [];
  const isClosed = applicants.some(({ offering }) => whyClosed(offering, job.startedAt));
  const seats = new Map(isClosed ? [[code, (await getOffering(store.table, code)).value]] : []);
  for (const applicant of applicants) {
    const { row, student, contact, attendance, held } = applicant;
    const foretold = isClosed && !held ? foretell(seats, applicant, job) : undefined;
    if (foretold && 'reason' in foretold) {
      results.push(foretold);
      continue;
    }
    // With this key, a step that is repeated after a crash gets the answers of its first run.
    const idempotency = { key: `import ${job.id} ${row}`, keepDays: FILE_DAYS + 1 };
    const quiet = job.options.mail === false || undefined;
    const isOverridden = foretold && whyClosed(seats.get(code) ?? applicant.offering, job.startedAt);
    const override = isOverridden ? OVERRIDE : undefined;
    const order = { method: job.options.payment ?? 'account' };
    sent.push({ applicant, application: { student, contact, attendance, idempotency, quiet, override, order } });
  }
  const answers =
    sent.length === 0
      ? []
      : await registerAll(
          store,
          code,
          sent.map(({ application }) => application),
          originOfJob(job),
        );
  const decided = sent.map(({ applicant: { row, held, offering } }, index): RowResult => {
    const answer = answers[index];
    if (answer && 'confirmationNumber' in answer)
      return { row, outcome: answer.status === 'reserved' ? 'confirmed' : answer.status };
    const refusal = answer instanceof Refusal ? answer.code : undefined;
    if (held || refusal === 'already-registered') return { row, outcome: 'unchanged' };
    return refusal === 'waitlist-full' ? { row, reason: NO_ROOM } : rejection(row, answer, answerColumns(offering));
  });
  return [...results, ...decided];
}

/** What would become of the applicant, behind those who were foretold before. `seats` keeps count. */
function foretell(seats: Map<string, Offering>, applicant: Known, job: Job): RowResult {
  const { row, student, held } = applicant;
  if (held) return { row, outcome: 'unchanged' };
  const offering = seats.get(applicant.offering.code) ?? applicant.offering;
  const way = admission(offering, applicant, job);
  if (typeof way === 'object') return { row, ...way };
  try {
    checkAnswers(offering.details.questions, student.answers);
  } catch (error) {
    return rejection(row, error, answerColumns(offering));
  }
  if (way === 'override' || hasSeatForNewcomer(offering)) {
    seats.set(offering.code, { ...offering, confirmed: offering.confirmed + 1 });
    return { row, outcome: 'confirmed' };
  }
  if (!hasRoomInLine(offering)) return { row, reason: NO_ROOM };
  seats.set(offering.code, { ...offering, waiting: offering.waiting + 1 });
  return { row, outcome: 'waitlisted' };
}
