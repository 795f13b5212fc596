/** A registration as the holder of one token may see it. */

import type { Context } from 'hono';
import { getOfferingWithLine } from '../../../shared/booking/line-rows.ts';
import { isBooker, openRegistration } from '../../../shared/booking/open-registration.ts';
import { getGroup } from '../../../shared/booking/registration-rows.ts';
import { isInLine, positionOf } from '../../../shared/booking/rules/move.ts';
import { confirmationNumberSchema, type Registration } from '../../../shared/booking/rules/registration.ts';
import type { CourseRun } from '../../../shared/booking/situation.ts';
import { inLanguage } from '../../../shared/catalog/rules/course.ts';
import type { Row, Store } from '../../../shared/platform/store/table.ts';
import type { Language } from '../../../shared/platform/values/language.ts';
import { notFound } from '../../../shared/platform/values/refusal.ts';
import type { Site } from '../frame/site.tsx';
import { preferLanguage, sayOf } from '../frame/visitor.ts';
import { readRunAtOnce } from './read-run.ts';
import { type Standing, standingOf } from './standing.tsx';

export const REGISTRATION = '/registrations/:confirmationNumber';

export interface Visit {
  row: Row<Registration>;
  standing: Standing;
  language: Language;
}

/**
 * Each comes back with the visitor's token in place of its own, and without its group's, so that no page or calendar
 * file can give away another.
 */
export function standingsOf(
  { table, now }: Store,
  opened: { registration: Registration; token: string }[],
  language: Language,
): Promise<Standing[]> {
  const runs = new Map<string, Promise<CourseRun>>();
  return Promise.all(
    opened.map(async ({ registration, token }) => {
      const reading = runs.get(registration.offering) ?? readRunAtOnce(table, registration.offering);
      runs.set(registration.offering, reading);
      const run = await reading;
      const lacksLine = isInLine(registration) && run.offering.line === undefined;
      const offering = lacksLine ? (await getOfferingWithLine(table, run.offering.code)).value : run.offering;
      const course = inLanguage(run.course, language);
      const situation = { course, offering, registration: { ...registration, token, group: undefined } };
      const booker = isBooker({ role: 'student', token }, registration);
      return standingOf(situation, { position: positionOf(offering, registration), booker }, now());
    }),
  );
}

export async function visit(store: Store, c: Context): Promise<Visit> {
  const { data: number } = confirmationNumberSchema.safeParse(c.req.param('confirmationNumber'));
  if (number === undefined) throw notFound('such registration');
  const token = c.req.query('token') ?? '';
  const row = await openRegistration(store.table, number, { role: 'student', token });
  preferLanguage(c, row.value.language);
  const { language } = sayOf(c);
  const [standing] = await standingsOf(store, [{ registration: row.value, token }], language);
  if (!standing) throw notFound('such registration');
  return { row, standing, language };
}

/** Everyone who was booked together, for the visitor who booked them. */
export async function membersOf(store: Store, { row, standing, language }: Visit): Promise<Standing[]> {
  const rows = standing.booker ? await getGroup(store.table, row) : [];
  const order = row.value.group?.numbers ?? [];
  const members = order.flatMap((number) => rows.find(({ value }) => value.confirmationNumber === number)?.value ?? []);
  const { token } = standing.registration;
  return standingsOf(
    store,
    members.filter(({ code }) => code !== 'erased').map((registration) => ({ registration, token })),
    language,
  );
}

/** One of the registration's files. A link cannot carry the Authorization header that the API wants. */
export async function fetchFile({ api }: Site, { standing }: Visit, below: string): Promise<Response> {
  const { confirmationNumber, token } = standing.registration;
  return api.request(`/v1/registrations/${confirmationNumber}/${below}`, {
    headers: { authorization: `Bearer ${token}` },
  });
}
