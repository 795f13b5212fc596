import type { Context } from 'hono';
import type { FC } from 'hono/jsx';
import type { CourseRun } from '../../../shared/booking/situation.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Form, type FormState } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { contactAddress, paths, readForm, type Site, show } from '../frame/site.tsx';
import { applyByForm, explain, newFormKey } from './application.ts';
import { whenAndWhere } from './offering-facts.tsx';
import { readPublishedRun, showOffering } from './offering-frame.tsx';
import { PersonFields, type Typed } from './person-fields.tsx';

const ALREADY_REGISTERED =
  'This address is already registered for this date. Your link is in the mail we sent; we send it again if we have not just done so.';

const RegistrationForm: FC<{ offering: Offering; waits: boolean; state: FormState }> = ({ offering, waits, state }) => (
  <Card title={waits ? 'Join the wait list' : 'Register'}>
    {waits && (
      <p>
        {offering.waiting > 0
          ? `Every seat is taken, and ${counted(offering.waiting, 'person is', 'people are')} waiting.`
          : 'Every seat is taken.'}{' '}
        Seats that come free go to the wait list in order, and we write to you when it is your turn.
      </p>
    )}
    <Form action={href(paths.offering(offering.code))} hidden={{ formKey: newFormKey() }} {...state}>
      <PersonFields address="own" questions={offering.details.questions} />
      <Button>{waits ? 'Join the wait list' : 'Register'}</Button>
    </Form>
    <p>
      <a href={href(paths.groupForm(offering.code))}>Book for someone else, or for several people</a>
    </p>
  </Card>
);

export function serveOfferingPage(site: Site): void {
  const { app, provider } = site;

  function showForm(c: Context, run: CourseRun, refusal?: Refusal, values?: Typed) {
    const again = refusal?.code === 'already-registered';
    const errors = again ? { email: ALREADY_REGISTERED } : refusal && explain(refusal);
    return showOffering(site, c, run, {
      title: `Register for ${run.course.details.title}`,
      form: (prospect) => (
        <RegistrationForm offering={run.offering} waits={prospect === 'wait-list'} state={{ values, errors }} />
      ),
      refusal,
      outcome: again ? ALREADY_REGISTERED : undefined,
    });
  }

  app.get(paths.offering(':code'), async (c) => showForm(c, await readPublishedRun(site, c)));

  app.post(paths.offering(':code'), async (c) => {
    const values = await readForm(c);
    const { offering } = await readPublishedRun(site, c);
    try {
      return c.redirect(await applyByForm(site, c, offering, values), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      // Read again, because the last place may have gone while this request was being decided.
      return showForm(c, await readPublishedRun(site, c), error, values);
    }
  });

  // It knows nothing of the form before it, so it cannot tell who is registered.
  app.get(paths.checkMail(':code'), async (c) => {
    const { course, offering } = await readPublishedRun(site, c);
    return show(
      site,
      c,
      { title: 'Check your mail', width: 'narrow' },
      <>
        <PageHeading
          title="Check your mail"
          lead="We are sending a link to the address you gave. Open it soon and confirm: we keep your place only until the time that the mail names."
        />
        <Card title={course.details.title}>
          <Facts items={whenAndWhere(offering)} />
        </Card>
        <p>If you had already registered for this date, your registration stands and its link is in your mail.</p>
        <p>
          If nothing arrives in a few minutes, look in your spam folder or write to {contactAddress(provider)}. If you
          mistyped the address, <a href={href(paths.offering(offering.code))}>fill in the form again</a>.
        </p>
      </>,
    );
  });
}
