import type { Context } from 'hono';
import type { Child, FC } from 'hono/jsx';
import { resendLinks } from '../../../shared/booking/lost-links.ts';
import { QuestionField } from '../../../shared/booking/question-fields.tsx';
import type { CourseRun } from '../../../shared/booking/situation.ts';
import { readRun } from '../../../shared/booking/situation.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { originOfRequest } from '../../../shared/platform/http/api.ts';
import { Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Form, type FormState, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { REFUSALS, Refusal, type RefusalCode } from '../../../shared/platform/values/refusal.ts';
import { type Prospect, prospectOf, SeatsBadge } from '../catalog/availability.tsx';
import { codeInPath } from '../catalog/course-page.tsx';
import { contactAddress, paths, readForm, type Site, show } from '../frame/site.tsx';
import { applyByForm, newFormKey } from './application.ts';
import { whenAndWhere } from './offering-facts.tsx';
import { registrationHref } from './standing.tsx';

const RegistrationForm: FC<{ offering: Offering; waits: boolean; state: FormState }> = ({ offering, waits, state }) => (
  <Card title={waits ? 'Join the wait list' : 'Register'}>
    {waits && (
      <p>
        Every seat is taken
        {offering.waiting > 0 && `, and ${counted(offering.waiting, 'person is', 'people are')} waiting`}. Seats that
        come free go to the wait list in order, and we write to you when it is your turn.
      </p>
    )}
    <Form action={href(paths.offering(offering.code))} hidden={{ formKey: newFormKey() }} {...state}>
      <TextField
        name="name"
        label="Name"
        hint="As it should appear on a certificate"
        autocomplete="name"
        maxlength={200}
      />
      <TextField
        name="email"
        label="Email address"
        hint="We send your confirmation here"
        type="email"
        autocomplete="email"
        spellcheck={false}
      />
      {offering.details.questions?.map((question) => (
        <QuestionField question={question} />
      ))}
      <Button>{waits ? 'Join the wait list' : 'Register'}</Button>
    </Form>
  </Card>
);

const obstacles: Partial<Record<Prospect, string>> = {
  full: 'Every seat is taken, and there is no room on a wait list',
  'not-yet': 'Registration has not opened yet',
  closed: 'Registration has closed',
  'called-off': 'This date has been called off',
  'partners-only': 'This date is booked through our partners only',
};

function deadlinesOf({ details }: Offering, prospect: Prospect): [string, Child][] {
  if (prospect === 'called-off') return [];
  const time = (at?: string): Child => at && <Time at={at} zone={details.timeZone} />;
  return [
    ['Registration opens', prospect === 'not-yet' && time(details.opensAt)],
    ['Register by', time(details.closesAt)],
    ['Cancel by', time(details.cancelBy)],
  ];
}

function explain(site: Site, { code, errors }: Refusal): Record<string, string> {
  const again =
    'This address is already registered for this date. Your link is in the mail we sent; we send it again if we have not just done so.';
  const explanations: Partial<Record<RefusalCode, Record<string, string>>> = {
    'invalid-request': Object.fromEntries(errors.map(({ field, message }) => [field, message])),
    'already-registered': { email: again },
    'idempotency-key-reused': {
      '': 'This form was already sent with other details. Check your mail, or send it again.',
    },
    'too-many-requests': {
      email: `This address has been used for too many registrations in one day. Try again tomorrow, or write to ${contactAddress(site.provider)}.`,
    },
  };
  return explanations[code] ?? { '': 'You could not be registered just now. Please send the form again.' };
}

function showOffering(
  site: Site,
  c: Context,
  { course, offering }: CourseRun,
  refused?: { by: Refusal; values: FormState['values'] },
) {
  const now = site.store.now();
  const prospect = prospectOf(offering, now);
  const obstacle = obstacles[prospect];
  const { title } = course.details;
  const courseHref = href(course.removed ? '/' : paths.course(course.code));
  const state = refused ? { values: refused.values, errors: explain(site, refused.by) } : {};
  return show(
    site,
    c,
    { title: `${refused ? 'Error: ' : ''}Register for ${title}`, status: refused && REFUSALS[refused.by.code] },
    <>
      <PageHeading
        trail={[
          { label: 'All courses', href: href('/') },
          { label: course.code, href: courseHref },
        ]}
        title={title}
      />
      <div class="split aside-first">
        <Facts
          items={[
            ...whenAndWhere(offering),
            ['Seats', <SeatsBadge offering={offering} now={now} />],
            ...deadlinesOf(offering, prospect),
          ]}
        />
        {obstacle ? (
          <Notice tone={refused ? 'bad' : 'neutral'} title={obstacle}>
            {refused && (
              <p>{refused.by.code === 'already-registered' ? state.errors?.email : 'No registration was made.'}</p>
            )}
            <div class="actions">
              <LinkButton href={courseHref} kind="quiet">
                See other dates
              </LinkButton>
            </div>
          </Notice>
        ) : (
          <RegistrationForm offering={offering} waits={prospect === 'wait-list'} state={state} />
        )}
      </div>
    </>,
  );
}

export function serveOfferingPage(site: Site): void {
  const { app, store } = site;

  app.get(paths.offering(':code'), async (c) => showOffering(site, c, await readRun(store.table, codeInPath(c))));

  app.post(paths.offering(':code'), async (c) => {
    const values = await readForm(c);
    const run = await readRun(store.table, codeInPath(c));
    const origin = originOfRequest(c, { role: 'anyone' });
    try {
      const answer = await applyByForm(store, run.offering, values, origin);
      return c.redirect(
        answer.status === 'unverified' ? href(`${paths.lostLink}/sent`) : registrationHref(answer),
        303,
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { code } = run.offering;
      if (error.code === 'already-registered')
        await resendLinks(store, { email: values.email ?? '', offering: code }, origin);
      // Read again, because the last place may have gone while this request was being decided.
      return showOffering(site, c, await readRun(store.table, code), { by: error, values });
    }
  });
}
