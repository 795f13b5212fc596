import { answersIn, fieldOf, QuestionField } from '../../../shared/booking/question-fields.tsx';
import { registerRoute } from '../../../shared/booking/register-route.ts';
import { announceRoute, completeRosterRoute } from '../../../shared/desk/roster-routes.ts';
import { SelectField, TextArea, TextField } from '../../../shared/platform/pages/forms.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { digest, newSecret } from '../../../shared/platform/values/ids.ts';
import { OfferingLead, openOffering } from '../catalog/offering-heading.tsx';
import type { AnswerOf } from '../frame/api-client.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { offeringAt } from '../frame/paths.ts';
import type { Typed } from '../frame/posted-form.ts';
import { figure } from '../frame/wording.ts';

function outcomeOf(answer: AnswerOf<typeof registerRoute>): string {
  if (answer.status === 'unverified') return 'The student has been asked to confirm their address.';
  const { status, position, confirmationNumber } = answer;
  const number = `The confirmation number is ${confirmationNumber}.`;
  if (status === 'pending') return `The offering is busy, so the request waits for its turn. ${number}`;
  return status === 'confirmed'
    ? `The student has a seat. ${number}`
    : `The student is number ${position} on the wait list. ${number}`;
}

/** The same form sent twice is one request, so a double click adds one student or sends one message. */
function once(typed: Typed): Record<string, string> {
  return { 'idempotency-key': digest(JSON.stringify(typed)) };
}

export function serveRosterForms(pages: Pages): void {
  serveForm(pages, '/offerings/:code/add', async (visit) => {
    const open = await openOffering(visit);
    const { code, availability, questions = [] } = open.offering;
    return {
      title: 'Add a student',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      labels: {
        name: 'Name',
        email: 'Email address',
        ...Object.fromEntries(questions.map((question) => [fieldOf(question), question.label])),
      },
      hidden: { showing: newSecret('') },
      content: (
        <>
          {availability === 'full' && (
            <Notice tone="warning">Every seat is taken, so the student joins the wait list.</Notice>
          )}
          {availability === 'closed' && (
            <Notice tone="warning">
              Registration is not open. To add a student, first change when it opens or closes under{' '}
              <a href={offeringAt(code, '/edit')}>Edit</a>.
            </Notice>
          )}
          <TextField name="name" label="Name" hint="As it should appear on a certificate." autocomplete="off" />
          <TextField
            name="email"
            label="Email address"
            hint="The confirmation goes here."
            type="email"
            autocomplete="off"
          />
          {questions.map((question) => (
            <QuestionField question={question} />
          ))}
        </>
      ),
      button: 'Add student',
      async submit(typed) {
        const body = { name: typed.name, email: typed.email, answers: answersIn(typed, questions) };
        return visit.goTo(
          offeringAt(code),
          outcomeOf(await visit.api.call(registerRoute, { params: { code }, headers: once(typed), body })),
        );
      },
    };
  });

  serveForm(pages, '/offerings/:code/announce', async (visit) => {
    const open = await openOffering(visit);
    const { code, seats } = open.offering;
    const waiting = seats.waiting + (seats.offered ?? 0);
    return {
      title: 'Write to students',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      hidden: { showing: newSecret('') },
      labels: { audience: 'To', subject: 'Subject', body: 'Message' },
      content: (
        <>
          <SelectField
            name="audience"
            label="To"
            options={[
              { value: 'confirmed', label: `Students with a seat (${figure(seats.confirmed)})` },
              { value: 'waiting', label: `Students who are waiting (${figure(waiting)})` },
              { value: 'all', label: `Both (${figure(seats.confirmed + waiting)})` },
            ]}
          />
          <TextField name="subject" label="Subject" />
          <TextArea
            name="body"
            label="Message"
            hint="Each student gets a mail of their own, with the course’s details below your text."
            rows={10}
          />
        </>
      ),
      button: 'Send',
      async submit(typed) {
        const { audience, subject, body } = typed;
        await visit.api.call(announceRoute, {
          params: { code },
          headers: once(typed),
          body: { audience, subject, body },
        });
        return visit.goTo(offeringAt(code), 'Your message is on its way.');
      },
    };
  });

  serveForm(pages, '/offerings/:code/complete', async (visit) => {
    const open = await openOffering(visit);
    const { code, startsAt } = open.offering;
    return {
      title: 'Mark everyone as completed?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      content: (
        <>
          {new Date().toISOString() < startsAt && <Notice tone="warning">This offering has not started yet.</Notice>}
          <p>
            Every confirmed student gets a certificate by mail. This cannot be undone, so first remove those who did not
            attend.
          </p>
        </>
      ),
      button: 'Mark all completed',
      async submit() {
        await visit.api.call(completeRosterRoute, { params: { code } });
        return visit.goTo(offeringAt(code), 'The students are being marked as completed. Reload to see how far it is.');
      },
    };
  });
}
