import type { Context } from 'hono';
import type { FC } from 'hono/jsx';
import type { Typed } from '../../../shared/booking/posted-application.ts';
import { MAX_GROUP } from '../../../shared/booking/rules/registration.ts';
import type { CourseRun } from '../../../shared/booking/situation.ts';
import { hasRoomInLine } from '../../../shared/catalog/rules/offering.ts';
import { amountAt } from '../../../shared/catalog/rules/price.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { Actions, Button } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { Checkbox, Fieldset, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { paths, readForm, type Site } from '../frame/site.tsx';
import { sayOf, useSay } from '../frame/visitor.ts';
import { OrderFields } from '../payments/order-fields.tsx';
import { withQuote } from '../payments/quote.tsx';
import { ApplicationForm, type Filling, TermsField } from './application-form.tsx';
import { type Errors, explain, fieldErrors, TEXTS } from './form-errors.ts';
import { bookByForm, peopleIn } from './group-application.ts';
import { readPublishedRun, showOffering } from './offering-frame.tsx';
import { PersonFields } from './person-fields.tsx';

const SEVERAL = 5;
const ADDED = new Map([
  ['one', 1],
  ['several', SEVERAL],
]);

function errorsOf(say: Say, refusal: Refusal, { offering, now, values = {} }: Filling): Errors {
  const { code, errors } = refusal;
  if (code === 'already-registered')
    return errors.length > 0 ? fieldErrors(say, errors, values) : { '': say('booking.refused.one-registered') };
  if (code === 'not-enough-seats' && hasRoomInLine(offering)) return { split: say('booking.refused.some-must-wait') };
  if (code === 'not-enough-seats' || code === 'waitlist-full') return { '': say('booking.refused.no-room') };
  return explain(say, refusal, values, offering, now);
}

const GroupForm: FC<Filling & { refusal?: Refusal }> = ({ refusal, ...filling }) => {
  const say = useSay();
  const { offering, now, waits, values = {} } = filling;
  const { price } = offering.details;
  const errors = refusal && errorsOf(say, refusal, filling);
  const people = peopleIn(values, ADDED.get(values.add ?? ''));
  const firstAdded = peopleIn(values).length + 1;
  return (
    <Card title={say('booking.group.heading')}>
      <p>{say('booking.group.lead')}</p>
      <ApplicationForm
        {...filling}
        action={href(paths.groupForm(offering.code))}
        hidden={{ people: String(people.length) }}
        errors={errors}
      >
        <Fieldset legend={say('booking.group.about-you')}>
          <TextField
            name="name"
            label={say('booking.group.your-name')}
            autocomplete="name"
            maxlength={TEXTS.name.max}
          />
          <TextField
            name="email"
            label={say('booking.group.your-email')}
            hint={say('booking.group.coming-too')}
            type="email"
            autocomplete="email"
            spellcheck={false}
          />
        </Fieldset>
        {people.map((person) => (
          <div class="person">
            <Fieldset legend={say('booking.group.person', { number: person })}>
              <PersonFields
                address="optional"
                questions={offering.details.questions}
                suffix={`.${person}`}
                autofocus={person === firstAdded}
              />
            </Fieldset>
          </div>
        ))}
        {people.length < MAX_GROUP && (
          <Actions>
            <Button kind="quiet" name="add" value="one">
              {say('booking.group.add', { count: 1 })}
            </Button>
            {people.length + SEVERAL <= MAX_GROUP && (
              <Button kind="quiet" name="add" value="several">
                {say('booking.group.add', { count: SEVERAL })}
              </Button>
            )}
          </Actions>
        )}
        <p class="hint">{say('booking.group.limit', { max: MAX_GROUP })}</p>
        {(waits || errors?.split || values.split) && (
          <Checkbox name="split" label={say('booking.group.split')} hint={say('booking.group.split-hint')} />
        )}
        {price && (
          <p>{say('pay.form.each', { amount: formatMoney(amountAt(price, now), price.currency, say.locale) })}</p>
        )}
        <OrderFields price={price} waits={waits} />
        <TermsField />
        <Button>{say(price ? 'pay.form.book' : 'booking.group.book')}</Button>
      </ApplicationForm>
    </Card>
  );
};

export function serveGroupForm(site: Site): void {
  const { app } = site;

  async function showForm(c: Context, run: CourseRun, values: Typed = {}, refused?: Refusal) {
    const { quote, refusal } = await withQuote(site.store, run.offering, values, refused);
    return showOffering(site, c, run, {
      title: sayOf(c)('booking.group.title', { course: run.course.details.title }),
      form: (filling) => <GroupForm {...filling} values={values} refusal={refusal} quote={quote} />,
      refusal,
    });
  }

  app.get(paths.groupForm(':code'), async (c) => showForm(c, await readPublishedRun(site, c)));

  app.post(paths.groupForm(':code'), async (c) => {
    const values = await readForm(c, MAX_GROUP);
    const run = await readPublishedRun(site, c);
    if (values.add !== undefined) return showForm(c, run, values);
    try {
      return c.redirect(await bookByForm(site, c, run.offering, values), 303);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return showForm(c, await readPublishedRun(site, c), values, error);
    }
  });
}
