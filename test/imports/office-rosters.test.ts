/** Rosters as offices and other systems write them. The headers are restated from memory of those exports. */
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readRosterFile } from '../../shared/imports/spreadsheets/roster-file.ts';
import { UnclearColumns } from '../../shared/imports/spreadsheets/table.ts';
import { STYLE, workbook } from './workbook.ts';

async function read(file, options = {}, details = {}) {
  const { rows, table } = await readRosterFile(Buffer.from(file), options, { offering: { details } });
  return { rows, skipped: table.skipped, warnings: table.warnings.list() };
}
const students = async (...given) =>
  (await read(...given)).rows.map((row) => row.reason ?? `${row.name} <${row.email}>`);
const ANA = 'Ana Silva <a@example.com>';

describe('Ana Silva is found', () => {
  test.each([
    ['beside an attendee number', 'First Name,Last Name,Email,Attendee #', 'Ana,Silva,@,4471'],
    ['beside an "Attendee" that is a number', 'First Name,Last Name,Email,Attendee', 'Ana,Silva,@,4471'],
    ['beside a "Student" that is a number', 'Student,Participant,Email', 'S-1234,Ana Silva,@'],
    ['under Name and Surname', 'Name,Surname,Email', 'Ana,Silva,@'],
    ['under a whole Name and a Surname', 'Name,Surname,Email', 'Ana Silva,Silva,@'],
    ['under Name and Vorname', 'Name;Vorname;E-Mail', 'Silva;Ana;@'],
    ['under Nom and Prénom', 'Nom;Prénom;E-mail', 'Silva;Ana;@'],
    ['in French capitals', 'NOM DE FAMILLE;PRENOM;Adresse électronique', 'Silva;Ana;@'],
    ['beside her company', 'Name,First Name,Last Name,Email', 'Acme Ltd,Ana,Silva,@'],
    ['beside the name of whoever booked', 'First Name,Last Name,Attendee name,Email', 'Bo,Li,Ana Silva,@'],
    ['under inclusive German', 'E-Mail;Name Teilnehmer*in;E-Mail Teilnehmer:in', 'boss@example.com;Ana Silva;@'],
    ['under a header with a comma', 'Name, Vorname;E-Mail', 'Ana Silva;@'],
    ['with a second address', 'Name,E-mail 1 - Value', 'Ana Silva,@ ::: other@example.com'],
    ['who skips the dinner', 'Name,Email,Will you attend the dinner?,Payment status', 'Ana Silva,@,No,Unpaid'],
    ['in Spanish', 'Nombre;Apellidos;Correo electrónico', 'Ana;Silva;@'],
    ['in Italian', 'Cognome;Nome;Indirizzo e-mail', 'Silva;Ana;@'],
    ['in Dutch', 'Voornaam;Tussenvoegsel;Achternaam;E-mailadres', 'Ana;;Silva;@'],
    ['in a German sentence', 'Name des Teilnehmers;Ihre E-Mail-Adresse', 'Ana Silva;@'],
    ['beside the buyer', 'Email,Attendee name,Attendee email', 'boss@example.com,Ana Silva,@'],
    ['beside her manager', 'Manager email,Name,What is the best email to reach you?', 'boss@example.com,Ana Silva,@'],
    ['in name parts with notes', 'Name (First),Name (Last),Email', 'Ana,Silva,@'],
    ['in one cell', 'Email', ANA],
    ['before a semicolon', 'Name,Email', 'Ana Silva,@;'],
    ['before a direction mark', 'Name,Email', 'Ana Silva,@\u200e'],
    ['in Google Forms', 'Timestamp,Your name,Your email', '2041/05/06 9:00:00 AM GMT+2,Ana Silva,@'],
    ['in Google Forms with a sign-in', 'Timestamp,Username,What is your full name?', '5/6/2041 9:00:00,@,Ana Silva'],
    [
      'in Microsoft Forms',
      'ID,Start time,Completion time,Email,Name,Name2,Email2',
      '1,5/6/41 9:00,5/6/41 9:01,anonymous,,Ana Silva,@',
    ],
    [
      'in Eventbrite',
      'Order #,Order Date,First Name,Last Name,Email,Ticket Type,Attendee #,Attendee Status,Buyer Email',
      '1,2041-05-06,Ana,Silva,@,Free,4471,Attending,boss@example.com',
    ],
    [
      'in Eventbrite’s newer report',
      'Order ID,Buyer first name,Buyer email,Attendee first name,Attendee last name,Attendee email',
      '1,Bo,boss@example.com,Ana,Silva,@',
    ],
    [
      'in pretix',
      'Order code,Status,Email,Product,Attendee name,Attendee name: Given name,Attendee name: Family name,Attendee email,Invoice address name',
      'AB1,p,boss@example.com,Ticket,Ana Silva,Ana,Silva,@,Bo Boss',
    ],
    ['in Moodle', 'First name,Last name,ID number,Institution,Email address,Groups', 'Ana,Silva,12,Acme,@,A'],
    ['in Moodle’s upload format', 'username,firstname,lastname,email,course1', 'asilva,Ana,Silva,@,SQS'],
    [
      'in Zoom registrations',
      'First Name,Last Name,Email,Registration Time,Approval Status',
      'Ana,Silva,@,2041-05-06 09:00,approved',
    ],
    ['in Zoom participants', 'Name (Original Name),User Email,Total Duration (Minutes),Guest', 'Ana Silva,@,55,Yes'],
    [
      'in Google Contacts',
      'First Name,Middle Name,Last Name,Phonetic First Name,Organization Name,E-mail 1 - Label,E-mail 1 - Value,E-mail 2 - Value',
      'Ana,,Silva,,Acme,* Work,@,other@example.com',
    ],
    [
      'in older Google Contacts',
      'Name,Given Name,Family Name,E-mail 1 - Type,E-mail 1 - Value',
      'Ana Silva,Ana,Silva,* Home,@',
    ],
    [
      'in Outlook contacts',
      'Title,First Name,Last Name,State,E-mail Address,E-mail Type,E-mail Display Name,E-mail 2 Address',
      'Ms,Ana,Silva,CA,@,SMTP,Ana S,other@example.com',
    ],
  ])('%s', async (_, header, row) => {
    expect(await students(`${header}\n${row.replace(/(?<!\w)@/, 'a@example.com')}`)).toEqual([ANA]);
  });

  test.each([
    [
      'merged sideways',
      [
        ['Name', undefined, 'Email'],
        ['First', 'Last'],
      ],
      ['A1:B1', 'C1:C2'],
    ],
    [
      'as groups',
      [
        ['Participant', undefined, 'Contact details'],
        ['First name', 'Last name', 'Email'],
      ],
      [],
    ],
    [
      'with the name on top',
      [
        ['Name', undefined, 'Email'],
        ['First name', 'Last name'],
      ],
      [],
    ],
  ])('below a header of two rows, %s', async (_, header, merged) => {
    expect(await students(workbook([{ rows: [...header, ['Ana', 'Silva', 'a@example.com']], merged }]))).toEqual([ANA]);
  });
});

test('every part of a Dutch or Spanish name is kept', async () => {
  expect(await students('Voornaam;Tussenvoegsel;Achternaam;E-mail\nJan;van der;Berg;j@example.com')).toEqual([
    'Jan van der Berg <j@example.com>',
  ]);
  expect(await students('Nombre;Primer apellido;Segundo apellido;Correo\nAna;Ruiz;Gil;a@example.com')).toEqual([
    'Ana Ruiz Gil <a@example.com>',
  ]);
});

test('a number is no name', async () => {
  expect(await students('Name,Email\n4471,a@example.com')).toEqual([
    expect.stringContaining('name: the cell has no letters'),
  ]);
});

test.each([
  ...['Not Attending', 'Refunded', 'storniert', 'pending', 'Transferred', 'No'].map((status) => [
    'Attendee Status',
    status,
  ]),
  ['Statut', 'Annulé'],
  ['Estado', 'Cancelado'],
  ['RSVP', 'Maybe'],
  ['Response', 'Tentative'],
  ['Status', 'Yes but cancelled'],
  ['Payment status', 'Refunded'],
  ['Attendance', 'Not attending'],
  ['Stato', 'Rimborsato'],
  ['Will you attend the course?', 'No'],
  ['Cancellation date', '2041-01-01'],
  ['Order status', 'Refunded'],
  ['Cancelled', 'yes'],
])('%s "%s" is not imported as attending', async (header, status) => {
  expect(await students(`Name,Email,${header}\nAna Silva,a@example.com,${status}`)).toEqual([
    expect.stringContaining(`the row says "${status}"`),
  ]);
});

test('those below a heading of cancellations are not imported', async () => {
  expect(await students('Name,Email\nAna Silva,a@example.com\nCancelled:\nBo Li,b@example.com')).toEqual([
    ANA,
    'email: the cell is empty.',
    expect.stringContaining('below "Cancelled:" in row 3'),
  ]);
});

test.each([
  ['Ana,a@example.com,cancelled', '"Notes" speaks of a cancellation'],
  ['JosÃ©,a@example.com', 'Line 2 has accents that look garbled'],
  ['Pawe? Nowak,a@example.com', 'lost a letter'],
])('%s is read with a warning', async (row, warning) => {
  expect((await read(`Name,Email,Notes\n${row}`)).warnings).toEqual([expect.stringContaining(warning)]);
});

describe('every row is accounted for', () => {
  test('above a second, wider header', async () => {
    const file = 'Name,Email\nAna Silva,a@example.com\n\nPhone,Email,Name,Status\n1,b@example.com,Bo Li,confirmed';
    expect(await students(file)).toEqual([ANA, 'Bo Li <b@example.com>']);
    expect(await read(file)).toMatchObject({
      skipped: 1,
      warnings: [expect.stringMatching(/^Row 4: skipped as a further header/)],
    });
  });

  test('as a title, a student above the header, a note or a total', async () => {
    const file = 'Spring\nBo Li,b@example.com\nName,Email,Notes\nAna Silva,a@example.com\n,,call back\nTotal,1 student';
    expect(await read(file)).toMatchObject({
      rows: [
        { row: 2, reason: expect.stringContaining('above the header') },
        { row: 4, name: 'Ana Silva' },
      ],
      skipped: 3,
      warnings: [
        'Row 1: skipped as text above the header.',
        'Row 5: skipped as empty in every column that is used.',
        'Row 6: skipped as a total.',
      ],
    });
  });

  test('when it is hidden, struck through or on another sheet', async () => {
    const struck = { type: 'inlineStr', xml: '<is><t>Cy</t></is>', style: STYLE.struckThrough };
    const rows = [
      ['Name', 'Email'],
      ['Ana', 'a@example.com'],
      ['Bo', 'b@example.com'],
      [struck, 'c@example.com'],
    ];
    const file = workbook([
      { rows, hidden: [3] },
      { name: 'Notes', rows: [['Di']] },
      { name: 'Old', state: 'hidden', rows },
    ]);
    expect((await read(file)).warnings).toEqual([
      expect.stringContaining('The sheet "Notes" was skipped'),
      expect.stringContaining('The hidden sheet "Old" was skipped'),
      expect.stringMatching(/^Row 3: hidden/),
      expect.stringMatching(/^Row 4: struck through/),
    ]);
  });
});

describe('another code page is never passed over in silence', () => {
  test.each([
    ['windows-1250', 'Paweł Nowak'],
    ['windows-1250', 'Michał Kos'],
    ['windows-1250', 'Jan Dvořák'],
    ['windows-1250', 'Eva Černá'],
    ['windows-1250', 'Ewa Kamińska'],
    ['windows-1254', 'Ali Yılmaz'],
  ])('%s: %s', async (encoding, name) => {
    const file = iconv.encode(`name,email\n${name},a@example.com`, encoding);
    await expect(read(file)).rejects.toThrow('encoding=');
    expect((await read(file, { encoding })).rows).toMatchObject([{ name }]);
  });

  test.each([
    'Ève Lefèvre',
    'Søren Øberg',
    'Loïc Lecœur',
    'Niccolò Peña',
    'Inês Conceição',
    'Guðrún Sigurðardóttir',
    'La Bêche 5 m³',
  ])('%s is Western', async (name) => {
    expect(await read(iconv.encode(`name,email\n${name},a@example.com`, 'windows-1252'))).toMatchObject({
      rows: [{ name }],
      warnings: [expect.stringContaining('Windows-1252')],
    });
  });
});

describe('where the columns are unclear, it asks', () => {
  test.each([
    [
      'unknown headers',
      'Kto;Poczta\nAna Silva;a@example.com',
      'The headers are "Kto", "Poczta"',
      { Kto: 'name', poczta: 'email' },
    ],
    [
      'unknown headers below a title',
      'Lista\nKto,Poczta\nAna Silva,a@example.com',
      '"Kto", "Poczta"',
      { Kto: 'name', Poczta: 'email' },
    ],
    ['no header', 'Ana Silva;a@example.com', 'without a header row', { 'column 1': 'name', B: 'email' }],
    [
      'two addresses',
      'Name,Email (home),Email (work)\nAna Silva,h@example.com,a@example.com',
      'both mean "email"',
      { 'Email (work)': 'email' },
    ],
    [
      'a header twice',
      'Name,Email,Email\nAna Silva,h@example.com,a@example.com',
      'both mean "email"',
      { Email: null, 'Email (column 3)': 'email' },
    ],
    [
      'someone else’s address',
      'Name,Manager email\nAna Silva,a@example.com',
      '"Manager email"',
      { 'Manager email': 'email' },
    ],
  ])('%s', async (_, file, message, columns) => {
    const error = await read(file).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UnclearColumns);
    expect(error.message).toContain(message);
    expect(await students(file, { columns })).toEqual([ANA]);
  });

  test('and a choice that fits neither the file nor the fields is refused with both lists', async () => {
    const file = 'Name,Email\nAna Silva,a@example.com';
    await expect(read(file, { columns: { Nmae: 'name' } })).rejects.toThrow(
      'names "Nmae", but the headers are "Name", "Email"',
    );
    await expect(read(file, { columns: { Name: 'nmae' } })).rejects.toThrow('The fields are: name, first name');
  });
});

test('attendance is read for each session', async () => {
  const file = 'Name,Email,Day 1,Day 2,Day 3\nAna,a@example.com,x,absent,';
  expect((await read(file, {}, { sessions: [{}, {}, {}] })).rows[0].attendance).toEqual([
    { session: 1, present: true },
    { session: 2, present: false },
  ]);
});

test('a curly apostrophe stays in a name, and an answer with one finds its choice', async () => {
  const questions = [{ id: 'lunch', label: 'Lunch', kind: 'choice', options: ["Chef's choice"] }];
  const { rows } = await read('Name,Email,Lunch\nSeán O’Brien,s@example.com,Chef’s choice', {}, { questions });
  expect(rows).toMatchObject([{ name: 'Seán O’Brien', answers: { lunch: "Chef's choice" } }]);
});
