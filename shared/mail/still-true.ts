import type { Notice } from '../booking/notices.ts';
import type { Registration } from '../booking/rules/registration.ts';
import type { Situation } from '../booking/situation.ts';
import type { Instant } from '../platform/values/fields.ts';
import type { TemplateName } from './mails.ts';
import { MAILS } from './mails.ts';
import { changesThatHold } from './rules/changes.ts';

/**
 * What a notice's mail is about, or undefined if what it says is no longer true. A mail to a group's contact stands
 * for as long as it is true of any of `members`.
 */
export function situationFor(
  notice: Notice & { template: TemplateName },
  situation: Situation,
  members: Registration[],
  now: Instant,
): Situation | undefined {
  const { offering } = situation;
  // An invoice or a refund stays true when the student moves.
  if (notice.money && notice.template !== 'payment-reminder')
    return { ...situation, group: members.length > 0 ? members : undefined };
  if (notice.change && changesThatHold(notice.change, offering.details).length === 0) return undefined;
  const isHere = (each: Registration): boolean => each.offering === offering.code && each.code !== 'erased';
  const registration = [situation.registration, ...members]
    .filter(isHere)
    .find((each) => MAILS[notice.template].isTrue({ ...situation, registration: each }, now));
  return registration && { ...situation, registration, group: members.length > 0 ? members.filter(isHere) : undefined };
}
