import type { Context } from 'hono';
import type { FC } from 'hono/jsx';
import { formPath } from '../../../shared/booking/form-paths.ts';
import type { Typed } from '../../../shared/booking/posted-application.ts';
import type { CourseRun } from '../../../shared/booking/situation.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { codeInPath } from '../catalog/course-page.tsx';
import { contactAddress, paths, readForm, type Site, show } from '../frame/site.tsx';
import { organisationOf, sayOf, useSay } from '../frame/visitor.ts';
import { OrderFields } from '../payments/order-fields.tsx';
import { withQuote } from '../payments/quote.tsx';
import { applyByForm } from './application.ts';
import { ApplicationForm, type Filling, TermsField } from './application-form.tsx';
import { explain } from './form-errors.ts';
import { whenAndWhere } from './offering-facts.tsx';
import { readPublishedRun, showOffering } from './offering-frame.tsx';
import { PersonFields } from './person-fields.tsx';
import { ownText, weave } from './weave.tsx';

const RegistrationForm: FC<Filling> = (filling) => {
  const say = useSay();
  const { offering, waits } = filling;
  const { price, questions } = offering.details;
  const book = price ? 'pay.form.book' : 'booking.form.register';
  return (
    <Card title={say(waits ? 'booking.form.wait' : 'booking.form.heading')}>
      {waits && <p>{say('booking.form.full', { count: offering.waiting })}</p>}
      <ApplicationForm {...filling} action={href(formPath(offering.code))}>
        <PersonFields address="own" questions={questions} />
        <OrderFields price={price} waits={waits} />
        <TermsField />
        <Button>{say(waits ? 'booking.form.wait' : book)}</Button>
      </ApplicationForm>
      <p>
        <a href={href(paths.groupForm(offering.code))}>{say('booking.form.for-others')}</a>
      </p>
    </Card>
  );
};

export function serveOfferingPage(site: Site): void {
  const { app, store, provider } = site;

  async function showForm(c: Context, run: CourseRun, refused?: Refusal, values: Typed = {}) {
    const { quote, refusal } = await withQuote(store, run.offering, values, refused);
    const say = sayOf(c);
    const again = refusal?.code === 'already-registered' ? say('booking.refused.already-registered') : undefined;
    const errors = again ? { email: again } : refusal && explain(say, refusal, values, run.offering, store.now());
    return showOffering(site, c, run, {
      title: say('booking.form.title', { course: run.course.details.title }),
      form: (filling) => <RegistrationForm {...filling} values={values} errors={errors} quote={quote} />,
      refusal,
      outcome: again,
    });
  }

  app.get(paths.offering(':code'), async (c) => showForm(c, await readPublishedRun(site, c)));

  // The `register` function has this path wherever a gateway stands in front, and passes on the same way.
  app.post(formPath(':code'), (c) => c.redirect(href(paths.offering(codeInPath(c))), 307));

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
    const say = sayOf(c);
    const title = say('booking.check-mail.title');
    const contact = contactAddress(provider, organisationOf(c));
    const link = <a href={href(paths.offering(offering.code))}>{say('booking.check-mail.again')}</a>;
    return show(
      site,
      c,
      { title, width: 'narrow' },
      <>
        <PageHeading title={title} lead={say('booking.check-mail.lead')} />
        <Card title={ownText(course.details.title)}>
          <Facts items={whenAndWhere(say, offering)} />
        </Card>
        <p>{say('booking.check-mail.registered')}</p>
        <p>{weave((slot) => say('booking.check-mail.nothing', { contact: slot(contact), link: slot(link) }))}</p>
      </>,
    );
  });
}
