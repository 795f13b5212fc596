import { notify } from '../booking/change-registration.ts';
import { moveFact } from '../booking/facts.ts';
import { noticeFor } from '../booking/notice-for.ts';
import type { Notice } from '../booking/notices.ts';
import { getGroup, getRegistration } from '../booking/registration-rows.ts';
import type { Registration } from '../booking/rules/registration.ts';
import { readRun } from '../booking/situation.ts';
import { isSame } from '../catalog/rules/editing.ts';
import { type MailRecord, mailRecords, mailsOf } from '../mail/mail-rows.ts';
import { templateNameSchema } from '../mail/mails.ts';
import { situationFor } from '../mail/still-true.ts';
import { events, eventsBeside } from '../platform/events/event-rows.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { factIn } from '../platform/events/events.ts';
import type { Api } from '../platform/http/api.ts';
import type { Store } from '../platform/store/table.ts';
import { invalidCursor, notFound, Refusal } from '../platform/values/refusal.ts';
import { CORRECTABLE, resendRoute, type TimelineStep, timelineRoute } from './timeline-routes.ts';

function between(from: string, to: string): number {
  return Math.max(0, Date.parse(to) - Date.parse(from));
}

function mailOf(event: RecordedEvent, record: MailRecord | undefined, holds: Holds): TimelineStep['mail'] {
  const notice = noticeFor(event);
  const template = templateNameSchema.safeParse(notice?.template).data;
  if (!notice || template === undefined) return undefined;
  const mail = { template, canResend: holds(notice) };
  const { sentAt, failure, problem, withheld } = record ?? {};
  if (sentAt !== undefined) return { ...mail, state: 'sent', sentAt, tookMs: between(event.time, sentAt), problem };
  if (withheld) return { ...mail, state: 'withheld', withheld };
  return { ...mail, state: failure === undefined ? 'queued' : 'failing', failure };
}

/** Each event carries the whole registration, so a change shows against the one before. */
function changedBy(event: RecordedEvent, history: RecordedEvent[]): TimelineStep['changed'] {
  if (event.type !== 'registration.corrected' && event.type !== 'registration.noted') return undefined;
  const earlier = history.slice(0, history.indexOf(event)).findLast((each) => factIn(moveFact, each));
  const [before, after] = [earlier, event].map((each) => each && factIn(moveFact, each)?.data);
  return before && after && CORRECTABLE.filter((field) => !isSame({ is: before[field] }, { is: after[field] }));
}

function stepOf(event: RecordedEvent, history: RecordedEvent[], mails: MailRecord[], holds: Holds): TimelineStep {
  const { id, type, actor, correlationId, requestedAt, time } = event;
  const { data: move, from, reason } = factIn(moveFact, event) ?? {};
  const record = mails.find((mail) => mail.id === id);
  return {
    ...{ id, type, actor, correlationId, requestedAt, time },
    tookMs: between(requestedAt, time),
    position: (move ?? noticeFor(event))?.position,
    code: move?.code,
    ...{ offering: move?.offering, from, reason },
    changed: changedBy(event, history),
    mail: mailOf(event, record, holds),
  };
}

/** Whether a mail could go now: it has an address, and what it says is true. */
type Holds = (notice: Notice) => boolean;

async function readHistory(
  { table, now }: Store,
  confirmationNumber: string,
): Promise<{ registration: Registration; history: RecordedEvent[]; holds: Holds }> {
  const row = await getRegistration(table, confirmationNumber);
  const { value: registration } = row;
  const [{ items }, run, group] = await Promise.all([
    table.query(events, eventsBeside(row.key)),
    readRun(table, registration.offering),
    getGroup(table, row),
  ]);
  const holds: Holds = (notice) => {
    const template = templateNameSchema.safeParse(notice.template).data;
    if (!template || registration.email === undefined || notice.offering !== registration.offering) return false;
    const members = notice.toContact ? group.map(({ value }) => value) : [];
    return situationFor({ ...notice, template }, { ...run, registration }, members, now()) !== undefined;
  };
  return { registration, history: items.map(({ value }) => value), holds };
}

export function serveTimelines(api: Api): void {
  const { table, now } = api.store;

  api.serve(timelineRoute, async ({ params: { confirmationNumber }, query: { cursor, limit } }) => {
    const [{ history, holds }, mails] = await Promise.all([
      readHistory(api.store, confirmationNumber),
      table.query(mailRecords, mailsOf(confirmationNumber)),
    ]);
    const records = mails.items.map(({ value }) => value);
    const from = cursor === undefined ? 0 : history.findIndex(({ id }) => id === cursor);
    if (from < 0) throw invalidCursor();
    const items = history.slice(from, from + limit).map((event) => stepOf(event, history, records, holds));
    return { status: 200, body: { items, next: history[from + limit]?.id ?? null } };
  });

  api.serve(resendRoute, async ({ params, body, origin }) => {
    const { registration, history, holds } = await readHistory(api.store, params.confirmationNumber);
    const notices = history.flatMap((event) =>
      body?.step === undefined || event.id === body.step ? (noticeFor(event) ?? []) : [],
    );
    if (notices.length === 0) throw notFound('such mail in the timeline');
    const notice = notices.findLast(holds);
    if (!notice)
      throw new Refusal(
        'wrong-status',
        `What that mail says is no longer true: the registration is now ${registration.status}.`,
      );
    await table.commit([notify(notice, origin, now())]);
    return { status: 202 };
  });
}
