/** Who came to each session, and completing those who did. */

import type { FC } from 'hono/jsx';
import { sessionsAttended } from '../../../shared/booking/rules/attendance.ts';
import { hasSeat, type RegistrationView } from '../../../shared/booking/rules/registration.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { type Session, sessionsOf } from '../../../shared/catalog/rules/offering-details.ts';
import {
  attendanceRoute,
  completeRosterRoute,
  rosterRoute,
  signInSheetRoute,
} from '../../../shared/desk/roster-routes.ts';
import { byName } from '../../../shared/desk/sign-in-sheet.ts';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { Checkbox, Form, SelectField } from '../../../shared/platform/pages/forms.tsx';
import { Section } from '../../../shared/platform/pages/page.tsx';
import { EmptyState, Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { formatTime, Period } from '../../../shared/platform/pages/time.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { invalidFields, notFound } from '../../../shared/platform/values/refusal.ts';
import { OfferingHeading, OfferingLead, openOffering } from '../catalog/offering-heading.tsx';
import type { Pages } from '../frame/desk.tsx';
import { download } from '../frame/download.ts';
import { serveForm } from '../frame/form-page.tsx';
import { Pager } from '../frame/parts.tsx';
import { offeringAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { NotBegun, Sentences } from './form-parts.tsx';

/** Saving a page changes its students one after another, within one request. */
const TICKS_PER_PAGE = 100;
const COUNTED_AT_MOST = 500;

/** The session that was asked for. Otherwise today's, or else the last that has begun, or else the first. */
function sessionIn({ query }: Visit, offering: OfferingView): Session & { number: number } {
  const sessions = sessionsOf(offering);
  const now = new Date().toISOString();
  const day = (at: string): string => formatTime(at, offering.timeZone, 'day');
  const current =
    sessions.findIndex(({ startsAt, endsAt }) => now < endsAt && (startsAt <= now || day(startsAt) === day(now))) + 1 ||
    sessions.findLastIndex(({ startsAt }) => startsAt <= now) + 1;
  const number = query.session === undefined ? current || 1 : Number(query.session);
  const session = sessions[number - 1];
  if (!session) throw notFound('such session');
  return { ...session, number };
}

async function seatedOn(
  { api }: Visit,
  code: string,
  query: { limit: number; cursor?: string },
): Promise<{ students: RegistrationView[]; next: string | null }> {
  const { items, next } = await api.call(rosterRoute, { params: { code }, query });
  const reachesLine = items.some(({ position }) => position !== undefined);
  return { students: items.filter(hasSeat).sort(byName), next: reachesLine ? null : next };
}

function markOf({ attendance }: RegistrationView, session: number): boolean | undefined {
  return attendance?.find((mark) => mark.session === session)?.present;
}

const SessionPicker: FC<{ offering: OfferingView; session: number }> = ({ offering, session }) => (
  <Form action={offeringAt(offering.code, '/attendance')} method="get" layout="row" values={{ session: `${session}` }}>
    <SelectField
      name="session"
      label="Session"
      options={sessionsOf(offering).map(({ startsAt }, at) => ({
        value: `${at + 1}`,
        label: `${at + 1}: ${formatTime(startsAt, offering.timeZone, offering.allDay ? 'day' : 'minute')}`,
      }))}
    />
    <Button kind="quiet">Show</Button>
  </Form>
);

const Marks: FC<{ session: number; students: RegistrationView[] }> = ({ session, students }) => (
  <Table
    caption="Attendance"
    rows={students}
    columns={[
      { label: 'Student', cell: ({ name }) => name },
      {
        label: 'Came',
        cell: (student) => {
          const mark = markOf(student, session);
          return mark === undefined ? 'Not recorded' : mark ? 'Yes' : 'No';
        },
      },
    ]}
  />
);

const Ticks: FC<{ visit: Visit; code: string; session: number; students: RegistrationView[] }> = (props) => {
  const { visit, code, session, students } = props;
  if (visit.may(['viewer'])) return <Marks session={session} students={students} />;
  const marks = students.map((student) => [student.confirmationNumber, `${markOf(student, session) ?? ''}`]);
  const present = marks.filter(([, mark]) => mark === 'true').length;
  const isTaken = marks.some(([, mark]) => mark);
  return (
    <Card>
      <Form
        action={offeringAt(code, '/attendance', { session, cursor: visit.query.cursor })}
        values={Object.fromEntries(marks)}
        hidden={{ csrf: visit.csrf, ...Object.fromEntries(marks.map(([number, mark]) => [`was.${number}`, mark])) }}
      >
        <p>
          {isTaken ? `${present} of ${students.length} came.` : 'Nothing is recorded yet.'} Tick who is here, then save.
          The others are recorded as absent, and can be ticked later.
        </p>
        <div class="tick-list">
          {students.map(({ confirmationNumber, name }) => (
            <Checkbox name={confirmationNumber} label={name} hint={confirmationNumber} />
          ))}
        </div>
        <Actions>
          <Button>Save attendance</Button>
          <Button kind="quiet" name="everyone" value="true">
            Everyone is here
          </Button>
        </Actions>
      </Form>
    </Card>
  );
};

function serveAttendancePage(pages: Pages): void {
  const open = async (visit: Visit) => {
    const run = await openOffering(visit);
    const seated = await seatedOn(visit, run.offering.code, { limit: TICKS_PER_PAGE, cursor: visit.query.cursor });
    return { run, session: sessionIn(visit, run.offering), ...seated };
  };

  pages.get('/offerings/:code/attendance', async (visit) => {
    const { run, session, students, next } = await open(visit);
    const { offering } = run;
    const { code, timeZone, allDay } = offering;
    const { length } = sessionsOf(offering);
    return visit.show(
      `Attendance of ${code}`,
      <>
        <OfferingHeading {...run} tab="Attendance" />
        {offering.status === 'cancelled' ? (
          <EmptyState title="This offering was called off" />
        ) : (
          <Section title={length > 1 ? `Session ${session.number} of ${length}` : 'Who came'}>
            <div class="sheet stack">
              {length > 1 && (
                <>
                  <p>
                    <Period from={session.startsAt} to={session.endsAt} zone={timeZone} allDay={allDay} />,{' '}
                    {session.location}
                  </p>
                  <SessionPicker offering={offering} session={session.number} />
                </>
              )}
              {new Date().toISOString() < session.startsAt && <Notice>This session has not begun yet.</Notice>}
              {students.length > 0 ? (
                <Ticks visit={visit} code={code} session={session.number} students={students} />
              ) : (
                <EmptyState title="Nobody has a seat" />
              )}
              <Pager visit={visit} next={next} />
              <Actions>
                <LinkButton kind="quiet" href={offeringAt(code, '/sign-in-sheet.pdf')}>
                  Sign-in sheet
                </LinkButton>
                {length > 1 && (
                  <LinkButton kind="quiet" href={offeringAt(code, '/sign-in-sheet.pdf', { session: session.number })}>
                    Sheet for this session
                  </LinkButton>
                )}
                {students.length > 0 && (
                  <LinkButton kind="quiet" href={offeringAt(code, '/complete')}>
                    Complete those who attended
                  </LinkButton>
                )}
              </Actions>
            </div>
          </Section>
        )}
      </>,
    );
  });

  pages.post('/offerings/:code/attendance', async (visit) => {
    const { run, session, students } = await open(visit);
    const { typed, query } = visit;
    for (const student of students) {
      const { confirmationNumber } = student;
      const shown = typed[`was.${confirmationNumber}`];
      const present = typed.everyone === 'true' || typed[confirmationNumber] === 'true';
      const stored = markOf(student, session.number);
      // A box that was left as it was shown says nothing against what a colleague has recorded meanwhile.
      const isUntouched = present === (shown === 'true') && stored !== undefined;
      if (shown === undefined || isUntouched || stored === present) continue;
      const body = { session: session.number, present };
      await visit.api.call(attendanceRoute, { params: { confirmationNumber }, body });
    }
    return visit.goTo(
      offeringAt(run.offering.code, '/attendance', { session: session.number, cursor: query.cursor }),
      'The attendance is saved.',
    );
  });

  pages.get('/offerings/:code/sign-in-sheet.pdf', async (visit) => {
    const input = { params: { code: visit.param('code') }, query: { session: visit.query.session } };
    return download(await visit.api.fetch(signInSheetRoute, input), 'sign-in-sheet.pdf');
  });
}

function serveCompletionForm(pages: Pages): void {
  serveForm(pages, '/offerings/:code/complete', async (visit) => {
    const open = await openOffering(visit);
    const { offering } = open;
    const { code } = offering;
    const { students, next } = await seatedOn(visit, code, { limit: COUNTED_AT_MOST });
    const due = students.filter(({ status }) => status === 'confirmed');
    const reaching = (least: number): number => due.filter((each) => sessionsAttended(each) >= least).length;
    const choice = (least: number, who: string): { value: string; label: string } => ({
      value: `${least}`,
      label: next ? who : `${who} (${counted(reaching(least), 'student')})`,
    });
    const { length } = sessionsOf(offering);
    const isTaken = next !== null || students.some(({ attendance }) => attendance?.length);
    const attended = Array.from({ length: isTaken ? length : 0 }, (_, at) =>
      choice(at + 1, length > 1 ? `Those who came to at least ${at + 1} of ${length} sessions` : 'Those who came'),
    );
    const unmailed = due.filter(({ email }) => email === undefined).length;
    return {
      title: isTaken ? 'Complete those who attended?' : 'Mark everyone as completed?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      labels: { attended: 'Who' },
      content: (
        <>
          <NotBegun offering={offering} />
          {!isTaken && (
            <Notice>
              No attendance is recorded. To leave out those who did not come,{' '}
              <a href={offeringAt(code, '/attendance')}>record it first</a>.
            </Notice>
          )}
          <SelectField name="attended" label="Who" options={[...attended, choice(0, 'Everyone with a seat')]} />
          <Sentences
            items={[
              'Each of them gets a certificate by mail. The others stay on the roster as they are.',
              ...(unmailed > 0
                ? [
                    `${counted(unmailed, 'student has', 'students have')} no email address: download theirs under Certificates.`,
                  ]
                : []),
              'A completion can be undone on the student’s page, one at a time.',
            ]}
          />
        </>
      ),
      button: 'Mark as completed',
      async submit(typed) {
        const least = Number(typed.attended || Number.NaN);
        if (Number.isNaN(least) || (!next && reaching(least) === 0))
          throw invalidFields([{ field: 'attended', message: 'Nobody is left to complete with this choice' }]);
        await visit.api.call(completeRosterRoute, { params: { code }, body: { attended: least || undefined } });
        return visit.goTo(offeringAt(code), 'The students are being marked as completed. Reload to see how far it is.');
      },
    };
  });
}

export function serveAttendance(pages: Pages): void {
  serveAttendancePage(pages);
  serveCompletionForm(pages);
}
