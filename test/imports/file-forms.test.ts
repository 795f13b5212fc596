import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { FILE_LIMITS } from '../../shared/imports/spreadsheets/limits.ts';
import { readRosterFile } from '../../shared/imports/spreadsheets/roster-file.ts';
import { workbook, workbookParts, zipped } from './workbook.ts';

const CLEAN = 'name,email\nJosé Müller,jose@example.com\nZoë O’Brien,zoe@example.com\n';
const CELLS = CLEAN.trim()
  .split('\n')
  .map((line) => line.split(','));
const STUDENTS = CELLS.slice(1).map(([name, email]) => ({ name, email, answers: {} }));

const read = async (file, options) =>
  (await readRosterFile(Buffer.from(file), options ?? {}, { offering: { details: {} } })).rows;
const studentsAt = (...rows) => STUDENTS.map((student, index) => ({ row: rows[index], ...student }));

describe('a file as people save it gives the same students as a clean one', () => {
  test.each([
    ['UTF-8', CLEAN],
    ['UTF-8 with a byte-order mark', `\ufeff${CLEAN}`],
    ...['utf-16le', 'utf-16be'].flatMap((encoding) => [
      [encoding, iconv.encode(CLEAN, encoding)],
      [`${encoding} with a byte-order mark`, iconv.encode(CLEAN, encoding, { addBOM: true })],
    ]),
    ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
    ['decomposed accents', CLEAN.normalize('NFD')],
    ['semicolons', CLEAN.replaceAll(',', ';')],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['a line that names the separator', `sep=;\r\n${CLEAN.replaceAll(',', ';')}`],
    ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
    ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
    ['other header spellings', CLEAN.replace('name,email', 'FULL_NAME*,E-Mail Address (work)')],
    ['swapped columns', CELLS.map((cells) => cells.toReversed().join(',')).join('\n')],
    ['extra columns', CELLS.map((cells) => `x,${cells},y`).join('\n')],
    ['empty columns between tabs', CELLS.map((cells) => `\t${cells.join('\t\t')}`).join('\n')],
    ['spaces around values', CELLS.map((cells) => cells.map((cell) => ` " ${cell}\u00a0" `)).join('\n')],
    ['first and last names', CLEAN.replaceAll(' ', ',').replace('name', 'First name,Surname')],
    [
      'addresses from a mail program',
      CLEAN.replace('jose@example.com', 'José <jose@example.com>').replace('zoe@', 'mailto:zoe@'),
    ],
    ['a million empty rows at the end', CLEAN + ',\r\n'.repeat(1_000_000)],
    ['XLSX', workbook([{ rows: CELLS }])],
    ['XLSX behind a cover sheet', workbook([{ name: 'Cover', rows: [['Spring']] }, { rows: CELLS }])],
    ['XLSX with a hidden older copy', workbook([{ name: 'Old', state: 'hidden', rows: CELLS }, { rows: CELLS }])],
    [
      'XLSX with a stray cell in the far corner',
      workbook([{ rows: CELLS, extraRows: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }]),
    ],
  ])('%s', async (_, file) => {
    expect(await read(file)).toEqual(studentsAt(2, 3));
  });

  test('rows keep the numbers that a spreadsheet shows, below a title and between empty rows', async () => {
    const rows = [['Roster, "spring"; final'], [], CELLS[0], CELLS[1], ['', ''], CELLS[0], CELLS[2]];
    expect(await read(rows.map((cells) => cells.join(';')).join('\n'))).toEqual(studentsAt(4, 7));
    expect(await read(workbook([{ rows }]))).toEqual(studentsAt(4, 7));
  });

  test('a cell with a line break is one row, and quotation marks inside a cell are text', async () => {
    expect(await read('name,email\n"Ann\nLee",a@example.com\n"Bob" Smith,b@example.com')).toMatchObject([
      { row: 2, name: 'Ann Lee' },
      { row: 3, name: '"Bob" Smith' },
    ]);
  });

  test('columns that are not read are named', async () => {
    const { table } = await readRosterFile(
      Buffer.from('name,Phone,email\nAnn,1,a@example.com'),
      {},
      { offering: { details: {} } },
    );
    expect(table.columns.map(({ label, field }) => [label, field])).toEqual([
      ['name', 'name'],
      ['Phone', undefined],
      ['email', 'email'],
    ]);
  });
});

describe('what the file leaves open is asked for', () => {
  test.each([
    ['windows-1251', 'Мария Иванова'],
    ['windows-1250', 'Małgorzata Wąsik'],
    ['macintosh', 'Jürgen Müller'],
    ['cp850', 'Jürgen Müller'],
    ['shift_jis', '山田太郎'],
  ])('%s is not misread as Windows-1252', async (encoding, name) => {
    const file = iconv.encode(`name,email\n${name},a@example.com`, encoding);
    await expect(read(file)).rejects.toThrow(/^Line 2 does not read as UTF-8 or Windows-1252.*encoding=/);
    expect(await read(file, { encoding })).toMatchObject([{ name }]);
  });

  test('two sheets with students', async () => {
    const file = workbook([
      { name: 'May', rows: CELLS.slice(0, 2) },
      { name: 'June', rows: CELLS },
    ]);
    await expect(read(file)).rejects.toThrow('"May", "June". Choose one with the option sheet.');
    expect(await read(file, { sheet: 'june' })).toEqual(studentsAt(2, 3));
    await expect(read(file, { sheet: 'July' })).rejects.toThrow('There is no sheet "July"');
  });
});

describe('a file that cannot be used is refused with the cause', () => {
  const padded = zipped({ ...workbookParts([{ rows: CELLS }]), 'xl/styles.xml': `<a>${' '.repeat(1_000_000)}</a>` });
  const declaring = (size) => {
    const file = Buffer.from(padded);
    // The central directory has a part's unpacked size 22 bytes before its name.
    file.writeUInt32LE(size, file.lastIndexOf('xl/styles.xml') - 22);
    return file;
  };
  const repeated = workbook([
    { rows: [['x'.repeat(1_000_000)]], extraRows: '<row><c t="s"><v>0</v></c></row>'.repeat(60) },
  ]);

  test.each([
    ['nothing', '', 'The file is empty'],
    ['no email column', 'name,phone\nAnn,1', 'The headers are "name", "phone".'],
    ['no header', 'Ann,a@example.com', 'The file starts without a header row.'],
    ['a column twice', 'name,email,Email\nAnn,a@example.com,b@example.com', 'Columns 2 and 3 both mean "email"'],
    ['an open quotation mark', `${CLEAN}"Ann,a@example.com\nBob,b@example.com`, 'Row 4 has a quotation mark'],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'neither CSV nor XLSX'],
    ['an XLS file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old XLS workbook'],
    ['another ZIP file', zipped({ 'content.xml': '<a/>' }), 'not an XLSX workbook'],
    ['half an XLSX file', workbook([{ rows: CELLS }]).subarray(0, 700), 'damaged'],
    ['too many bytes', Buffer.alloc(FILE_LIMITS.bytes + 1), 'larger than 20 MB'],
    ['too many rows', `name,email\n${'a,b\n'.repeat(FILE_LIMITS.rows + 1)}`, 'more than 20,000 rows'],
    ['an XLSX that unpacks too large', declaring(FILE_LIMITS.unpackedBytes), 'unpacks to more than 50 MB'],
    ['an XLSX that unpacks larger than it says', declaring(100), 'damaged'],
    ['an XLSX that repeats one huge text', repeated, 'unpacks to more than 50 MB'],
  ])('%s', async (_, file, message) => {
    await expect(read(file)).rejects.toThrow(message);
  });
});

test('a bad row gets its reason and the others are read', async () => {
  const file = [
    'name,email,status',
    'Lee, Ann,a@example.com,confirmed',
    ',b@example.com',
    'Cy',
    '#REF!,d@example.com',
    'Ed,e@example.com,Cancelled',
    'Flo,f@example.com,confirmed',
  ];
  expect(await read(file.join('\n'))).toEqual([
    { row: 2, reason: expect.stringContaining('more cells than the header') },
    { row: 3, reason: 'name: the cell is empty.' },
    { row: 4, reason: 'email: the cell is empty.' },
    { row: 5, reason: 'name: the cell holds the spreadsheet error "#REF!".' },
    { row: 6, reason: expect.stringContaining('status: the row says "Cancelled"') },
    { row: 7, name: 'Flo', email: 'f@example.com', answers: {} },
  ]);
});

test('answers are found by a question’s label or id', async () => {
  const questions = [
    { id: 'diet', label: 'What do you eat?', kind: 'choice', options: ['Vegan', 'Anything'] },
    { id: 'laptop', label: 'I bring a laptop', kind: 'checkbox' },
    { id: 'company', label: 'Company', kind: 'text' },
  ];
  const rows = [
    ['name', 'email', 'what do you eat', 'LAPTOP', 'Company'],
    ['Ann', 'a@example.com', 'vegan', true, 'Acme'],
    ['Bob', 'b@example.com', undefined, 'No'],
    ['Cy', 'c@example.com', 'Vegan', 'perhaps'],
  ];
  expect((await readRosterFile(workbook([{ rows }]), {}, { offering: { details: { questions } } })).rows).toEqual([
    { row: 2, name: 'Ann', email: 'a@example.com', answers: { diet: 'Vegan', laptop: true, company: 'Acme' } },
    { row: 3, name: 'Bob', email: 'b@example.com', answers: { laptop: false } },
    { row: 4, reason: 'I bring a laptop: must be yes or no.' },
  ]);
});
