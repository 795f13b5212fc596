/** One registration's timeline: each event told as what was asked, what was decided and what was mailed. */

import type { Child, FC } from 'hono/jsx';
import type { TimelineStep } from '../../../shared/desk/timeline-routes.ts';
import { MAILS } from '../../../shared/mail/mails.ts';
import { Timeline } from '../../../shared/platform/pages/content.tsx';
import type { Tone } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { PostButton, Unseen } from '../frame/parts.tsx';
import { registrationAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { actorName, elapsed } from '../frame/wording.ts';

const DECISIONS = new Map<string, [Tone, string]>([
  ['registration.queued', ['info', 'Queued, because the offering was busy']],
  ['registration.confirmed', ['good', 'Seat confirmed']],
  ['registration.waitlisted', ['warning', 'Put on the wait list']],
  ['registration.refused', ['bad', 'Refused']],
  ['registration.offered', ['info', 'Seat offered']],
  ['registration.promoted', ['good', 'Moved up to a seat']],
  ['registration.expired', ['neutral', 'The offer ran out']],
  ['registration.cancellation-requested', ['info', 'Cancellation queued, because the offering was busy']],
  ['registration.cancelled', ['neutral', 'Cancelled']],
  ['registration.completed', ['good', 'Marked as completed']],
  ['registration.notified', ['info', 'Mail ordered']],
  ['certificate.requested', ['info', 'Certificate ordered again']],
  ['certificate.undrawable', ['bad', 'Certificate held back: it needs another spelling']],
  ['certificate.issued', ['good', 'Certificate issued']],
  ['certificate.printed', ['good', 'Certificate printed']],
]);

const REASONS = new Map([
  ['waitlist-full', 'the wait list was full'],
  ['registration-closed', 'registration was closed'],
  ['called-off', 'the offering was called off'],
  ['declined', 'the offer was declined'],
  ['erased', 'the student’s data is being erased'],
]);

interface Entry {
  at: string;
  title: string;
  note: string;
  tone: Tone;
  detail?: Child;
}

function decisionIn(
  { type, code, position, time, actor, tookMs, correlationId }: TimelineStep,
  isFirst: boolean,
): Entry {
  const [tone, decision] = DECISIONS.get(type) ?? [
    'neutral',
    type.replace(/[.-]/g, ' ').replace(/^./, (first) => first.toUpperCase()),
  ];
  const reason = code && `: ${REASONS.get(code) ?? code}`;
  const place = type === 'registration.waitlisted' && position && ` as number ${position}`;
  return {
    at: time,
    tone,
    title: `${decision}${place || reason || ''}`,
    // The first step's actor only asked. They did not decide.
    note: `${isFirst ? '' : `by ${actorName(actor)}, `}${elapsed(tookMs)} after the request`,
    detail: <span class="aside">Log reference {correlationId}</span>,
  };
}

function mailIn({ mail, time }: TimelineStep, sendAgain: (name: string) => Child): Entry[] {
  if (!mail) return [];
  const { name } = MAILS[mail.template];
  if (mail.sentAt === undefined) {
    return mail.state === 'queued'
      ? [{ at: time, tone: 'info', title: `Mail queued: ${name}`, note: 'not sent yet' }]
      : [{ at: time, tone: 'bad', title: `Mail not sent: ${name}`, note: mail.failure ?? '', detail: sendAgain(name) }];
  }
  const note = `after ${elapsed(mail.tookMs ?? 0)} in the mail queue`;
  const sent: Entry = { at: mail.sentAt, tone: 'neutral', title: `Mail sent: ${name}`, note, detail: sendAgain(name) };
  if (!mail.problem) return [sent];
  const title = mail.problem.kind === 'bounce' ? `Mail bounced: ${name}` : `Mail reported as spam: ${name}`;
  return [sent, { at: mail.problem.at, tone: 'bad', title, note: mail.problem.detail }];
}

interface HistoryProps {
  visit: Visit;
  confirmationNumber: string;
  steps: TimelineStep[];
  zone: string;
}

export const History: FC<HistoryProps> = ({ visit, confirmationNumber, steps, zone }) => {
  const asked = steps.slice(0, 1).map(
    ({ requestedAt, actor }): Entry => ({
      at: requestedAt,
      tone: 'neutral',
      title: 'Asked for a seat',
      note: `by ${actorName(actor)}`,
    }),
  );
  const told = steps.flatMap((step, index) => [
    decisionIn(step, index === 0),
    ...mailIn(step, (name) => (
      <PostButton visit={visit} action={registrationAt(confirmationNumber, '/mails')} hidden={{ step: step.id }} small>
        Send again<Unseen>{name}</Unseen>
      </PostButton>
    )),
  ]);
  return (
    <Timeline
      items={[...asked, ...told].map(({ at, note, ...entry }) => ({
        ...entry,
        when: (
          <>
            <Time at={at} zone={zone} precision="second" /> · {note}
          </>
        ),
      }))}
    />
  );
};
