import type { Context } from 'hono';
import type { FC } from 'hono/jsx';
import { MAX_GROUP } from '../../../shared/booking/rules/registration.ts';
import type { CourseRun } from '../../../shared/booking/situation.ts';
import { hasRoomInLine, type Offering } from '../../../shared/catalog/rules/offering.ts';
import { Actions, Button } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { Checkbox, Fieldset, Form, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { paths, readForm, type Site } from '../frame/site.tsx';
import { explain, newFormKey } from './application.ts';
import { bookByForm, peopleIn } from './group-application.ts';
import { readPublishedRun, showOffering } from './offering-frame.tsx';
import { byField, PersonFields, type Typed } from './person-fields.tsx';

const SEVERAL = 5;
const ADDED = new Map([
  ['one', 1],
  ['several', SEVERAL],
]);

function errorsOf(refusal: Refusal, offering: Offering): Record<string, string> {
  if (refusal.code === 'already-registered')
    return refusal.errors.length > 0 ? byField(refusal.errors) : { '': 'One of these people is already registered.' };
  if (refusal.code === 'not-enough-seats' && hasRoomInLine(offering))
    return {
      split:
        'There are not enough seats for everyone, so nobody is booked yet. Book fewer people, or let the rest wait.',
    };
  if (refusal.code === 'not-enough-seats' || refusal.code === 'waitlist-full')
    return {
      '': 'There is not enough room for everyone, so nobody is booked yet. Book fewer people, or choose another date.',
    };
  return explain(refusal);
}

interface GroupFormProps {
  offering: Offering;
  values: Typed;
  refusal?: Refusal;
  isFull: boolean;
}

const GroupForm: FC<GroupFormProps> = ({ offering, values, refusal, isFull }) => {
  const errors = refusal && errorsOf(refusal, offering);
  const people = peopleIn(values, ADDED.get(values.add ?? ''));
  const firstAdded = peopleIn(values).length + 1;
  return (
    <Card title="Book for other people">
      <p>Each person gets their own seat and certificate. You get one mail about everyone.</p>
      <Form
        action={href(paths.groupForm(offering.code))}
        hidden={{ formKey: newFormKey(), people: String(people.length) }}
        values={values}
        errors={errors}
      >
        <Fieldset legend="About you">
          <TextField name="name" label="Your name" autocomplete="name" maxlength={200} />
          <TextField
            name="email"
            label="Your email address"
            hint="If you are coming too, also enter yourself below, with this address"
            type="email"
            autocomplete="email"
            spellcheck={false}
          />
        </Fieldset>
        {people.map((person) => (
          <div class="person">
            <Fieldset legend={`Person ${person}`}>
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
              Add a person
            </Button>
            {people.length + SEVERAL <= MAX_GROUP && (
              <Button kind="quiet" name="add" value="several">
                Add {SEVERAL} people
              </Button>
            )}
          </Actions>
        )}
        <p class="hint">One booking takes up to {MAX_GROUP} people. To leave someone out, empty their fields.</p>
        {(isFull || errors?.split || values.split) && (
          <Checkbox
            name="split"
            label="Put those without a seat on the wait list"
            hint="Free seats go to the people above, in their order."
          />
        )}
        <Button>Book these people</Button>
      </Form>
    </Card>
  );
};

export function serveGroupForm(site: Site): void {
  const { app } = site;

  const showForm = (c: Context, run: CourseRun, values: Typed = {}, refusal?: Refusal) =>
    showOffering(site, c, run, {
      title: `Book ${run.course.details.title} for other people`,
      form: (prospect) => (
        <GroupForm offering={run.offering} values={values} refusal={refusal} isFull={prospect === 'wait-list'} />
      ),
      refusal,
    });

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
