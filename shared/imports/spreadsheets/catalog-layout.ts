/** The headers of a catalog, as offices write them in English, German, French, Spanish, Italian and Dutch. */
import { codeSchema } from '../../platform/values/fields.ts';
import { headerKey, oneOf, yesOrNo } from './cell-text.ts';
import { type Column, columnFor, type Layout, reassign } from './columns.ts';
import { clockText, parseSpelling, splitSpan } from './date-spellings.ts';
import { type Field, mostly, Vocabulary } from './vocabulary.ts';

export const isCode = (text: string): boolean => codeSchema.safeParse(text).success;
export const hasLetters = (text: string): boolean => /\p{L}/u.test(text);

export function hasDate(text: string): boolean {
  const spelling = parseSpelling(splitSpan(text)[0]);
  return Boolean(spelling?.day ?? spelling?.unordered);
}

export const isTime = (text: string): boolean => parseSpelling(splitSpan(text)[0]) !== undefined;
const someDated = (values: string[]): boolean => values.some(hasDate);
/** Even if it cannot be read, so that its row is told and not left without a date. */
const looksDated = (text: string): boolean => /\d.*\b20\d\d\b|^\d\d?\.? \p{L}{3,}$/u.test(text) && !isTime(text);
const isLength = oneOf('time, times, hours, Zeit, ora, hora, tijd');

/** Under "Hours", a bare number is how long it takes. */
const areTimes = (values: string[], header: string): boolean =>
  mostly((text) =>
    isLength(header) && /^[\d.,]+$/.test(text) ? isTime(text) : isTime(clockText(text)) || /\d:\d\d/.test(text),
  )(values);
const yesAndNo = mostly((text) => yesOrNo(text) !== undefined);

export const isDraft = oneOf('draft, unpublished, Entwurf, brouillon, borrador, bozza, concept');
export const isCalledOff = oneOf(
  'cancelled, canceled, called off, abgesagt, storniert, annulé, annulée, cancelado, cancelada, anulado, annullato, geannuleerd, afgelast',
);

const COURSE =
  'Kurs, Seminar, Lehrgang, Schulung, cours, formation, curso, corso, cursus, opleiding, training, workshop, class';
const COURSE_CODE = `course code, course id, course number, course no, course ref, Kurscode, Kursnummer, Kurs-Nr, Kurs-ID,
  Kurskürzel, Seminarnummer, Seminar-Nr, code cours, code formation, référence formation, código curso, codice corso,
  cursuscode, cursusnummer`;
const START = `starts, starts at, start, begins, begin, Beginn, Anfang, Kursbeginn, début, inicio, comienzo, inizio, aanvang`;
const END = 'ends, ends at, end, finish, Ende, Kursende, fin, final, fine, einde, eind';
const FROM = 'from, von, ab, de, du, desde, dal, dalle, van, vanaf';
const TO = 'until, to, till, bis, à, au, hasta, al, alle, tot, t/m';

export const COURSE_FIELD: Field = {
  name: 'course',
  strong: COURSE_CODE,
  weak: `${COURSE}, code, código, codice, référence, Kürzel`,
  fits: mostly(isCode),
};

export const TITLE_FIELD: Field = {
  name: 'title',
  strong: `course title, course name, Titel, Kurstitel, Kursname, Kursbezeichnung, Seminartitel, titre, intitulé, titre cours,
    nom cours, titre formation, intitulé formation, nom formation, título, título curso, nombre curso, titolo, titolo corso,
    nome corso, cursusnaam, cursustitel`,
  weak: `name, course, ${COURSE}, event name, event, subject, topic, Bezeichnung, Veranstaltung, Thema, nom, libellé, nombre, nome, naam`,
  fits: mostly(hasLetters),
};

export const OFFERING_FIELD: Field = {
  name: 'offering',
  strong: `offering code, offering id, Termincode, Terminnummer, Termin-Nr, Termin-ID, Veranstaltungsnummer, code session,
    numéro session, código edición, código convocatoria, código sesión, codice edizione, codice sessione, sessiecode`,
  weak: `session code, session id, session, event code, event id, run, Termin, Durchführung, Angebot, edición, convocatoria,
    sesión, edizione, sessione, sessie, editie, uitvoering`,
  fits: mostly((text) => isCode(text) && !/^\d{4}-\d\d-\d\d$|^\d\d?\.\d\d?\.\d{2,4}$/.test(text)),
};

export const STARTS_FIELD: Field = {
  name: 'starts',
  strong: `${START}, start date, start date time, start date and time, first day, Startdatum, Anfangsdatum, Beginn Datum,
    Datum von, date début, fecha inicio, data inizio, begindatum`,
  weak: `date, Datum, fecha, data, ${FROM}, dates, day, when, date and time, date time, course date, event date, Termin, Tag, jour, día, giorno, dag`,
  fits: (values) => someDated(values) || mostly(looksDated)(values),
};

const FIELDS: Field[] = [
  COURSE_FIELD,
  TITLE_FIELD,
  {
    name: 'description',
    strong:
      'course description, Beschreibung, Kursbeschreibung, descriptif, descripción, descrizione, beschrijving, omschrijving',
    weak: 'summary, Inhalt, résumé, resumen',
  },
  OFFERING_FIELD,
  STARTS_FIELD,
  {
    name: 'start time',
    strong:
      'Startzeit, Anfangszeit, Uhrzeit von, Beginn Uhrzeit, heure début, hora inicio, ora inizio, orario inizio, starttijd, begintijd, aanvangstijd, time from, begin time, starting time',
    weak: `${START}, ${FROM}, time, times, hours, Uhrzeit, Zeit, heure, horaire, horaires, hora, horario, ora, orario, tijd, tijden`,
    fits: areTimes,
  },
  {
    name: 'ends',
    strong: `${END}, end date, end date time, end date and time, last day, Enddatum, Ende Datum, Datum bis, date fin, fecha fin,
      fecha finalización, data fine, einddatum`,
    weak: TO,
    fits: someDated,
  },
  {
    name: 'end time',
    strong:
      'finish time, Endzeit, Uhrzeit bis, Ende Uhrzeit, heure fin, hora fin, ora fine, orario fine, eindtijd, time to, ending time',
    weak: `${END}, ${TO}`,
    fits: areTimes,
  },
  {
    name: 'time zone',
    strong: 'tz, Zeitzone, fuseau horaire, zona horaria, huso horario, fuso orario, tijdzone',
    weak: 'zone, fuseau',
  },
  {
    name: 'location',
    strong: 'venue, Veranstaltungsort, Kursort, Ort, lieu, lugar, ubicación, luogo, sede, locatie',
    weak: 'place, room, where, Standort, Raum, salle, aula, sala, plaats, zaal, address, adresse, dirección, indirizzo, adres, city',
  },
  {
    name: 'capacity',
    strong: `max seats, max participants, maximum participants, max attendees, max students, number of seats, number of places, total seats, total places,
      Kapazität, max Teilnehmer, maximale Teilnehmerzahl, max Teilnehmerzahl, max TN, capacité, nombre places, capacidad,
      aforo, capienza, capacità, numero posti, capaciteit, max deelnemers, aantal plaatsen`,
    weak: 'seats, places, Plätze, plazas, cupo, posti, plaatsen, spaces, spots, max, maximum, Teilnehmerzahl',
    fits: mostly((text) => /\p{Nd}/u.test(text)),
  },
  {
    name: 'sessions',
    weak: 'session dates, Termine, séances, sesiones, sessioni, sessies',
    fits: (values) => values.some((text) => hasDate(text.split(/[\n;]| @ /)[0] ?? '')),
    mustFit: true,
  },
  {
    name: 'all day',
    strong: 'all day event, whole day, whole days, ganztägig, journée entière, todo el día, tutto il giorno, hele dag',
    fits: yesAndNo,
  },
  { name: 'draft', strong: 'Entwurf, brouillon, borrador, bozza', weak: 'concept', fits: yesAndNo },
  {
    name: 'published',
    strong: 'veröffentlicht, publié, publicado, pubblicato, gepubliceerd',
    fits: yesAndNo,
    mustFit: true,
  },
  {
    name: 'cancelled',
    strong: 'canceled, abgesagt, annulé, cancelado, annullato, geannuleerd',
    fits: yesAndNo,
    mustFit: true,
  },
  {
    name: 'status',
    strong: 'statut, estado, stato',
    fits: (values) => values.some((text) => isDraft(text) || isCalledOff(text)),
    mustFit: true,
  },
  {
    name: 'joining',
    strong:
      'joining details, joining instructions, meeting link, Zugangsdaten, lien connexion, enlace reunión, link riunione, deelnamelink',
  },
];

const vocabulary = new Vocabulary(FIELDS);
const isCourseWord = oneOf(`course, ${COURSE}`);

/** A column "Course" holds codes in one file and titles in the next. */
function settleCourse(columns: Column[]): void {
  const course = columnFor(columns, 'course');
  if (columnFor(columns, 'title') || !course || course.chosen || !isCourseWord(course.header)) return;
  const codes = columns.find(
    ({ field, chosen, header }) => !field && !chosen && vocabulary.ranks(header).has(COURSE_FIELD),
  );
  if (!codes && (columnFor(columns, 'offering') || course.values.every(isCode))) return;
  reassign(course, 'title');
  reassign(codes, 'course');
}

/** `hasCourse` says that an option names the course. */
export function catalogLayout(hasCourse: boolean): Layout {
  const isHeader: Layout['isHeader'] = (has) =>
    (has('course') && has('title')) ||
    (has('title') && has('description')) ||
    ((has('course') || has('title') || hasCourse) && ['offering', 'starts', 'start time', 'sessions'].some(has));
  return {
    vocabulary,
    isHeader,
    needs: 'the columns course and title, and for offerings also starts, ends, time zone, location and capacity',
    settle(columns) {
      settleCourse(columns);
      const endTime = columnFor(columns, 'end time');
      if (!columnFor(columns, 'ends') && headerKey(endTime?.header ?? '') === 'ends') reassign(endTime, 'ends');
      return isHeader((field) => columnFor(columns, field) !== undefined);
    },
  };
}
