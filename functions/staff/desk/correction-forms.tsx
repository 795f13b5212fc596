import { answersIn, fieldOf } from '../../../shared/booking/posted-application.ts';
import { QuestionField } from '../../../shared/booking/question-fields.tsx';
import { correctRoute } from '../../../shared/booking/routes.ts';
import { correctContactRoute } from '../../../shared/desk/roster-routes.ts';
import { TextArea, TextField } from '../../../shared/platform/pages/forms.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { foldEmail } from '../../../shared/platform/values/fields.ts';
import { notFound } from '../../../shared/platform/values/refusal.ts';
import { OfferingLead } from '../catalog/offering-heading.tsx';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import type { Typed } from '../frame/posted-form.ts';
import { labelsOf } from './form-parts.tsx';
import { openRegistration } from './open-registration.ts';

const NEW_LINK = 'A new address gets a new link by mail, and the old link stops working.';

/** The form carries what it first showed, so that only what was edited is saved and others' changes stand. */
function firstShown(values: Typed, typed: Typed): Typed {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [`was.${name}`, typed[`was.${name}`] ?? value ?? '']),
  );
}

function isEdited(typed: Typed, name: string): boolean {
  return (typed[name] ?? '').trim() !== (typed[`was.${name}`] ?? '').trim();
}

export function serveCorrectionForms(pages: Pages): void {
  serveForm(pages, '/students/:number/correct', async (visit) => {
    const open = await openRegistration(visit);
    const { name, email, answers, status, sharesAddress, contact } = open.registration;
    const { questions = [] } = open.offering;
    const given = new Map(Object.entries(answers ?? {}));
    const values = {
      name,
      email,
      ...Object.fromEntries(questions.map((question) => [fieldOf(question), `${given.get(question.id) || ''}`])),
    };
    const shared = sharesAddress && contact ? `This is the address of ${contact.name}, who booked. ` : '';
    return {
      title: 'Correct the details',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      labels: { name: 'Name', email: 'Email address', ...labelsOf(questions) },
      values,
      hidden: firstShown(values, visit.typed),
      content: (
        <>
          <Notice>
            {status === 'completed'
              ? 'If you change the name, a corrected certificate replaces the one that was issued.'
              : 'The seat or the place on the wait list is kept.'}
          </Notice>
          <TextField name="name" label="Name" autocomplete="off" />
          <TextField
            name="email"
            label="Email address"
            hint={shared + NEW_LINK}
            type="email"
            optional={email === undefined}
            autocomplete="off"
          />
          {questions.map((question) => (
            <QuestionField question={question} />
          ))}
        </>
      ),
      button: 'Save',
      async submit(typed) {
        const edited = (field: string): string | undefined => (isEdited(typed, field) ? typed[field] : undefined);
        const changed = questions.filter((question) => isEdited(typed, fieldOf(question)));
        const body = { name: edited('name'), email: edited('email'), answers: answersIn(typed, changed) };
        const saved = await visit.api.call(correctRoute, { params: open.params, body });
        const news = [
          'The details are saved.',
          foldEmail(saved.email ?? '') !== foldEmail(email ?? '') && 'A new link is on its way to the new address.',
          status === 'completed' && saved.name !== name && 'The certificate is being corrected.',
        ];
        return visit.goTo(open.back, news.filter(Boolean).join(' '));
      },
    };
  });

  serveForm(pages, '/students/:number/note', async (visit) => {
    const open = await openRegistration(visit);
    return {
      title: 'Private note',
      trail: open.trail,
      labels: { note: 'Note' },
      values: { note: open.registration.note },
      content: (
        <TextArea
          name="note"
          label="Note"
          hint="It is in no mail and not on the student’s page. It is part of the export if they ask for their data."
          optional
          rows={8}
        />
      ),
      button: 'Save',
      async submit({ note }) {
        await visit.api.call(correctRoute, { params: open.params, body: { note } });
        return visit.goTo(open.back, 'The note is saved.');
      },
    };
  });

  serveForm(pages, '/students/:number/contact', async (visit) => {
    const open = await openRegistration(visit);
    const { contact } = open.registration;
    if (!contact) throw notFound('contact for this registration');
    return {
      title: 'Correct who booked',
      trail: open.trail,
      lead: 'This changes for everyone in the same booking. Their seats and places are kept.',
      labels: { name: 'Name', email: 'Email address' },
      values: contact,
      content: (
        <>
          <TextField name="name" label="Name" autocomplete="off" />
          <TextField name="email" label="Email address" hint={NEW_LINK} type="email" autocomplete="off" />
        </>
      ),
      button: 'Save',
      async submit({ name, email }) {
        await visit.api.fetch(correctContactRoute, { params: open.params, body: { name, email } });
        return visit.goTo(open.back, 'The contact is saved.');
      },
    };
  });
}
