import { notify } from '../booking/change-registration.ts';
import { moveFact } from '../booking/facts.ts';
import { noticeFor } from '../booking/notice-for.ts';
import { getGroup, getRegistration } from '../booking/registration-rows.ts';
import { readRun } from '../booking/situation.ts';
import { type MailRecord, mailRecords, mailsOf } from '../mail/mail-rows.ts';
import { templateNameSchema } from '../mail/mails.ts';
import { situationFor } from '../mail/still-true.ts';
import { events, eventsBeside } from '../platform/events/event-rows.ts';
import type { RecordedEvent } from '../platform/events/events.ts';
import { factIn } from '../platform/events/events.ts';
import type { Api } from '../platform/http/api.ts';
import type { Table } from '../platform/store/table.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { resendRoute, type TimelineStep, timelineRoute } from './timeline-routes.ts';

function between(from: string, to: string): number {
  return Math.max(0, Date.parse(to) - Date.parse(from));
}

function mailOf(event: RecordedEvent, record: MailRecord | undefined): TimelineStep['mail'] {
  const template = templateNameSchema.safeParse(noticeFor(event)?.template).data;
  if (template === undefined) return undefined;
  const { sentAt, failure, problem, withheld } = record ?? {};
  if (withheld) return { template, state: 'withheld', withheld };
  if (sentAt !== undefined) return { template, state: 'sent', sentAt, tookMs: between(event.time, sentAt), problem };
  return { template, state: failure === undefined ? 'queued' : 'failing', failure };
}

function stepOf(event: RecordedEvent, mails: MailRecord[]): TimelineStep {
  const { id, type, actor, correlationId, requestedAt, time } = event;
  const { data: move, from, reason } = factIn(moveFact, event) ?? {};
  return {
    ...{ id, type, actor, correlationId, requestedAt, time },
    tookMs: between(requestedAt, time),
    position: (move ?? noticeFor(event))?.position,
    code: move?.code,
    ...{ offering: move?.offering, from, reason },
    mail: mailOf(
      event,
      mails.find((mail) => mail.id === id),
    ),
  };
}

async function eventsOf(table: Table, confirmationNumber: string): Promise<RecordedEvent[]> {
  const { key } = await getRegistration(table, confirmationNumber);
  return (await table.query(events, eventsBeside(key))).items.map(({ value }) => value);
}

export function serveTimelines(api: Api): void {
  const { table, now } = api.store;

  api.serve(timelineRoute, async ({ params: { confirmationNumber } }) => {
    const [history, mails] = await Promise.all([
      eventsOf(table, confirmationNumber),
      table.query(mailRecords, mailsOf(confirmationNumber)),
    ]);
    const records = mails.items.map(({ value }) => value);
    return { status: 200, body: { items: history.map((event) => stepOf(event, records)), next: null } };
  });

  api.serve(resendRoute, async ({ params, body, origin }) => {
    const history = await eventsOf(table, params.confirmationNumber);
    const notices = history.flatMap((event) =>
      body?.step === undefined || event.id === body.step ? (noticeFor(event) ?? []) : [],
    );
    if (notices.length === 0) throw notFound('such mail in the timeline');
    const row = await getRegistration(table, params.confirmationNumber);
    const situation = { ...(await readRun(table, row.value.offering)), registration: row.value };
    const members = (await getGroup(table, row)).map(({ value }) => value);
    const notice = notices.findLast(
      (each) =>
        each.offering === row.value.offering &&
        situationFor(
          { ...each, template: templateNameSchema.parse(each.template) },
          situation,
          each.toContact ? members : [],
          now(),
        ),
    );
    if (!notice)
      throw new Refusal(
        'wrong-status',
        `What that mail says is no longer true: the registration is now ${row.value.status}.`,
      );
    await table.commit([notify(notice, origin, now())]);
    return { status: 202 };
  });
}
