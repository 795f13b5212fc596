/** Someone's wish to hear of a course's next date. It is unverified, then waiting, and ends with one mail. */
import * as z from 'zod';
import { DAY, HOUR, type Instant, plusSeconds } from '../../platform/values/fields.ts';
import { languageSchema } from '../../platform/values/language.ts';

/** How long an interest is kept from the moment that it reaches each status. */
export const KEPT_DAYS = { unverified: 3, waiting: 365, told: 30 };

export const interestSchema = z.object({
  email: z.string(),
  course: z.string(),
  language: languageSchema.optional(),
  status: z.enum(['unverified', 'waiting', 'told']),
  /** In every link that we mail, and nowhere else. */
  secret: z.string(),
  askedAt: z.string(),
  verifiedAt: z.string().optional(),
  toldAt: z.string().optional(),
  expiresAt: z.string(),
});
export type Interest = z.infer<typeof interestSchema>;

export type Wish = Pick<Interest, 'email' | 'course' | 'language'>;

function entering(status: Interest['status'], now: Instant): Pick<Interest, 'status' | 'expiresAt'> {
  return { status, expiresAt: plusSeconds(now, KEPT_DAYS[status] * DAY) };
}

/** The table deletes a row up to days after its time. */
export function unlessExpired(interest: Interest | undefined, now: Instant): Interest | undefined {
  return interest && now < interest.expiresAt ? interest : undefined;
}

/**
 * Anyone can ask in anyone's name, so asking changes nothing that the address's owner has confirmed, and breaks no link
 * that they hold. There is one mail for each `askedAt`, so asking again within the hour sends none.
 */
export function ask(before: Interest | undefined, wish: Wish, secret: string, now: Instant): Interest {
  if (before && before.status !== 'told' && now < plusSeconds(before.askedAt, HOUR)) return before;
  if (before?.status === 'waiting') return { ...before, askedAt: now };
  return { ...wish, secret: before?.secret ?? secret, askedAt: now, ...entering('unverified', now) };
}

export function verified(interest: Interest, now: Instant): Interest {
  return { ...interest, verifiedAt: now, ...entering('waiting', now) };
}

export function told(interest: Interest, now: Instant): Interest {
  return { ...interest, toldAt: now, ...entering('told', now) };
}
