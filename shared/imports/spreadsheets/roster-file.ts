import type { Answers, Question } from '../../catalog/rules/questions.ts';
import { tidy } from './cell-text.ts';
import type { ReadOptions } from './read-options.ts';
import { questionHeaders } from './roster-columns.ts';
import { quoted, UnreadableRow } from './sheet.ts';
import { type Layout, type Reading, readRows, readTable, type Values } from './table.ts';

export interface RosterRow {
  name: string;
  email: string;
  answers: Answers;
}

const TICKED = /^(yes|y|true|1|x|✓|✔|☑|on|ja|wahr|oui|vrai|s[ií]|verdadero)$/i;
const UNTICKED = /^(no|n|false|0|☐|off|nein|falsch|non|faux|falso|nee)$/i;

export async function readRosterFile(
  file: Uint8Array,
  questions: readonly Question[] = [],
  options: ReadOptions = {},
): Promise<Reading<RosterRow>> {
  const asked = questions.map((question) => ({ question, headers: questionHeaders(question, questions) }));
  const layout: Layout<string> = {
    // Questions come first, so that one labelled "First name" keeps its column.
    columns: [
      ...asked.map(({ headers: [column = '', ...others] }) => [column, ...others] as const),
      ['name', 'full name', 'student name', 'participant name', 'attendee name', 'student', 'participant', 'attendee'],
      ['email', 'email address', 'student email', 'participant email', 'attendee email', 'mail', 'e-mail-adresse'],
      ['first name', 'given name', 'forename', 'vorname', 'prénom'],
      ['last name', 'family name', 'surname', 'nachname'],
      ['status'],
    ],
    isHeader: (has) => has('email') && (has('name') || (has('first name') && has('last name'))),
    needs: 'the columns name (or first name and last name) and email',
  };
  const table = await readTable(file, layout, options);
  const reading = readRows(table, (values) => {
    const status = values.get('status') ?? '';
    if (/^(cancell?ed|refused|expired|withdrawn)$/i.test(status)) {
      throw new UnreadableRow(`status: the row says ${quoted(status)}. Clear the cell to register this student.`);
    }
    const answers = asked.flatMap(({ question, headers: [column = ''] }) => {
      const text = values.get(column);
      return text === undefined ? [] : [[question.id, readAnswer(question, text)] as const];
    });
    return { name: readName(values), email: readEmail(values), answers: Object.fromEntries(answers) };
  });
  return {
    ...reading,
    ignoredColumns: reading.ignoredColumns.filter((header) => !/^(position|confirmation number)$/.test(header)),
  };
}

function readName(values: Values<string>): string {
  const [full, first, last] = ['name', 'first name', 'last name'].map((column) => values.get(column));
  // Beside a column of first names, "name" can be the family name alone.
  const parts = full && (!first || last || full.includes(first)) ? [full] : [first, last ?? full];
  const name = parts.filter(Boolean).join(' ');
  if (name === '') throw new UnreadableRow('name: the cell is empty.');
  if (name.includes('\n') && name.includes('@')) {
    throw new UnreadableRow('name: the cell runs on into the next rows. Look for a stray quotation mark (").');
  }
  return name
    .split(/[\n\t]/)
    .map((line) => line.trim())
    .join(' ');
}

/** Takes the address out of what a mail program puts on the clipboard. */
function readEmail(values: Values<string>): string {
  const text = values.get('email');
  if (!text) throw new UnreadableRow('email: the cell is empty.');
  return (/^[^<>]*<([^<>]+)>$/.exec(text)?.[1] ?? text).replace(/^mailto:/i, '').trim();
}

function readAnswer({ kind, label, options = [] }: Question, text: string): string | boolean {
  if (kind === 'text') return text;
  if (kind === 'choice') {
    const exact = options.find((option) => tidy(option) === text);
    return exact ?? options.find((option) => tidy(option).toLowerCase() === text.toLowerCase()) ?? text;
  }
  if (TICKED.test(text) || UNTICKED.test(text)) return TICKED.test(text);
  throw new UnreadableRow(`${label}: must be yes or no.`);
}
