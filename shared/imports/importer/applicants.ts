/** Who a roster's rows stand for, and what the table already knows of each. */
import { under } from '../../booking/intake.ts';
import { claimOf, getRegistrations, pointers } from '../../booking/registration-rows.ts';
import { listRoster } from '../../booking/roster.ts';
import {
  type Attendance,
  applicantSchema,
  type Contact,
  contactSchema,
  type Identity,
  type Registration,
  type Student,
} from '../../booking/rules/registration.ts';
import type { Offering } from '../../catalog/rules/offering.ts';
import type { Row, Table } from '../../platform/store/table.ts';
import { foldCode, foldEmail } from '../../platform/values/fields.ts';
import { parseOrRefuse } from '../../platform/values/refusal.ts';
import type { Rejection } from '../job.ts';
import { importMarks, type Mark, markKey, whoIs } from '../job-rows.ts';
import type { RosterRow } from '../spreadsheets/roster-file.ts';
import type { Reading } from '../spreadsheets/table.ts';
import { rejection } from './work.ts';

export interface Applicant extends Pick<RosterRow, 'standing'> {
  row: number;
  offering: Offering;
  student: Student;
  contact?: Contact;
  attendance?: Attendance;
}

export const identityOf = ({ contact, student }: Applicant): Identity => under(contact, student);

export function answerColumns({ details }: Offering): Map<string, string> {
  const questions = (details.questions ?? []).map(({ id, label }) => [`answers.${id}`, label] as const);
  return new Map([...questions, ['contact.name', 'contact name'], ['contact.email', 'contact email']]);
}

const rowSchema = applicantSchema.extend({ contact: contactSchema.optional() });

/** Several names with one address are several students under it, as when a parent books two children. */
export function applicantsIn(
  { rows, table }: Reading<RosterRow>,
  offeringOf: (code: string | undefined) => Offering,
): (Applicant | Rejection)[] {
  const namesAt = new Map<string, Map<string, number>>();
  const checked = rows.map((entry) => {
    if ('reason' in entry) return entry;
    const { row, name, answers, attendance, standing } = entry;
    const offering = offeringOf(entry.offering);
    try {
      const given = entry.contact && { name: entry.contact.name ?? name, email: entry.contact.email };
      const hasOwn = entry.email !== undefined && foldEmail(entry.email) !== foldEmail(given?.email ?? '');
      // Whoever paid for a student with an address of their own is kept only if the row says who that is.
      const isKept = hasOwn ? entry.contact?.name !== undefined && contactSchema.safeParse(given).success : true;
      const { contact, ...student } = parseOrRefuse(rowSchema, {
        name,
        email: entry.email,
        answers,
        contact: isKept ? given : undefined,
      });
      const email = student.email ?? contact?.email;
      const place = `${foldCode(offering.code)} ${foldEmail(email ?? '')}`;
      const names = namesAt.get(place) ?? new Map<string, number>();
      const first = names.get(whoIs(name));
      if (first !== undefined)
        return {
          row,
          reason: email
            ? `email: row ${first} has the same address.`
            : `name: row ${first} has the same name, and no address tells them apart.`,
        };
      namesAt.set(place, names.set(whoIs(name), row));
      return {
        applicant: { row, offering, student, contact, attendance, standing },
        email,
        names,
        isContact: !hasOwn && whoIs(given?.name ?? '') === whoIs(name),
      };
    } catch (error) {
      return rejection(row, error, answerColumns(offering));
    }
  });
  return checked.map((entry): Applicant | Rejection => {
    if (!('applicant' in entry)) return entry;
    const { applicant, email, names, isContact } = entry;
    const { row, student, contact } = applicant;
    if (email === undefined) return applicant;
    if (names.size === 1) return isContact && student.email ? { ...applicant, contact: undefined } : applicant;
    table.warnings.add(
      'several names share an address. Each is a student of its own, and their mail goes to that address.',
      row,
    );
    const isShared = contact && foldEmail(contact.email) === foldEmail(email);
    return { ...applicant, contact: isShared ? contact : { name: student.name, email } };
  });
}

export interface Known extends Applicant {
  held?: Row<Registration>;
  /** The seating rules would not see that `held` is this student, who was registered in another way. */
  isHeldOtherwise: boolean;
  mark?: Mark;
}

/** Finds the registration and the mark of each student, whether those were made by address or by a name under it. */
export function applicantFinder(table: Table): (applicants: Applicant[]) => Promise<Known[]> {
  const rosters = new Map<string, Map<string, string>>();
  async function withoutAddress(offering: Offering): Promise<Map<string, string>> {
    const known = rosters.get(offering.code);
    if (known) return known;
    const { items } = await listRoster(table, offering, {});
    const numbers = new Map(
      items.filter(({ email }) => !email).map(({ name, confirmationNumber }) => [whoIs(name), confirmationNumber]),
    );
    rosters.set(offering.code, numbers);
    return numbers;
  }

  return async (applicants) => {
    const sought = applicants.map((applicant) => {
      const { code: offering } = applicant.offering;
      const identity = identityOf(applicant);
      const ways = [identity, { ...identity, sharesAddress: !identity.sharesAddress }];
      return {
        applicant,
        claims: ways.flatMap((way) => claimOf({ ...way, offering }) ?? []),
        marks: ways.map((way) => markKey(way, offering)),
      };
    });
    const rows = await table.getMany(sought.flatMap(({ claims, marks }) => [...claims, ...marks]));
    const numbers: (string | undefined)[][] = [];
    for (const { applicant, claims } of sought) {
      if (claims.length > 0) numbers.push(claims.map((claim) => rows.find(pointers, claim)?.value.confirmationNumber));
      else numbers.push([undefined, (await withoutAddress(applicant.offering)).get(whoIs(applicant.student.name))]);
    }
    const wanted = [...new Set(numbers.flat())].filter((number) => number !== undefined);
    const found = wanted.length === 0 ? [] : await getRegistrations(table, wanted);
    const registrations = new Map<string | undefined, Row<Registration>>(
      found.map((row) => [row.value.confirmationNumber, row]),
    );

    return sought.map(({ applicant, marks }, at): Known => {
      const who = whoIs(applicant.student.name);
      const [own, other] = (numbers[at] ?? []).map((number) => registrations.get(number));
      const namesake = other && whoIs(other.value.name) === who ? other : undefined;
      const [mark, otherMark] = marks.map((key) => rows.find(importMarks, key)?.value);
      return {
        ...applicant,
        held: own ?? namesake,
        isHeldOtherwise: !own && namesake !== undefined,
        mark: mark ?? (otherMark?.who === who ? otherMark : undefined),
      };
    });
  };
}
