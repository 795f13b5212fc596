/** One registration's timeline: what was asked, what was decided and what was mailed. */

import type { Child, FC } from 'hono/jsx';
import type { Ending } from '../../../shared/booking/rules/registration.ts';
import type { TimelineStep } from '../../../shared/desk/timeline-routes.ts';
import type { Withheld } from '../../../shared/mail/mail-rows.ts';
import { MAILS } from '../../../shared/mail/mails.ts';
import { Disclosure, Timeline } from '../../../shared/platform/pages/content.tsx';
import type { Tone } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { PostButton, Unseen } from '../frame/parts.tsx';
import { registrationAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { actorName, elapsed } from '../frame/wording.ts';

const list = new Intl.ListFormat('en-GB');

const DECISIONS = new Map<string, [Tone, string | ((step: TimelineStep) => string)]>([
  ['registration.queued', ['info', 'Waiting for its turn, because the offering was busy']],
  ['registration.held', ['info', 'Place kept until the address is confirmed']],
  ['registration.hold-answered', ['info', 'Answered in time']],
  ['registration.confirmed', ['good', 'Seat confirmed']],
  ['registration.waitlisted', ['warning', ({ position }) => `Put on the wait list as number ${position}`]],
  ['registration.refused', ['bad', 'Refused']],
  ['registration.offered', ['info', 'Seat offered']],
  ['registration.promoted', ['good', ({ reason }) => (reason ? 'Given a seat out of turn' : 'Moved up to a seat')]],
  ['registration.expired', ['neutral', ({ code }) => (code ? 'Place given up' : 'The offer ran out')]],
  ['registration.cancellation-requested', ['info', 'Cancellation asked for']],
  ['registration.cancelled', ['neutral', 'Cancelled']],
  [
    'registration.moved',
    [
      'info',
      ({ from, offering, position }) =>
        `Moved from ${from} to ${position ? `place ${position} on the wait list of ` : ''}${offering}`,
    ],
  ],
  [
    'registration.corrected',
    [
      'neutral',
      ({ changed = [] }) => `Corrected the ${list.format(changed).replace('email', 'email address') || 'details'}`,
    ],
  ],
  [
    'registration.noted',
    ['neutral', ({ changed }) => (changed?.includes('attendance') ? 'Attendance recorded' : 'Private note changed')],
  ],
  ['registration.completed', ['good', 'Marked as completed']],
  ['registration.reopened', ['warning', 'Completion undone']],
  ['certificate.requested', ['info', 'Certificate reworded']],
  ['certificate.undrawable', ['bad', 'Certificate held back: it needs another spelling']],
  ['certificate.issued', ['good', 'Certificate issued']],
  ['certificate.printed', ['good', 'Certificate printed']],
  ['certificate.withdrawn', ['warning', 'Certificate withdrawn']],
]);

const ENDINGS = new Map<string, string>(
  Object.entries({
    'waitlist-full': 'the wait list was full',
    'registration-closed': 'registration was closed',
    'called-off': 'the offering was called off',
    declined: 'the offer was declined',
    erased: 'the student’s data is being erased',
    'not-enough-seats': 'there were not enough seats for the group',
    unverified: 'the address was not confirmed in time',
    unpaid: 'it was not paid in time',
  } satisfies Record<Ending, string>),
);

const WITHHELD: Record<Withheld, string> = {
  outdated: 'it was no longer true when its turn came',
  suppressed: 'mail to this address is stopped',
  'over-the-limit': 'the booking pages had already caused too much mail to this address that day',
};

interface Entry {
  at: string;
  title: string;
  note?: string;
  tone: Tone;
  detail?: Child;
}

function decisionIn(step: TimelineStep, isFirst: boolean): Entry[] {
  const { type, code, time, actor, reason } = step;
  // Its mail tells it.
  if (type === 'registration.notified') return [];
  const [tone, words] = DECISIONS.get(type) ?? ['neutral', 'Changed'];
  const isEnding = ['registration.refused', 'registration.expired', 'registration.cancelled'].includes(type);
  const why = isEnding && code ? `: ${ENDINGS.get(code) ?? code}` : '';
  return [
    {
      at: time,
      tone,
      title: `${typeof words === 'string' ? words : words(step)}${why}`,
      // The first step's actor only asked. They did not decide.
      note: isFirst ? undefined : `by ${actorName(actor)}`,
      detail: reason && `Reason: ${reason}`,
    },
  ];
}

function mailIn({ mail, time, type, actor }: TimelineStep, sendAgain: (name: string) => Child): Entry[] {
  if (!mail) return [];
  const { name } = MAILS[mail.template];
  const detail = mail.canResend && sendAgain(name);
  const note = type === 'registration.notified' && actor !== 'system' ? `by ${actorName(actor)}` : undefined;
  if (mail.withheld)
    return [{ at: time, tone: 'warning', title: `Mail not sent: ${name}`, note: WITHHELD[mail.withheld], detail }];
  if (mail.state === 'failing')
    return [{ at: time, tone: 'bad', title: `Mail not sent: ${name}`, note: 'the last try failed', detail }];
  if (mail.sentAt === undefined) return [{ at: time, tone: 'info', title: `Mail on its way: ${name}`, note }];
  const sent: Entry = { at: mail.sentAt, tone: 'neutral', title: `Mail sent: ${name}`, note, detail };
  if (!mail.problem) return [sent];
  const title = mail.problem.kind === 'bounce' ? `Mail came back: ${name}` : `Mail reported as spam: ${name}`;
  return [sent, { at: mail.problem.at, tone: 'bad', title }];
}

const ForEngineers: FC<{ steps: TimelineStep[] }> = ({ steps }) => (
  <Disclosure summary="For engineers">
    <ol class="aside">
      {steps.map(({ type, tookMs, correlationId, mail }) => (
        <li>
          {[
            `${type} after ${elapsed(tookMs)}`,
            mail?.tookMs !== undefined && `mailed ${elapsed(mail.tookMs)} later`,
            mail?.failure ?? mail?.problem?.detail,
            `log reference ${correlationId}`,
          ]
            .filter(Boolean)
            .join(', ')}
        </li>
      ))}
    </ol>
  </Disclosure>
);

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
    ...decisionIn(step, index === 0),
    ...mailIn(step, (name) => (
      <PostButton visit={visit} action={registrationAt(confirmationNumber, '/mails')} hidden={{ step: step.id }} small>
        Send again<Unseen>{name}</Unseen>
      </PostButton>
    )),
  ]);
  return (
    <>
      <Timeline
        items={[...asked, ...told].map(({ at, note, ...entry }) => ({
          ...entry,
          when: (
            <>
              <Time at={at} zone={zone} />
              {note && ` · ${note}`}
            </>
          ),
        }))}
      />
      <ForEngineers steps={steps} />
    </>
  );
};
