/** What needs a person, each with the page where it is put right. */

import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { listUndrawableRoute } from '../../../shared/certificates/routes.ts';
import { rosterRoute } from '../../../shared/desk/roster-routes.ts';
import { listImportsRoute } from '../../../shared/imports/routes.ts';
import { listSuppressionsRoute } from '../../../shared/mail/suppression-routes.ts';
import type { overviewRoute } from '../../../shared/operations/routes.ts';
import type { Payments } from '../../../shared/platform/deployment/payments.ts';
import { ADMINS } from '../../../shared/platform/http/roles.ts';
import { counted } from '../../../shared/platform/values/counted.ts';
import { DAY, type Instant, plusSeconds } from '../../../shared/platform/values/fields.ts';
import { offeringsSince } from '../catalog/calendar.ts';
import { titleOf } from '../catalog/titles.ts';
import type { AnswerOf, ApiClient } from '../frame/api-client.ts';
import { ENGINEERS } from '../frame/area.ts';
import { at, importAt, offeringAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { STOPPED_MAIL } from '../mail/stopped-mail.tsx';
import { paymentConcerns } from '../payments/concerns.ts';

export interface Concern {
  text: string;
  action: string;
  href?: string;
}

type Health = AnswerOf<typeof overviewRoute>['health'];

/** What cannot be ticked off, such as an address that stays stopped, is shown for this long. */
const RECENT_SECONDS = 14 * DAY;
const MOST_OF_A_KIND = 5;
const SHORTEST_LONG_LINE = 3;

function failures({ deadLetters, overdueOfferings, mailStalled }: Health, isAdmin: boolean): Concern[] {
  const texts = [
    mailStalled && 'Mail is waiting, and none has gone out for ten minutes.',
    deadLetters > 0 &&
      `${counted(deadLetters, 'mail or other automatic step', 'mails or other automatic steps')} failed.`,
    overdueOfferings > 0 && `Seat offers or reminders are late on ${counted(overdueOfferings, 'offering')}.`,
  ];
  return texts.flatMap((text) =>
    text
      ? [
          {
            text: `${text} Tell your engineer.`,
            action: 'Details for engineers',
            href: isAdmin ? at(ENGINEERS.path) : undefined,
          },
        ]
      : [],
  );
}

async function certificates(api: ApiClient): Promise<Concern[]> {
  const { items } = await api.call(listUndrawableRoute, { query: { limit: 1 } });
  const text = 'A certificate has letters that cannot be printed.';
  return items.map(() => ({ text, action: 'Give another spelling', href: at('/certificates') }));
}

async function stoppedAddresses(api: ApiClient, since: Instant): Promise<Concern[]> {
  const { items } = await api.call(listSuppressionsRoute, { query: { limit: 100 } });
  const count = items.filter((stopped) => stopped.at >= since).length;
  const text = `Mail to ${counted(count, 'address', 'addresses')} was stopped lately. There may be a typo to correct.`;
  return count > 0 ? [{ text, action: 'See which', href: at(STOPPED_MAIL) }] : [];
}

async function failedImports(api: ApiClient, since: Instant): Promise<Concern[]> {
  const real = (await api.call(listImportsRoute, { query: { limit: 20 } })).items.filter(({ dryRun }) => !dryRun);
  const wasRepeated = (failed: (typeof real)[number]): boolean =>
    real.some(
      ({ fileName, offering, startedAt }) =>
        fileName === failed.fileName && offering === failed.offering && startedAt > failed.startedAt,
    );
  return real
    .filter((one) => one.status === 'failed' && one.startedAt >= since && !wasRepeated(one))
    .map(({ id, fileName }) => ({
      text: `The import of ${fileName ?? 'a file'} stopped before its end.`,
      action: 'See why',
      href: importAt(id),
    }));
}

/** `describe` is given the offering's name. */
function about(
  api: ApiClient,
  offerings: OfferingView[],
  describe: (name: string, offering: OfferingView) => Concern,
): Promise<Concern[]> {
  return Promise.all(
    offerings
      .slice(0, MOST_OF_A_KIND)
      .map(async (offering) => describe(`${await titleOf(api, offering.course)} (${offering.code})`, offering)),
  );
}

async function uncompleted(api: ApiClient, since: Instant, now: Instant): Promise<Concern[]> {
  const ended = (await offeringsSince(api, since, { limit: 100 })).items.filter(
    ({ status, endsAt, seats }) => status === 'scheduled' && endsAt <= now && seats.confirmed > 0,
  );
  // Whoever is completed at all is among the first of a roster, short of thirty no-shows in a row.
  const rosters = await Promise.all(
    ended.map(({ code }) => api.call(rosterRoute, { params: { code }, query: { limit: 30 } })),
  );
  return about(
    api,
    ended.filter((_, index) => !rosters[index]?.items.some(({ status }) => status === 'completed')),
    (name, { code }) => ({
      text: `${name} is over, and nobody is marked as completed.`,
      action: 'Open the roster',
      href: offeringAt(code),
    }),
  );
}

function longLines(api: ApiClient, upcoming: OfferingView[]): Promise<Concern[]> {
  const crowded = upcoming
    .filter(({ seats, capacity }) => seats.waiting >= Math.max(SHORTEST_LONG_LINE, capacity / 2))
    .sort((one, other) => other.seats.waiting - one.seats.waiting);
  return about(api, crowded, (name, { code, seats }) => ({
    text: `${counted(seats.waiting, 'student')} are waiting for ${name}.`,
    action: 'Add another date',
    href: at('/new-offering', { like: code }),
  }));
}

function forgottenDrafts(api: ApiClient, upcoming: OfferingView[], now: Instant): Promise<Concern[]> {
  const drafts = upcoming.filter(({ draft, startsAt }) => draft && startsAt < plusSeconds(now, RECENT_SECONDS));
  return about(api, drafts, (name, { code }) => ({
    text: `${name} starts soon and is still a draft.`,
    action: 'Open the draft',
    href: offeringAt(code, '/details'),
  }));
}

export async function concernsOf(
  visit: Visit,
  health: Health,
  upcoming: OfferingView[],
  now: Instant,
  payments: Payments,
): Promise<Concern[]> {
  const { api } = visit;
  const since = plusSeconds(now, -RECENT_SECONDS);
  const found = await Promise.all([
    payments === 'off' ? [] : paymentConcerns(api),
    certificates(api),
    stoppedAddresses(api, since),
    failedImports(api, since),
    uncompleted(api, since, now),
    longLines(api, upcoming),
    forgottenDrafts(api, upcoming, now),
  ]);
  return [...failures(health, visit.may(ADMINS)), ...found.flat()];
}
