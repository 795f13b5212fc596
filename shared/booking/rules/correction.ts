import * as z from 'zod';
import { isSame } from '../../catalog/rules/editing.ts';
import type { Offering } from '../../catalog/rules/offering.ts';
import { answersSchema, checkAnswers, correctAnswers } from '../../catalog/rules/questions.ts';
import type { Instant } from '../../platform/values/fields.ts';
import { emailSchema, foldEmail, lineSchema, paragraphsSchema } from '../../platform/values/fields.ts';
import { notFound, Refusal } from '../../platform/values/refusal.ts';
import { restartedHold } from './hold.ts';
import type { Move } from './move.ts';
import { move } from './move.ts';
import type { Registration } from './registration.ts';
import { isLive } from './registration.ts';

export const correctionSchema = z.strictObject({
  name: lineSchema(200).optional(),
  email: emailSchema
    .optional()
    .describe("Staff, or a group's token. The new address gets a new token by mail, and the old one dies."),
  answers: answersSchema.optional().describe('Those left out stay as they are. An empty text removes one.'),
  note: paragraphsSchema(5000)
    .nullish()
    .describe('Staff only, and only staff see it. Null or an empty text removes it.'),
});
export type Correction = z.infer<typeof correctionSchema>;

/** What changes with the address. A hold starts again, because its mail went to someone else. */
export function readdressed(
  offering: Offering,
  registration: Registration,
  to: Pick<Registration, 'email' | 'token' | 'proven'>,
  now: Instant,
): Partial<Registration> {
  return { ...to, mailProblem: undefined, ...restartedHold(offering, registration, now) };
}

/** The ticket, and so the seat or the place in line, stays. `token` is used if the address changes. */
export function correct(
  offering: Offering,
  registration: Registration,
  asked: Correction,
  { byStaff, token }: { byStaff: boolean; token: string },
  now: Instant,
): Move | undefined {
  if (registration.code === 'erased') throw notFound(`registration ${registration.confirmationNumber}`);
  if (!byStaff && (!isLive(registration) || registration.status === 'completed')) {
    throw new Refusal('wrong-status', `Only staff can correct a registration that is ${registration.status}.`);
  }
  const { name = registration.name, email = registration.email } = asked;

  const note = asked.note === undefined ? registration.note : asked.note || undefined;
  const isNewAddress = email !== undefined && foldEmail(email) !== foldEmail(registration.email ?? '');
  // When a group's contact changes both, another person takes the place, and must not see what the first one said.
  const isReplaced = !byStaff && isNewAddress && name !== registration.name;
  const answers = isReplaced
    ? checkAnswers(offering.details.questions, asked.answers)
    : correctAnswers(offering.details.questions, registration.answers, asked.answers ?? {});
  const sharesAddress = registration.contact && foldEmail(email ?? '') === foldEmail(registration.contact.email);
  const address = isNewAddress
    ? {
        ...readdressed(offering, registration, { email, token, proven: byStaff }, now),
        sharesAddress,
        claimsAddress: undefined,
      }
    : { email };

  if (
    !isSame(
      { name, email, answers },
      { name: registration.name, email: registration.email, answers: registration.answers },
    )
  ) {
    const corrected = move('registration.corrected', offering, registration, {
      name,
      answers,
      note,
      ...address,
      ...(isReplaced && { formerAnswers: undefined, attendance: undefined }),
    });
    return { ...corrected, quiet: !isNewAddress };
  }
  return note === registration.note ? undefined : move('registration.noted', offering, registration, { note });
}
