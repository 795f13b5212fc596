/** A student corrects their name and answers. Whoever booked them can also change the address, or send someone else. */

import type { Context } from 'hono';
import { correctRegistration } from '../../../shared/booking/change-registration.ts';
import { fieldOf, studentIn, type Typed } from '../../../shared/booking/posted-application.ts';
import type { Correction } from '../../../shared/booking/rules/correction.ts';
import { correctAnswers, type Question } from '../../../shared/catalog/rules/questions.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { originOfRequest } from '../../../shared/platform/http/api.ts';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { notFound, REFUSALS, Refusal } from '../../../shared/platform/values/refusal.ts';
import { readForm, type Site, show } from '../frame/site.tsx';
import { sayOf } from '../frame/visitor.ts';
import { type Errors, fieldErrors } from './form-errors.ts';
import { PersonFields } from './person-fields.tsx';
import { mayCorrect, registrationHref, type Standing } from './standing.tsx';
import { REGISTRATION, type Visit, visit } from './visit.ts';
import { ownText } from './weave.tsx';

type Purpose = 'correction' | 'replacement';

const addressFor = ({ booker }: Standing): 'optional' | 'none' => (booker ? 'optional' : 'none');

function typedBefore({ offering, registration }: Standing): Typed {
  const { name, email, sharesAddress, claimsAddress } = registration;
  const answers = new Map(Object.entries(registration.answers ?? {}));
  const answered = (offering.details.questions ?? []).map((each) => [fieldOf(each), answers.get(each.id)?.toString()]);
  return { name, email: sharesAddress && !claimsAddress ? '' : email, ...Object.fromEntries(answered) };
}

/** An answer that is no longer on offer stays among the choices, or correcting a name would lose it. */
function keepingAnswers(questions: Question[], before: Typed): Question[] {
  return questions.map((question) => {
    const answer = before[fieldOf(question)];
    return question.options && answer
      ? { ...question, options: [...new Set([...question.options, answer])] }
      : question;
  });
}

function correctionIn(typed: Typed, standing: Standing, purpose: Purpose): Correction {
  const { offering, registration, booker } = standing;
  const { questions } = offering.details;
  const student =
    purpose === 'replacement'
      ? studentIn(typed, 'optional', questions)
      : studentIn(typed, addressFor(standing), questions, (given) =>
          correctAnswers(questions, registration.answers, given),
        );
  // Without an address of their own they come under the contact's, and the link of the one before them dies.
  return booker ? { ...student, email: student.email ?? registration.contact?.email } : student;
}

function errorsOf(say: Say, { code, errors }: Refusal, typed: Typed, { offering, booker }: Standing): Errors {
  if (code === 'invalid-request') return fieldErrors(say, errors, typed, offering.details.questions, !booker);
  return code === 'already-registered'
    ? { name: say('booking.refused.person-registered') }
    : { '': say('booking.refused.unchangeable') };
}

function wordingFor(say: Say, { booker, registration }: Standing, purpose: Purpose): { title: string; lead: string } {
  if (purpose === 'replacement')
    return {
      title: say('booking.correct.replace.title', { name: registration.name }),
      lead: say('booking.correct.replace.lead'),
    };
  const whose = booker ? 'theirs' : 'yours';
  return { title: say(`booking.correct.${whose}.title`), lead: say(`booking.correct.${whose}.lead`) };
}

function servePurpose(site: Site, purpose: Purpose): void {
  const { app, store } = site;

  async function open(c: Context): Promise<Visit> {
    const visited = await visit(store, c);
    if (purpose === 'replacement' && !visited.standing.booker) throw notFound('such booking');
    return visited;
  }

  function showForm(c: Context, standing: Standing, values: Typed, refusal?: Refusal) {
    const { course, offering, registration } = standing;
    const say = sayOf(c);
    const wording = wordingFor(say, standing, purpose);
    const questions = keepingAnswers(
      offering.details.questions ?? [],
      purpose === 'correction' ? typedBefore(standing) : {},
    );
    return show(
      site,
      c,
      {
        title: refusal ? say('booking.error-title', { title: wording.title }) : wording.title,
        width: 'narrow',
        status: refusal && REFUSALS[refusal.code],
      },
      <>
        <PageHeading eyebrow={ownText(course.details.title)} {...wording} />
        <Card>
          <Form
            action={registrationHref(registration, `/${purpose}`)}
            values={values}
            errors={refusal && errorsOf(say, refusal, values, standing)}
          >
            <PersonFields address={addressFor(standing)} questions={questions} />
            <Actions>
              <Button>{say('booking.correct.save')}</Button>
              <LinkButton href={registrationHref(registration)} kind="quiet">
                {say('booking.correct.leave')}
              </LinkButton>
            </Actions>
          </Form>
        </Card>
      </>,
    );
  }

  app.get(`${REGISTRATION}/${purpose}`, async (c) => {
    const { standing } = await open(c);
    if (!mayCorrect(standing)) return c.redirect(registrationHref(standing.registration), 303);
    return showForm(c, standing, purpose === 'correction' ? typedBefore(standing) : {});
  });

  app.post(`${REGISTRATION}/${purpose}`, async (c) => {
    const values = await readForm(c);
    const { row, standing } = await open(c);
    try {
      const origin = originOfRequest(c, { role: 'anyone' });
      await correctRegistration(store, row, correctionIn(values, standing, purpose), false, origin);
      return c.redirect(registrationHref(standing.registration, '', { after: 'saving' }), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return showForm(c, standing, values, error);
    }
  });
}

export function serveCorrectionPages(site: Site): void {
  servePurpose(site, 'correction');
  servePurpose(site, 'replacement');
}
