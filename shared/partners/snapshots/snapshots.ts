/** Sends one partner the catalog as the ordinary events, so it needs no second way of reading it. */
import { listCourses } from '../../catalog/courses.ts';
import { listOfferings } from '../../catalog/offerings.ts';
import { type CourseView, viewCourse } from '../../catalog/rules/course.ts';
import { type OfferingView, viewOffering } from '../../catalog/rules/offering.ts';
import type { CATALOG_EVENT_TYPES } from '../../platform/deployment/names.ts';
import type { Partner } from '../../platform/deployment/partner-settings.ts';
import { cloudEvent } from '../../platform/events/cloud-event.ts';
import { NotYet, Undeliverable } from '../../platform/queues/failures.ts';
import type { Delivery } from '../../platform/queues/listener.ts';
import type { Queues } from '../../platform/queues/queues.ts';
import { type Page, put, type Store } from '../../platform/store/table.ts';
import { foldCode, plusSeconds } from '../../platform/values/fields.ts';
import { digest } from '../../platform/values/ids.ts';
import type { SnapshotRef } from '../facts.ts';
import type { SnapshotCompleted } from './messages.ts';
import { type Snapshot, snapshotKey, snapshots } from './snapshot-rows.ts';

const PAGE_SIZE = 100;
/** The catalog is listed from an index, which may lack what was created a moment ago. */
const INDEX_LAG_SECONDS = 60;

interface Services {
  store: Store;
  queues: Pick<Queues, 'send'>;
  partners: Partner[];
}

interface Entry {
  type: (typeof CATALOG_EVENT_TYPES)[number];
  course: string;
  data: CourseView | OfferingView;
}

/** The same choice that the partner's subscription to the topic makes. */
function follows({ catalog }: Partner, { type, course }: Entry): boolean {
  if (typeof catalog === 'boolean') return catalog;
  const { courses, events } = catalog;
  return (courses?.map(foldCode).includes(foldCode(course)) ?? true) && (events?.includes(type) ?? true);
}

async function readPage({ table, now }: Store, { next: part, cursor }: Snapshot): Promise<Page<Entry>> {
  if (part === 'courses') {
    const { items, next } = await listCourses(table, { limit: PAGE_SIZE, cursor });
    return {
      items: items.map((item) => ({ type: 'course.changed', course: item.code, data: viewCourse(item) })),
      next,
    };
  }
  const { items, next } = await listOfferings(table, { limit: PAGE_SIZE, cursor });
  const entries = items.map(
    (item): Entry => ({
      type: item.status === 'cancelled' ? 'offering.cancelled' : 'offering.changed',
      course: item.details.course,
      data: viewOffering(item, now()),
    }),
  );
  return { items: entries, next };
}

/** Sends the next part, and returns how far that took the snapshot. */
async function advance({ store, queues }: Services, partner: Partner, snapshot: Snapshot): Promise<Snapshot> {
  const { id, startedAt, sent, next: part } = snapshot;
  // An event's id follows from what it says, so a page that is sent again after a crash is known for a repeat.
  const message = (type: string, subject: string, data: unknown, version = 0): { body: string } => {
    const eventId = digest(JSON.stringify([partner.name, id, type, subject, version])).slice(0, 32);
    return {
      body: JSON.stringify(cloudEvent({ id: eventId, subject, time: store.now(), correlationId: id }, type, data)),
    };
  };
  const queue = { name: partner.name };
  if (part === 'count') {
    const count: SnapshotCompleted['data'] = { events: sent, staleBefore: plusSeconds(startedAt, -INDEX_LAG_SECONDS) };
    await queues.send(queue, [message('catalog.snapshot-completed', partner.name, count)]);
    return { ...snapshot, next: 'nothing' };
  }

  const page = await readPage(store, snapshot);
  const entries = page.items.filter((entry) => follows(partner, entry));
  await queues.send(
    queue,
    entries.map(({ type, data }) => message(type, data.code, data, data.version)),
  );
  const following = part === 'courses' ? 'offerings' : 'count';
  const next = page.next === null ? following : part;
  return { ...snapshot, sent: sent + entries.length, cursor: page.next ?? undefined, next };
}

/** Goes on from where the snapshot stands. The message stays on the queue until it is all sent. */
export async function sendSnapshot(
  services: Services,
  ref: SnapshotRef,
  delivery: Pick<Delivery, 'hasTime'>,
): Promise<void> {
  const { table } = services.store;
  const partner = services.partners.find(({ name }) => name === ref.partner);
  if (!partner) throw new Undeliverable(`The settings declare no partner ${ref.partner}.`);
  while (delivery.hasTime()) {
    const row = await table.get(snapshots, snapshotKey(ref));
    if (!row) throw new Undeliverable(`${ref.partner} has not asked for this snapshot in the last 30 days.`);
    if (row.value.next === 'nothing') return;
    await table.commit([put(snapshots, await advance(services, partner, row.value), row)]);
  }
  throw new NotYet('The snapshot outlasts this invocation', 0);
}
