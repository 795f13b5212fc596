/** The headers of a roster, as offices and other booking systems write them. */
import { COURSE_FIELD, hasLetters, OFFERING_FIELD, STARTS_FIELD, TITLE_FIELD } from './catalog-layout.ts';
import { headerKey, yesOrNo } from './cell-text.ts';
import { type Column, columnFor, type Layout, reassign } from './columns.ts';
import { attendanceFields, FORMER, questionHeaders, type RosterForm, spareHeader } from './roster-columns.ts';
import { isAway, isUndecided, presenceOf, standingOf } from './roster-statuses.ts';
import { type Field, mostly, RANK, Vocabulary } from './vocabulary.ts';

const names = mostly((text) => hasLetters(text) && !text.includes('@') && text.replace(/\D/g, '').length < 3);
const addresses = mostly((text) => text.includes('@'));

/** Each header of the first list with each of the second. */
const crossed = (these: string, those: string): string =>
  these
    .split(',')
    .flatMap((one) => those.split(',').map((other) => `${one} ${other}`))
    .join();

const EMAIL = `email, email address, mail, E-Mail-Adresse, Mailadresse, adresse e-mail, adresse mail, courriel, adresse courriel, mél,
  adresse électronique, adresse de messagerie, correo, correo electrónico, dirección correo, dirección correo electrónico, indirizzo email,
  posta elettronica, indirizzo posta elettronica, e-mailadres, mailadres`;
const NAME = 'name, full name, nom, nombre, nome, naam';
const CONTACT = `contact, buyer, purchaser, booker, parent, guardian, Kontakt, Käufer, Besteller, Eltern, acheteur, contacto,
  comprador, tutor legal, contatto, acquirente, genitore, contactpersoon, koper, ouder`;
const SOMEONE_ELSE =
  `manager|supervisor|boss|trainer|teacher|instructor|organi[sz]er|host|billing|invoice|emergency|assistant|
  referr|friend|colleague|spouse|company|vorgesetzt|rechnung|responsable|factur|fattur|second|alternat|other| [2-9]`.replace(
    /\n */,
    '',
  );

const NAME_FIELD: Field = {
  name: 'name',
  strong: `full name, first and last name, first name and last name, name and surname, vollständiger Name, Vor- und Nachname,
    Vorname und Nachname, Name Vorname, Nachname Vorname, Teilnehmername, wie heißt du, wie heißen Sie, nom complet, nom et prénom, nom prénom, nombre completo, nombre y apellidos,
    nombre y apellido, nome completo, nome e cognome, nominativo, volledige naam, voor- en achternaam, nom, nombre, nome, naam`,
  weak: `student, participant, attendee, delegate, learner, child, Teilnehmer, Teilnehmer/in, Teilnehmende, Kind, stagiaire, élève,
    participante, alumno, alumno/a, estudiante, asistente, partecipante, studente, corsista, deelnemer, cursist, display name,
    user full name, Anzeigename, person, guest`,
  ofStudent: true,
  within: new RegExp(`^(?!.*(${SOMEONE_ELSE})).*\\byour (full )?name\\b`),
  fits: names,
};

const EMAIL_FIELD: Field = {
  name: 'email',
  strong: `${EMAIL}, user email, primary email, e-mail 1 value`,
  weak: 'email 1, email id, work email, business email, personal email, home email, username, Nutzername, address, Adresse, contact',
  ofStudent: true,
  within: new RegExp(`^(?!.*(${SOMEONE_ELSE})).*\\b(email|courriel|correo|emailadres)\\b`),
  fits: addresses,
};

const withSpare = (field: Field): Field => ({
  ...field,
  strong: [spareHeader(field.name), field.strong ?? []].flat().join(),
});

const FIELDS: Field[] = [
  NAME_FIELD,
  {
    name: 'first name',
    strong:
      'first names, given name, given names, forename, name given name, name first name, Vorname, prénom, nombre de pila, voornaam',
    weak: 'first, fname, roepnaam, voornamen, voorletters',
    ofStudent: true,
    fits: names,
  },
  {
    name: 'name prefix',
    strong: 'tussenvoegsel, tussenvoegsels, voorvoegsel',
    mustFit: true,
    fits: mostly((text) => /^(v[aod]|de|te|'t|het|in|op|aan|uit|l[ae])/i.test(text)),
  },
  {
    name: 'last name',
    strong: `family name, surname, name family name, name last name, Nachname, Familienname, nom de famille, nom d'usage, apellido, apellidos, apellido(s),
      primer apellido, apellido 1, apellido paterno, cognome, achternaam, familienaam`,
    weak: 'last, lname',
    ofStudent: true,
    fits: names,
  },
  { name: 'second last name', strong: 'segundo apellido, apellido 2, apellido materno', fits: names },
  EMAIL_FIELD,
  withSpare({
    name: 'contact name',
    strong: crossed(CONTACT, NAME),
    weak: `booked by, ${CONTACT}`,
    fits: names,
    mustFit: true,
  }),
  withSpare({
    name: 'contact email',
    strong: crossed(CONTACT, 'email, email address, courriel, correo, e-mailadres'),
    weak: 'order email',
    fits: addresses,
  }),
  {
    name: 'status',
    strong: `registration status, booking status, approval status, enrolment status, enrollment status, ticket status, attending, RSVP,
      will you attend, will you be attending, can you attend, are you attending, Teilnahmestatus, Anmeldestatus, Buchungsstatus, Teilnehmerstatus, statut, statut inscription, estado inscripción, stato iscrizione,
      nehmen Sie teil, nimmst du teil, participerez-vous, serez-vous présent, asistirá, asistirás, parteciperai, neem je deel, neemt u deel`,
    within:
      /^(will|are|can) you (be )?(able to )?(attend|attending|come|coming|join|joining|participate|take part)( us| (in )?(the|this|our) (course|class|workshop|training|event|seminar|webinar))?$/,
    ofStudent: true,
  },
  { name: 'order status', strong: 'Bestellstatus, statut commande, estado pedido, stato ordine, bestelstatus' },
  // These words also mean a state or a country, so it takes a known status to make them one.
  {
    name: 'confirmed',
    weak: 'state, état, estado, stato, Teilnahme, Zusage, bestätigt, confirmé, confirmado, confermato, bevestigd, response, participation',
    fits: (values) =>
      values.some((text) => standingOf(text) || yesOrNo(text) === false || isAway(text) || isUndecided(text)),
    mustFit: true,
  },
  {
    name: 'cancelled',
    strong:
      'canceled, refunded, storniert, abgemeldet, annulé, cancelado, annullato, geannuleerd, cancellation date, cancelled on, cancelled at, Stornodatum, storniert am',
  },
  withSpare({ ...OFFERING_FIELD, weak: undefined }),
  { name: 'position' },
  { name: 'confirmation number' },
];

/** Where no offering is given, the course and the date can say which one a row is for. */
const FINDING_FIELDS: Field[] = [
  {
    ...COURSE_FIELD,
    strong: `${COURSE_FIELD.strong}, ${TITLE_FIELD.strong?.replace(/\b(Titel|titre|título|titolo),/g, '')}`,
    weak: `${COURSE_FIELD.weak}, event name, event`,
    fits: undefined,
  },
  STARTS_FIELD,
];

const ATTENDED =
  'attended, present, checked in, Anwesenheit, anwesend, teilgenommen, présence, présent, asistencia, presenza, aanwezigheid, aanwezig';

function attendanceField(name: string): Field {
  const session = name.split(' ')[1];
  const strong = session
    ? crossed(
        `${ATTENDED}, session, attendance session, day, Tag, Termin, séance, jour, sesión, día, sessione, giorno, sessie, dag`,
        session,
      )
    : ATTENDED;
  return withSpare({ name, strong, fits: mostly((text) => presenceOf(text) !== undefined), mustFit: true });
}

/** The field of a question is the header that an export gives it, unless one of the fields above has that name. */
export function questionField(headers: string[]): string {
  const [header = ''] = headers;
  const isTaken =
    [...FIELDS, ...FINDING_FIELDS].some(({ name }) => name === header) || /^attendance( \d+)?$/.test(header);
  return isTaken ? `answer to ${header}` : header;
}

function questionFields(forms: RosterForm[]): Field[] {
  const fields = new Map<string, Field>();
  for (const {
    details: { questions = [] },
  } of forms) {
    for (const question of questions) {
      const headers = questionHeaders(question, questions);
      const name = questionField(headers);
      fields.set(name, { name, reserved: [...new Set([...headers, name, ...(fields.get(name)?.reserved ?? [])])] });
    }
  }
  return [...fields.values()];
}

/** With `findsOfferings`, rows have to say which offering they are for. */
export function rosterLayout(forms: RosterForm[], findsOfferings = false): Layout {
  const attendance = [...new Set(['attendance', ...forms.flatMap(attendanceFields)])].map(attendanceField);
  const own = FIELDS.map((field) =>
    findsOfferings && field.name === 'offering' ? { ...field, weak: OFFERING_FIELD.weak } : field,
  );
  const vocabulary = new Vocabulary(
    [...own, ...(findsOfferings ? FINDING_FIELDS : []), ...attendance, ...questionFields(forms)],
    FORMER,
  );
  const hasName = (has: (field: string) => boolean): boolean => has('name') || (has('first name') && has('last name'));

  /** Beside the attendee's own, a plain "Name" or "Email" is that of whoever booked. */
  function settleContact(columns: Column[], field: Field): void {
    const rank = ({ header }: Column): number => vocabulary.ranks(header).get(field) ?? 0;
    const student = columnFor(columns, field.name);
    if (!student || rank(student) <= RANK.name || columnFor(columns, `contact ${field.name}`)) return;
    const plain = columns.find(
      (column) =>
        !column.field &&
        rank(column) >= RANK.strong &&
        rank(column) <= RANK.name &&
        field.fits?.(column.values, column.header),
    );
    reassign(plain, `contact ${field.name}`);
  }

  return {
    vocabulary,
    needs: 'the columns name (or first name and last name) and email',
    isHeader: (has) => hasName(has) && (has('email') || has('contact email')),
    settle(columns) {
      const has = (field: string): boolean => columnFor(columns, field) !== undefined;
      settleNames(columns);
      settleContact(columns, EMAIL_FIELD);
      settleContact(columns, NAME_FIELD);
      if (!has('email') && !(has('contact name') && hasName(has)))
        reassign(columnFor(columns, 'contact email'), 'email');
      if (!hasName(has) && !has('contact email')) reassign(columnFor(columns, 'contact name'), 'name');
      const email = columnFor(columns, 'email') ?? columnFor(columns, 'contact email');
      const isChosen = ['first name', 'last name'].some((field) => columnFor(columns, field)?.chosen);
      const isNamed = hasName(has) || isChosen || Boolean(email?.values.some((text) => splitAddress(text).name));
      return isNamed && email !== undefined;
    },
  };
}

/** Beside "Surname", "Name" is the first name, and beside "Vorname" the last, unless it already has both. */
function settleNames(columns: Column[]): void {
  const [name, first, last] = ['name', 'first name', 'last name'].map((field) => columnFor(columns, field));
  const part = first ?? last;
  if (!name || !part || (first && last) || part.values.length === 0) return;
  const isWhole = mostly((value) => name.values.some((whole) => includesName(whole, value)))(part.values);
  if (!isWhole) reassign(name, first ? 'last name' : 'first name');
}

export function includesName(whole: string, part: string): boolean {
  const words = (text: string): string =>
    ` ${text
      .split(/[\s,]+/)
      .map(headerKey)
      .join(' ')} `;
  return whole !== part && words(whole).includes(words(part));
}

/** Takes apart what a mail program puts on the clipboard. */
export function splitAddress(text: string): { name?: string; email: string } {
  // Google Contacts joins a person's addresses with ":::".
  const cell = text.replace(/\p{Cf}| ::: .*/gu, '').replace(/^[\s;,]+|(?<![\s;,.])[\s;,.]+$/g, '');
  const [, name, email = cell] = /^([^<>]*)<([^<>]+)>$/.exec(cell) ?? /^([^()@]*)\(([^()]+@[^()]+)\)$/.exec(cell) ?? [];
  const shown = name?.trim().replace(/^(["'])(.*)\1$/, '$2');
  return { name: shown && !shown.includes('@') ? shown : undefined, email: email.replace(/^mailto:/i, '').trim() };
}
