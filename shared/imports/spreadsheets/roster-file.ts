import type { Attendance } from '../../booking/rules/registration.ts';
import type { Answers, Question } from '../../catalog/rules/questions.ts';
import { hasLetters } from './catalog-layout.ts';
import { headerKey, oneLine, oneOf, plainPunctuation, plainWords, tidy, yesOrNo } from './cell-text.ts';
import { type Column, columnFor } from './columns.ts';
import { HeaderFinder } from './header-row.ts';
import type { ReadOptions } from './read-options.ts';
import { attendanceFields, questionHeaders, type RosterForm } from './roster-columns.ts';
import { includesName, questionField, rosterLayout, splitAddress } from './roster-layout.ts';
import { type Directory, offeringFinder } from './roster-offerings.ts';
import { isAway, isCompleted, presenceOf, standingOf } from './roster-statuses.ts';
import { quoted, UnreadableRow } from './sheet.ts';
import { openSheet } from './sheets.ts';
import { type Reading, type Recall, readRows, readTable, type TableRow, UnclearColumns } from './table.ts';
import { Warnings } from './warnings.ts';

export interface RosterRow {
  /** Set if the row names its offering. */
  offering?: string;
  name: string;
  email?: string;
  contact?: { name?: string; email: string };
  answers: Answers;
  attendance?: Attendance;
  /** Set unless the row is for someone with a seat. Only our own exports have the two that are holds. */
  standing?: 'waiting' | 'unverified' | 'reserved';
}

export interface RosterContext {
  /** The offering that the file was sent for. Without one, each row has to name its own. */
  offering?: RosterForm;
  recall?: Recall;
  /** Asked for if rows name their offerings. */
  directory?(): Promise<Directory>;
}

export async function readRosterFile(
  file: Uint8Array,
  options: ReadOptions & { withoutEmail?: boolean },
  context: RosterContext,
): Promise<Reading<RosterRow>> {
  const { offering: given, recall } = context;
  const warnings = new Warnings();
  const layoutFor = (forms: RosterForm[]) => rosterLayout(given ? [given, ...forms] : forms, !given);
  const sheet = await openSheet(file, options, new HeaderFinder(layoutFor([]), options.columns), warnings);

  // Which questions there are depends on the offerings that the rows name, so a first reading looks for those alone.
  const known = layoutFor([]).vocabulary;
  const columns =
    options.columns &&
    Object.fromEntries(Object.entries(options.columns).filter(([, name]) => !name || known.field(name)));
  const first = await readTable(sheet, layoutFor([]), { ...options, columns }, new Warnings(), recall);
  const has = (field: string): boolean => first.columns.some((column) => column.field === field);
  if (!given && !has('offering') && !has('course') && !options.course) {
    throw new UnclearColumns(
      'Each row needs a column that names its offering: offering with the code, or course and starts.',
      first,
    );
  }
  const directory = given && !has('offering') ? undefined : await context.directory?.();
  const finder = directory && offeringFinder(directory, first, options, given !== undefined);
  if (directory && !finder) warnings.add('The column of offerings holds no code from the catalog, and was not used.');
  const table = await readTable(sheet, layoutFor(finder?.named ?? []), options, warnings, recall);

  const readers = new Map<RosterForm, ReturnType<typeof formReader>>();
  const checkHeading = headingChecker();
  const rows = readRows(table, (row): RosterRow => {
    checkHeading(row);
    const standing = readStanding(row);
    if (!row.values.has('confirmation number')) checkUnused(row);
    const person = readPerson(row, options.withoutEmail);
    const named = finder?.find(row);
    const form = named ?? given;
    if (!form) throw new UnreadableRow('offering: the cell is empty.');
    const read = readers.get(form) ?? formReader(form);
    readers.set(form, read);
    return { offering: named?.code, ...person, ...read(row), standing };
  });
  return { table, rows };
}

/** Lists are often divided by headings, such as "Cancellations". Each holds until the next. */
function headingChecker(): (row: TableRow) => void {
  let away: { row: number; text: string } | undefined;
  return ({ row, cells }) => {
    const [text = '', more] = cells.filter(Boolean);
    if (more === undefined && isAway(text)) away = { row, text };
    else if (more === undefined && text.endsWith(':')) away = undefined;
    else if (away) {
      throw new UnreadableRow(
        `The row stands below ${quoted(away.text)} in row ${away.row}. Move it above to register this student.`,
      );
    }
  };
}

const ABOUT_THE_BOOKING =
  /stat[eu]|\bstato|estado|[eé]tat|attend|particip|teilnahme|deelname|asisten|payment|zahlung|paiement|pago|pagamento|betaling/i;

/** A column that has no meaning here can still say that someone is not coming. */
function checkUnused({ columns, cells, warn }: TableRow): void {
  for (const { field, chosen, place, label } of columns) {
    const text = cells[place] ?? '';
    if (field !== undefined || chosen || !isAway(text)) continue;
    if (ABOUT_THE_BOOKING.test(label))
      throw new UnreadableRow(`${label}: the row says ${quoted(text)}. Clear the cell to register this student.`);
    warn(
      `${quoted(label)} speaks of a cancellation, but is not used. If it is the status, say so with the option columns.`,
    );
  }
}

function readStanding({ values, columns, warn }: TableRow): RosterRow['standing'] {
  const cancelled = values.get('cancelled');
  if (cancelled !== undefined && yesOrNo(cancelled) !== false && !/^[-–]$|^0[.,]0+$/.test(cancelled)) {
    throw new UnreadableRow(`cancelled: the row says ${quoted(cancelled)}. Clear the cell to register this student.`);
  }
  let standing: RosterRow['standing'];
  for (const field of ['status', 'order status', 'confirmed']) {
    const status = values.get(field);
    if (status === undefined) continue;
    if (values.has('confirmation number') && (status === 'unverified' || status === 'reserved')) return status;
    const meaning = standingOf(
      status,
      columns.some(({ header }) => /^(order code|bestellnummer)$/i.test(header)),
    );
    if (!meaning) {
      throw new UnreadableRow(
        `${field}: the row says ${quoted(status)}, which is not known to mean attending. Clear the cell to register this student.`,
      );
    }
    if (meaning === 'waiting') standing = meaning;
    if (field === 'status' && isCompleted(status))
      warn('an import gives a seat, but completes nobody. For certificates, mark them as completed on the roster.');
  }
  return standing;
}

function readPerson(row: TableRow, withoutEmail = false): Pick<RosterRow, 'name' | 'email' | 'contact'> {
  const { values } = row;
  const own = splitAddress(values.get('email') ?? '');
  const other = splitAddress(values.get('contact email') ?? '');
  const name = readName(row, own.name);
  // Our own exports list those whom staff registered without an address.
  if (!own.email && !other.email && !withoutEmail && !values.has('confirmation number')) {
    throw new UnreadableRow('email: the cell is empty.');
  }
  const contactName = values.get('contact name') ?? other.name;
  const contact = other.email ? { name: contactName && oneLine(contactName), email: other.email } : undefined;
  return { name, email: own.email || undefined, contact };
}

function readName({ values, columns, warn }: TableRow, besideAddress: string | undefined): string {
  const [full, first] = [values.get('name'), values.get('first name')];
  const last = ['name prefix', 'last name', 'second last name'].flatMap((field) => values.get(field) ?? []).join(' ');
  let parts = [first, last];
  // Beside one part of the name, "name" can be the other part alone.
  if (full && first && !last) parts = includesName(full, first) ? [full] : [first, full];
  else if (full && last && !first) parts = includesName(full, last) ? [full] : [full, last];
  else if (full && first && isPlain(columnFor(columns, 'name')) && isSomeoneElse(full, `${first} ${last}`))
    warn('the name has nothing in common with the first and the last name. Those two were used.');
  else if (full) parts = [full];
  const name = parts.filter(Boolean).join(' ') || besideAddress;
  if (!name) throw new UnreadableRow('name: the cell is empty.');
  if (name.includes('\n') && name.includes('@')) {
    throw new UnreadableRow('name: the cell runs on into the next rows. Look for a stray quotation mark (").');
  }
  if (!hasLetters(name) && !values.has('confirmation number')) {
    throw new UnreadableRow('name: the cell has no letters. Check which column holds the name.');
  }
  if (/\p{L}\?|\?\p{L}|\ufffd/u.test(name)) warn('the name seems to have lost a letter. Save the file as "CSV UTF-8".');
  return oneLine(name);
}

const saysOnlyName = oneOf('name, nom, nombre, nome, naam');
const isPlain = (column?: Column): boolean => !column?.chosen && saysOnlyName(column?.header ?? '');

/** Such as a company, or whoever filled in the form. A name in another script may well be the same person's. */
function isSomeoneElse(full: string, parts: string): boolean {
  const isLatin = (text: string): boolean => /\p{sc=Latn}/u.test(text);
  return isLatin(full) === isLatin(parts) && !plainWords(parts).some((word) => headerKey(full).includes(word));
}

/** Reads the columns that depend on the offering. */
function formReader(form: RosterForm): (row: TableRow) => Pick<RosterRow, 'answers' | 'attendance'> {
  const { questions = [] } = form.details;
  const asked = questions.map((question) => ({ question, field: questionField(questionHeaders(question, questions)) }));
  const sessions = attendanceFields(form);
  return ({ values, warn }) => {
    const answers = asked.flatMap(({ question, field }) => {
      const text = values.get(field);
      return text === undefined ? [] : [[question.id, readAnswer(question, text)] as const];
    });
    if (sessions.length > 1 && values.has('attendance'))
      warn('one column of attendance was used for every session that has none of its own.');
    const attendance = sessions.flatMap((field, at) => {
      const text = values.get(field) ?? values.get(`attendance ${at + 1}`) ?? values.get('attendance');
      if (text === undefined || /^[-–]+$/.test(text)) return [];
      const present = presenceOf(text);
      if (present === undefined) throw new UnreadableRow(`${field}: must be yes or no.`);
      return { session: at + 1, present };
    });
    return { answers: Object.fromEntries(answers), attendance: attendance.length > 0 ? attendance : undefined };
  };
}

function readAnswer({ kind, label, options = [] }: Question, text: string): string | boolean {
  if (kind === 'text') return text;
  if (kind === 'choice') {
    const exact = options.find((option) => tidy(option) === text);
    const plain = (words: string): string => plainPunctuation(tidy(words)).toLowerCase();
    return exact ?? options.find((option) => plain(option) === plain(text)) ?? text;
  }
  const ticked = yesOrNo(text);
  if (ticked === undefined) throw new UnreadableRow(`${label}: must be yes or no.`);
  return ticked;
}
