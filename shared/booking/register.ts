/** The one way in for a registration, whether it came over HTTP, from a partner's queue or from a file. */

import type { Offering } from '../catalog/rules/offering.ts';
import type { Origin } from '../platform/events/events.ts';
import type { Store } from '../platform/store/table.ts';
import { foldEmail } from '../platform/values/fields.ts';
import { Refusal } from '../platform/values/refusal.ts';
import type { Applicant, Terms } from './intake.ts';
import { admissionOf, goesToCheckout, type Intake, tokenWithheld, under, withIntake } from './intake.ts';
import { mailLink } from './lost-links.ts';
import type { Admission } from './receipts.ts';
import { fingerprintOf } from './receipts.ts';
import { getRegistration } from './registration-rows.ts';
import type { Attendance, Contact, Student } from './rules/registration.ts';
import { alreadyRegistered } from './rules/registration.ts';

export interface Application extends Terms {
  student: Student;
  /** Who is written to, for a student without an address of their own. */
  contact?: Contact;
  attendance?: Attendance;
}

/** Says no more than this, so that it is the same for an address that is already registered. */
export interface Unverified {
  status: 'unverified';
}

/** A repeat carries no token: it is the first answer again, and nothing was written. */
export type Answer = (Admission & { repeated: boolean; token?: string }) | (Unverified & { holder?: string }) | Refusal;

function applicantOf({ student, contact, attendance }: Application): Applicant {
  return { ...under(contact, student), attendance };
}

function answer(intake: Intake, application: Application): Answer {
  const { student, contact, idempotency } = application;
  let token: string | undefined;
  let holder: string | undefined;
  const fingerprint = (): string =>
    fingerprintOf(idempotency?.key ?? '', intake.sitting.offering.code, { email: contact?.email, ...student });
  const outcome = intake.once(idempotency, fingerprint, () => {
    intake.refuseIfClosed(application);
    const request = intake.request(applicantOf(application), application, intake.discountFor(application, 1));
    const verifies = intake.verifies(application);
    const held = intake.holder(request);
    if (held && !verifies) throw alreadyRegistered(request);
    // Also for an address that is registered, or a full offering would tell the two apart.
    const moves = intake.consider([request], application);
    if (!held) intake.take(moves);
    if (typeof held === 'string') holder = held;
    if (!moves[0] || (verifies && (held || !goesToCheckout(application, moves)))) return { status: 'unverified' };
    token = request.token;
    return admissionOf(moves[0]);
  });
  if (outcome instanceof Refusal) return outcome;
  const { answer: given, repeated } = outcome;
  return 'confirmationNumber' in given ? { ...given, repeated, token } : { status: 'unverified', holder };
}

/**
 * Decides up to `STUDENTS_PER_SITTING` applications in their order, with one round of reads and one transaction.
 * At most one of them may have a discount code.
 * Throws only if the offering does not exist; any other refusal is that application's answer.
 */
export function registerAll(
  store: Store,
  offering: string,
  applications: Application[],
  origin: Origin,
): Promise<Answer[]> {
  const wanted = {
    applicants: applications.map(applicantOf),
    terms: applications,
  };
  return withIntake(store, offering, wanted, origin, (intake) =>
    applications.map((application) => answer(intake, application)),
  );
}

type Registered = (Admission & { token: string; repeated: boolean }) | Unverified;

export function register(
  store: Store,
  offering: string,
  application: Application,
  origin: Origin,
): Promise<Registered> {
  return registerOnceRead(store, offering, application, origin, async () => application);
}

/**
 * For a caller who needs the offering to make the application, and would spend a round of calls on reading it.
 * `outline` has the address, the key and the discount code, which say what else to read.
 */
export async function registerOnceRead(
  store: Store,
  offering: string,
  outline: Application,
  origin: Origin,
  complete: (offering: Offering) => Promise<Application>,
): Promise<Registered> {
  const wanted = { applicants: [applicantOf(outline)], terms: [outline] };
  const given = await withIntake(store, offering, wanted, origin, async (intake) =>
    answer(intake, await complete(intake.sitting.offering)),
  );
  if (given instanceof Refusal) throw given;
  if (given.status === 'unverified') {
    if (given.holder)
      await mailLink(
        store,
        (await getRegistration(store.table, given.holder)).value,
        outline.student.email ?? '',
        origin,
      );
    return { status: 'unverified' };
  }
  if (given.token !== undefined) return { ...given, token: given.token };
  const { token, email } = (await getRegistration(store.table, given.confirmationNumber)).value;
  // Staff have corrected the address since, and the new token is for its owner alone.
  const asked = outline.student.email;
  if (origin.actor === 'student' && foldEmail(email ?? '') !== foldEmail(asked ?? '')) throw tokenWithheld();
  return { ...given, token };
}
