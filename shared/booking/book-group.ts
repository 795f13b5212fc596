import type { Origin } from '../platform/events/events.ts';
import type { Store } from '../platform/store/table.ts';
import { foldEmail } from '../platform/values/fields.ts';
import { digest, newSecret, TOKEN_PREFIX } from '../platform/values/ids.ts';
import type { FieldError } from '../platform/values/refusal.ts';
import { invalidFields, Refusal } from '../platform/values/refusal.ts';
import { writeGroup } from './group-rows.ts';
import type { Applicant, Terms } from './intake.ts';
import { admissionOf, goesToCheckout, type Intake, tokenWithheld, under, withIntake } from './intake.ts';
import type { Admission } from './receipts.ts';
import { fingerprintOf } from './receipts.ts';
import type { Unverified } from './register.ts';
import { claimOf, getRegistrations } from './registration-rows.ts';
import type { GroupBooking } from './rules/group-booking.ts';
import type { Registration } from './rules/registration.ts';
import { alreadyRegistered } from './rules/registration.ts';

export interface BookedGroup {
  token: string;
  registrations: Admission[];
}

/** The first student who gives the contact's address is that person, and holds its one place. */
function applicantsIn({ contact, students }: GroupBooking): Applicant[] {
  const own = students.findIndex(({ email }) => email !== undefined && foldEmail(email) === foldEmail(contact.email));
  return students.map((student, at) => ({ ...under(contact, student), ...(at === own && { claimsAddress: true }) }));
}

/** Names each student's mistakes by their place in the list. */
function requestsFor(intake: Intake, applicants: Applicant[], terms: Terms): Registration[] {
  const errors: FieldError[] = [];
  const discount = intake.discountFor(terms, applicants.length);
  const claims = applicants.map((applicant) => JSON.stringify(claimOf({ ...applicant, offering: '' })));
  const requests = applicants.flatMap((applicant, at) => {
    if (claims.indexOf(claims[at] ?? '') < at) {
      errors.push({
        field: `students.${at}.${applicant.sharesAddress ? 'name' : 'email'}`,
        message: 'Is in this booking twice',
        code: 'twice',
      });
    }
    try {
      return intake.request(applicant, terms, discount);
    } catch (error) {
      if (!(error instanceof Refusal && error.errors[0]?.field.startsWith('answers'))) throw error;
      errors.push(...error.errors.map(({ field, message }) => ({ field: `students.${at}.${field}`, message })));
      return [];
    }
  });
  if (errors.length > 0) throw invalidFields(errors);
  return requests;
}

function asGroup(requests: Registration[], token: string, split: boolean | undefined): Registration[] {
  const group = { token, numbers: requests.map(({ confirmationNumber }) => confirmationNumber), split };
  return requests.map((request) => ({
    ...request,
    group,
    charge: request.charge && { ...request.charge, account: group.numbers[0] ?? '' },
    token: request.sharesAddress ? token : request.token,
  }));
}

/** Decides a whole group in one transaction. */
export async function bookGroup(
  store: Store,
  offering: string,
  booking: GroupBooking,
  terms: Terms,
  origin: Origin,
): Promise<BookedGroup | Unverified> {
  const { contact, students, split } = booking;
  const { idempotency } = terms;
  const applicants = applicantsIn(booking);
  const token = newSecret(TOKEN_PREFIX);
  const fingerprint = (): string =>
    digest(
      JSON.stringify([
        split,
        ...[contact, ...students].map((each) => fingerprintOf(idempotency?.key ?? '', offering, each)),
      ]),
    );

  const outcome = await withIntake(store, offering, { applicants, terms: [terms] }, origin, (intake) =>
    intake.once(idempotency, fingerprint, () => {
      intake.refuseIfClosed(terms);
      // The contact's proof covers only the contact's address.
      const all = requestsFor(intake, applicants, { ...terms, proven: false });
      const verifies = intake.verifies({});
      const registered = all.findIndex((request) => intake.holder(request));
      if (all[registered] && !verifies) {
        const { code, message } = alreadyRegistered(all[registered]);
        throw new Refusal(code, message, [{ field: `students.${registered}`, message: 'Is already registered', code }]);
      }
      // With verification, those who are registered are left out in silence, but count towards the seats needed.
      intake.consider(asGroup(all, token, split), terms);
      const requests = asGroup(
        all.filter((request) => !intake.holder(request)),
        token,
        split,
      );
      const moves = intake.consider(requests, terms);
      intake.take(moves);
      if (requests[0]?.group) intake.sitting.add(writeGroup(contact.email, requests[0].group.numbers));
      return verifies && !goesToCheckout(terms, moves) ? { status: 'unverified' } : { group: moves.map(admissionOf) };
    }),
  );
  if (outcome instanceof Refusal) throw outcome;
  if (!('group' in outcome.answer)) return { status: 'unverified' };
  const { group: admissions } = outcome.answer;
  if (!outcome.repeated) return { token, registrations: admissions };

  const [member] = await getRegistrations(
    store.table,
    admissions.map(({ confirmationNumber }) => confirmationNumber),
  );
  const { group, contact: current } = member?.value ?? {};
  if (!group || foldEmail(current?.email ?? '') !== foldEmail(contact.email)) throw tokenWithheld();
  return { token: group.token, registrations: admissions };
}
