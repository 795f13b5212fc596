/** Staff register one student, or a group. */

import type { FC } from 'hono/jsx';
import { answersIn } from '../../../shared/booking/posted-application.ts';
import { QuestionField } from '../../../shared/booking/question-fields.tsx';
import type { Admission } from '../../../shared/booking/receipts.ts';
import { registerRoute } from '../../../shared/booking/register-route.ts';
import { bookGroupRoute } from '../../../shared/booking/routes.ts';
import { MAX_GROUP } from '../../../shared/booking/rules/registration.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import type { Question } from '../../../shared/catalog/rules/questions.ts';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { Checkbox, Fieldset, TextField } from '../../../shared/platform/pages/forms.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { newSecret } from '../../../shared/platform/values/ids.ts';
import { invalidFields, Refusal } from '../../../shared/platform/values/refusal.ts';
import { OfferingLead, openOffering } from '../catalog/offering-heading.tsx';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { offeringAt } from '../frame/paths.ts';
import { filled, type Typed } from '../frame/posted-form.ts';
import { ORDER_LABELS, OrderFields, orderIn } from '../payments/order-fields.tsx';
import { labelsOf, once, ReasonField } from './form-parts.tsx';

const ANYWAY = 'Reason for seating them anyway';
const SLOTS = Array.from({ length: MAX_GROUP }, (_, slot) => slot);
const SLOTS_SHOWN = 3;

/** A draft counts as closed for the public, though staff may be able to register on it. */
const needsReason = ({ availability, draft }: OfferingView): boolean => availability === 'closed' && !draft;

function lineIsFull({ seats, waitlistLimit = Number.POSITIVE_INFINITY }: OfferingView): boolean {
  return seats.waiting - seats.free >= waitlistLimit;
}

const Room: FC<OfferingView> = (offering) => {
  if (offering.status === 'cancelled') return <Notice tone="bad">This offering has been called off.</Notice>;
  const left =
    offering.seats.free > 0 ? `${counted(offering.seats.free, 'seat is', 'seats are')} free` : 'every seat is taken';
  if (needsReason(offering))
    return (
      <Notice tone="warning">
        Registration is closed, and {left}. With a reason you can seat them anyway. Public booking stays closed.
      </Notice>
    );
  if (offering.availability !== 'full') return null;
  return (
    <Notice tone="warning">
      Every seat is taken{lineIsFull(offering) ? ', and the wait list takes nobody more' : ', so they can only wait'}.
      With a reason you can seat them over the capacity. Nobody in line loses their place.
    </Notice>
  );
};

function overrideIn(typed: Typed): { reason: string } | undefined {
  const reason = filled(typed.override);
  return reason === undefined ? undefined : { reason };
}

/** A refusal that a reason would overcome points to that field. */
function askForReason(error: unknown): never {
  if (!(error instanceof Refusal)) throw error;
  const message = new Map([
    ['registration-closed', 'Is needed, because registration is closed'],
    ['waitlist-full', 'Is needed, because the offering and its wait list are full'],
    ['not-enough-seats', 'There are not enough seats for all. Give a reason, or let the rest wait'],
  ]).get(error.code);
  throw message ? invalidFields([{ field: 'override', message }]) : error;
}

function outcomeOf({ status, position, confirmationNumber }: Admission): string {
  const number = `The confirmation number is ${confirmationNumber}.`;
  if (status === 'pending') return `The offering is busy, so the request waits for its turn. ${number}`;
  if (status === 'reserved') return `The seat is on hold until it is paid. ${number}`;
  return status === 'confirmed'
    ? `The student has a seat. ${number}`
    : `The student is number ${position} on the wait list. ${number}`;
}

function groupOutcomeOf(admissions: Admission[]): string {
  if (admissions[0]?.status === 'pending') return 'The offering is busy, so the booking waits for its turn.';
  const waiting = admissions.filter(({ status }) => status === 'waitlisted').length;
  const held = admissions.some(({ status }) => status === 'reserved') ? ' on hold until it is paid' : '';
  return `The group is booked: ${admissions.length - waiting} with a seat${held}${waiting > 0 ? `, ${waiting} on the wait list` : ''}.`;
}

/** Gives one person's questions field names of their own. */
const askedOf = (slot: number, questions: Question[]): Question[] =>
  questions.map((question) => ({ ...question, id: `${slot}.${question.id}` }));

function personIn(typed: Typed, slot: number, questions: Question[]): object {
  const answers = Object.entries(answersIn(typed, askedOf(slot, questions)));
  return {
    name: typed[`students.${slot}.name`],
    email: filled(typed[`students.${slot}.email`]),
    answers: Object.fromEntries(answers.map(([id, answer]) => [id.slice(`${slot}.`.length), answer])),
  };
}

function isUsed(typed: Typed, slot: number): boolean {
  return Object.entries(typed).some(
    ([name, value]) => new RegExp(`^(students|answers)\\.${slot}\\.`).test(name) && filled(value),
  );
}

/** The API counts the people who were sent, and the form also the rows that were left empty. */
function inRows(used: number[], error: unknown): never {
  if (!(error instanceof Refusal) || error.errors.length === 0) return askForReason(error);
  throw invalidFields(
    error.errors.map(({ field, message }) => {
      const [, sent, answer, rest = 'name'] = /^students\.(\d+)(?:\.(answers\.)?(.+))?$/.exec(field) ?? [];
      return { field: sent ? `${answer ?? 'students.'}${used[Number(sent)]}.${rest}` : field, message };
    }),
  );
}

const Person: FC<{ slot: number; questions: Question[] }> = ({ slot, questions }) => (
  <Fieldset legend={`Person ${slot + 1}`}>
    <div class="columns">
      <TextField name={`students.${slot}.name`} label="Name" autocomplete="off" required={slot === 0} />
      <TextField
        name={`students.${slot}.email`}
        label="Their own email address"
        type="email"
        autocomplete="off"
        optional
      />
    </div>
    {askedOf(slot, questions).map((question) => (
      <QuestionField question={question} />
    ))}
  </Fieldset>
);

export function serveAddForms(pages: Pages): void {
  serveForm(pages, '/offerings/:code/add', async (visit) => {
    const open = await openOffering(visit);
    const { offering } = open;
    const { code, availability, questions = [] } = offering;
    return {
      title: 'Add a student',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      labels: { name: 'Name', email: 'Email address', override: ANYWAY, ...ORDER_LABELS, ...labelsOf(questions) },
      hidden: { showing: newSecret('') },
      content: (
        <>
          <Room {...offering} />
          <TextField name="name" label="Name" hint="As it should appear on a certificate." autocomplete="off" />
          <TextField
            name="email"
            label="Email address"
            hint="Without one, they get no mail from us: no confirmation, reminder or news of a change."
            type="email"
            autocomplete="off"
            optional
          />
          {questions.map((question) => (
            <QuestionField question={question} />
          ))}
          <OrderFields offering={offering} />
          {availability !== 'open' && <ReasonField label={ANYWAY} optional={!needsReason(offering)} />}
        </>
      ),
      button: 'Add student',
      async submit(typed) {
        const body = {
          name: typed.name,
          email: filled(typed.email),
          answers: answersIn(typed, questions),
          override: overrideIn(typed),
          ...orderIn(typed),
        };
        const answer = await visit.api
          .call(registerRoute, { params: { code }, headers: once(typed), body })
          .catch(askForReason);
        return visit.goTo(offeringAt(code), 'confirmationNumber' in answer ? outcomeOf(answer) : undefined);
      },
    };
  });

  serveForm(pages, '/offerings/:code/add-group', async (visit) => {
    const open = await openOffering(visit);
    const { offering } = open;
    const { code, questions = [], seats, availability } = offering;
    const used = SLOTS.filter((slot) => isUsed(visit.typed, slot));
    const rows = SLOTS.map((slot) => <Person slot={slot} questions={questions} />);
    return {
      title: 'Add a group',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      labels: {
        'contact.name': 'Contact’s name',
        'contact.email': 'Contact’s email address',
        override: ANYWAY,
        ...ORDER_LABELS,
        ...Object.fromEntries(
          SLOTS.flatMap((slot) => [
            [`students.${slot}.name`, `Person ${slot + 1}, name`],
            [`students.${slot}.email`, `Person ${slot + 1}, email address`],
            ...Object.entries(labelsOf(askedOf(slot, questions), `Person ${slot + 1}, `)),
          ]),
        ),
      },
      hidden: { showing: newSecret('') },
      content: (
        <>
          <Room {...offering} />
          <p>
            The contact gets one mail about everyone, and takes no seat unless you list them as a person too. Someone
            with an email address of their own also gets their own mail. Leave spare rows empty.
          </p>
          <div class="columns">
            <TextField name="contact.name" label="Contact’s name" autocomplete="off" />
            <TextField name="contact.email" label="Contact’s email address" type="email" autocomplete="off" />
          </div>
          {rows.slice(0, SLOTS_SHOWN)}
          <Disclosure summary={`More people, up to ${MAX_GROUP}`} open={used.some((slot) => slot >= SLOTS_SHOWN)}>
            {rows.slice(SLOTS_SHOWN)}
          </Disclosure>
          <OrderFields offering={offering} />
          <Fieldset legend="If there are not enough seats">
            {availability === 'open' && <p>{counted(seats.free, 'seat is', 'seats are')} free.</p>}
            <Checkbox name="split" label="Put the rest on the wait list" />
            <ReasonField label={ANYWAY} optional={!needsReason(offering)} />
          </Fieldset>
        </>
      ),
      button: 'Add group',
      async submit(typed) {
        const sent = used.length > 0 ? used : [0];
        const body = {
          contact: { name: typed['contact.name'], email: typed['contact.email'] },
          students: sent.map((slot) => personIn(typed, slot, questions)),
          split: typed.split === 'true',
          override: overrideIn(typed),
          ...orderIn(typed),
        };
        const answer = await visit.api
          .call(bookGroupRoute, { params: { code }, headers: once(typed), body })
          .catch((error: unknown) => inRows(sent, error));
        return visit.goTo(offeringAt(code), 'token' in answer ? groupOutcomeOf(answer.registrations) : undefined);
      },
    };
  });
}
