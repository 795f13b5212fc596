import { ALL_COURSES, OFFERINGS_DUE } from '../catalog/catalog-rows.ts';
import { listOfferings } from '../catalog/offerings.ts';
import { freeSeats } from '../catalog/rules/offering.ts';
import { offeringsRunningAt } from '../catalog/running.ts';
import { mailsOfDay } from '../mail/mail-rows.ts';
import { URGENT_MAIL } from '../mail/messages.ts';
import { type QueueDescription, RELAY_RETRIES } from '../platform/deployment/names.ts';
import { eventsOfDay } from '../platform/events/event-rows.ts';
import type { Api } from '../platform/http/api.ts';
import { MAILBOX } from '../platform/mail/mailbox.ts';
import { viewQueue } from '../platform/queues/depths.ts';
import type { Queues } from '../platform/queues/queues.ts';
import type { Table } from '../platform/store/table.ts';
import { DAY, type Instant, MINUTE, plusSeconds } from '../platform/values/fields.ts';
import { type DayFigures, overviewRoute } from './routes.ts';

const MAX_OFFERINGS = 1000;
const MAX_PER_DAY = 20_000;
const STALLED_SECONDS = 10 * MINUTE;

function sum<Item>(items: Item[], figure: (item: Item) => number): number {
  return items.reduce((total, item) => total + figure(item), 0);
}

/** Counted from the index alone. Keeping counters instead would put one more contested row into every transaction. */
async function figuresOf(table: Table, moment: Instant): Promise<{ figures: DayFigures; partial: boolean }> {
  const [events, mails] = await Promise.all([
    eventsOfDay(table, moment, { limit: MAX_PER_DAY }),
    table.queryIndex('list', { pk: mailsOfDay(moment), limit: MAX_PER_DAY }),
  ]);
  const count = (type: string): number =>
    events.items.filter(({ summary }) => summary === `registration.${type}`).length;
  const times = mails.items.map(({ summary }) => Number(summary)).sort((a, b) => a - b);
  const percentile = (share: number): number => times[Math.ceil(share * times.length) - 1] ?? 0;
  const figures = {
    day: moment.slice(0, 10),
    confirmed: count('confirmed'),
    waitlisted: count('waitlisted'),
    promoted: count('promoted'),
    cancelled: count('cancelled'),
    mails: times.length,
    requestToMailMs: times.length === 0 ? undefined : { median: percentile(0.5), p95: percentile(0.95) },
  };
  return { figures, partial: events.cut || mails.next !== null };
}

async function mailedLately(table: Table, now: Instant): Promise<boolean> {
  const since = plusSeconds(now, -STALLED_SECONDS);
  for (const pk of new Set([now, since].map(mailsOfDay))) {
    const { items } = await table.queryIndex('list', { pk, between: [since, '~'], limit: 1 });
    if (items.length > 0) return true;
  }
  return false;
}

export function serveOverview(api: Api, queues: Queues, all: QueueDescription[]): void {
  const { table } = api.store;

  api.serve(overviewRoute, async ({ query }) => {
    const now = api.store.now();
    const [views, overdueOfferings, courses, upcoming, running, days] = await Promise.all([
      Promise.all(all.map((queue) => viewQueue(table, queues, queue))),
      table.count({ pk: OFFERINGS_DUE, between: ['0', plusSeconds(now, -5 * MINUTE)] }, 'due'),
      table.count({ pk: ALL_COURSES }, 'list'),
      listOfferings(table, { from: now, limit: MAX_OFFERINGS }),
      offeringsRunningAt(table, now),
      Promise.all(
        Array.from({ length: query.days }, (_, at) => figuresOf(table, plusSeconds(now, (at + 1 - query.days) * DAY))),
      ),
    ]);
    const scheduled = [...running, ...upcoming.items].filter(
      ({ status, details }) => status === 'scheduled' && !details.draft,
    );
    const runningOfferings = scheduled.filter(({ details }) => details.startsAt < now).length;
    const depthOf = (...names: string[]): number =>
      sum(views, ({ name, waiting, inFlight }) => (names.includes(name) ? waiting + inFlight : 0));
    const mailWaiting = depthOf(MAILBOX.name, URGENT_MAIL.name);
    const mailStalled = mailWaiting > 0 && !(await mailedLately(table, now));
    const postponed = depthOf(RELAY_RETRIES.name);
    return {
      status: 200,
      body: {
        health: {
          deadLetters: sum(views, ({ deadLetters }) => deadLetters),
          mailWaiting,
          mailStalled,
          postponed,
          overdueOfferings,
        },
        counts: {
          courses,
          runningOfferings,
          upcomingOfferings: scheduled.length - runningOfferings,
          confirmed: sum(scheduled, ({ confirmed }) => confirmed),
          offered: sum(scheduled, ({ offered }) => offered),
          waiting: sum(scheduled, ({ waiting }) => waiting),
          free: sum(scheduled, freeSeats),
        },
        days: days.map(({ figures }) => figures),
        partial: upcoming.next !== null || days.some(({ partial }) => partial),
      },
    };
  });
}
