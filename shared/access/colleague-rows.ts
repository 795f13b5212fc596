/** Colleagues are kept beside the keys, where no function but the staff's may write. */
import * as z from 'zod';
import { KEYS_PARTITION } from '../platform/deployment/names.ts';
import { actorOfColleague, type Staff } from '../platform/http/caller.ts';
import { STAFF_ROLES } from '../platform/http/roles.ts';
import { type Key, type Kind, type Row, startingWith, type Table } from '../platform/store/table.ts';
import { DAY, foldEmail, plusSeconds } from '../platform/values/fields.ts';
import { signInLinkSchema } from './rules/sign-in-links.ts';

/** As long as the activity log, which needs the name of someone who has left. */
const FORMER_DAYS = 730;
const PREFIX = 'COLLEAGUE#';

/** Stands for a colleague in the activity log. Their name takes its place when the log is read, unless it was erased. */
export const THEM = 'a colleague';

export const colleagueViewSchema = z
  .object({
    id: z.string().describe('What they do is recorded under `staff:colleague:<id>`.'),
    email: z.string(),
    name: z.string(),
    role: z.enum(STAFF_ROLES),
    invitedAt: z.iso.datetime(),
    invitedBy: z.string(),
    lastSignInAt: z.iso.datetime().optional(),
    removedAt: z.iso.datetime().optional(),
    identity: z
      .object({ issuer: z.string(), subject: z.string() })
      .optional()
      .describe('Their account at the OpenID Connect provider.'),
  })
  .meta({ id: 'Colleague' });
export type ColleagueView = z.infer<typeof colleagueViewSchema>;

const colleagueSchema = z.object({ ...colleagueViewSchema.shape, links: z.array(signInLinkSchema) });
export type Colleague = z.infer<typeof colleagueSchema>;

export function colleagueKey(id: string): Key {
  return { pk: KEYS_PARTITION, sk: `${PREFIX}${id}` };
}

export const colleagues: Kind<Colleague> = {
  schema: colleagueSchema,
  place: ({ id, removedAt }) => ({
    key: colleagueKey(id),
    expiresAt: removedAt && plusSeconds(removedAt, FORMER_DAYS * DAY),
  }),
};

/** Also those who were removed. An office has few enough to read them all. */
export async function everyColleague(table: Table): Promise<Row<Colleague>[]> {
  return (await table.query(colleagues, { pk: KEYS_PARTITION, between: startingWith(PREFIX) })).items;
}

export function isCurrent({ value }: Row<Colleague>): boolean {
  return value.removedAt === undefined;
}

export async function listColleagues(table: Table): Promise<Row<Colleague>[]> {
  return (await everyColleague(table)).filter(isCurrent);
}

export function withAddress(rows: Row<Colleague>[], email: string): Row<Colleague> | undefined {
  return rows.find(({ value }) => foldEmail(value.email) === foldEmail(email));
}

export function staffAs({ id, email, name, role }: Colleague): Staff {
  return { role: 'staff', staffRole: role, name, colleague: { id, email } };
}

/** By the actor under which each is recorded. */
export function namesOf(people: Row<Colleague>[]): Map<string, string> {
  return new Map(people.map(({ value }) => [actorOfColleague(value), value.name]));
}
