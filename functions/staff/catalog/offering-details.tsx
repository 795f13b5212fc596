import type { Child, FC } from 'hono/jsx';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { sessionsOf } from '../../../shared/catalog/rules/offering-details.ts';
import { OFFICE } from '../../../shared/platform/http/roles.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { Section } from '../../../shared/platform/pages/page.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import type { Pages } from '../frame/desk.tsx';
import { at, courseAt, offeringAt } from '../frame/paths.ts';
import { figure } from '../frame/wording.ts';
import { durationName } from './durations.ts';
import { OfferingHeading, openOffering, When } from './offering-heading.tsx';
import { priceFacts } from './price-fields.tsx';
import { KINDS } from './question-fields.tsx';

function waitlistOf({ waitlistLimit }: OfferingView): string {
  if (waitlistLimit === undefined) return 'No limit';
  return waitlistLimit === 0 ? 'None' : `Up to ${figure(waitlistLimit)}`;
}

const Rules: FC<{ offering: OfferingView; title: string }> = ({ offering, title }) => {
  const { offerMinutes, reminderMinutes, verifyMinutes, quietHours, joining } = offering;
  const time = (moment?: string): Child => moment && <Time at={moment} zone={offering.timeZone} />;
  return (
    <Facts
      items={[
        ['Course', <a href={courseAt(offering.course)}>{title}</a>],
        ['Seats', figure(offering.capacity)],
        ['Trainers', offering.trainers?.join(', ')],
        ...priceFacts(offering.price, offering.timeZone),
        ['Wait list', waitlistOf(offering)],
        ['A freed seat', offerMinutes ? `Is offered for ${durationName(offerMinutes)}` : 'Is confirmed at once'],
        ['Quiet hours', quietHours && `${quietHours.from} to ${quietHours.to}`],
        ['Who can register', offering.audience === 'partners' ? 'Partners and staff only' : 'Anyone'],
        [
          'Email addresses',
          verifyMinutes ? `Must be verified within ${durationName(verifyMinutes)}` : 'Are not verified',
        ],
        ['Registration opens', time(offering.opensAt) ?? 'At once'],
        ['Registration closes', time(offering.closesAt) ?? 'At the start'],
        ['Cancellation deadline', time(offering.cancelBy) ?? 'None'],
        ['Reminder', reminderMinutes ? `${durationName(reminderMinutes)} before the start` : 'None'],
        ['Joining details', joining && <span class="prose">{joining}</span>],
      ]}
    />
  );
};

const Sessions: FC<{ offering: OfferingView }> = ({ offering }) => (
  <Section title="Sessions">
    <Table
      caption="Sessions"
      rows={sessionsOf(offering).map((session, at) => ({ ...session, number: at + 1 }))}
      columns={[
        { label: 'Session', cell: ({ number }) => number },
        { label: 'When', cell: (session) => <When offering={{ ...offering, ...session }} /> },
        { label: 'Location', cell: ({ location }) => location },
      ]}
    />
  </Section>
);

export function serveOfferingDetails(pages: Pages): void {
  pages.get('/offerings/:code/details', async (visit) => {
    const open = await openOffering(visit);
    const { code, status, draft, sessions, questions = [], formerQuestions } = open.offering;
    return visit.show(
      `Details of ${code}`,
      <>
        <OfferingHeading {...open} tab="Details" />
        <div class="split">
          <Card title="Rules">
            <Rules {...open} />
          </Card>
          {visit.may(OFFICE) && (
            <div class="stack">
              <Card title="Share or repeat">
                <p>Send students to the public page, or start another date from this one’s settings.</p>
                <Actions>
                  {!draft && (
                    <LinkButton kind="quiet" href={href(`/offerings/${code}`)}>
                      Public page
                    </LinkButton>
                  )}
                  <LinkButton kind="quiet" href={at('/new-offering', { like: code })}>
                    Copy to a new date
                  </LinkButton>
                </Actions>
              </Card>
              {status === 'scheduled' && (
                <Card title="Not taking place?">
                  <p>Calling it off cancels every registration and tells each student.</p>
                  <LinkButton kind="danger" href={offeringAt(code, '/call-off')}>
                    Call off
                  </LinkButton>
                </Card>
              )}
            </div>
          )}
        </div>
        {sessions && <Sessions offering={open.offering} />}
        <Section title="Questions">
          <Table
            caption="Questions"
            empty="Students are asked only for their name and email address"
            rows={questions}
            columns={[
              { label: 'Question', cell: ({ label }) => label },
              { label: 'Kind', cell: ({ kind }) => KINDS[kind] },
              { label: 'Choices', cell: ({ options }) => options?.join(', ') },
              { label: 'Required', cell: ({ required }) => (required ? 'Yes' : 'No') },
            ]}
          />
          {formerQuestions && (
            <p class="hint">
              No longer asked: {formerQuestions.map(({ label }) => label).join(', ')}. Their answers stay in the export.
            </p>
          )}
        </Section>
      </>,
    );
  });
}
