import {
  callOffRoute,
  listCoursesRoute,
  listOfferingsRoute,
  type Preconditions,
  putOfferingRoute,
} from '../../../shared/catalog/routes.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { TextArea, TextField } from '../../../shared/platform/pages/forms.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { invalidFields, Refusal } from '../../../shared/platform/values/refusal.ts';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { offeringAt } from '../frame/paths.ts';
import { filled, type Typed } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { OFFERINGS } from './areas.ts';
import { OFFERING_LABELS, OfferingFields } from './offering-fields.tsx';
import { OfferingLead, openOffering } from './offering-heading.tsx';
import { detailsIn, settingValues, timeValues } from './offering-values.ts';
import { unchangedSince, underNewCode } from './preconditions.ts';
import { fieldInForm } from './question-slots.ts';

async function fieldsFor(visit: Visit, values: Typed) {
  const { items, next } = await visit.api.call(listCoursesRoute, { query: { limit: 300 } });
  return <OfferingFields values={visit.isPost ? visit.typed : values} courses={next ? undefined : items} />;
}

async function save(visit: Visit, code: string, headers: Preconditions, saved?: OfferingView): Promise<OfferingView> {
  const body = detailsIn(visit.typed, saved);
  try {
    return await visit.api.call(putOfferingRoute, { params: { code }, headers, body });
  } catch (error) {
    if (!(error instanceof Refusal) || error.errors.length === 0) throw error;
    throw invalidFields(
      error.errors.map(({ field, message }) => ({
        field: fieldInForm(field, visit.typed),
        message: message.replace('after startsAt', 'after the start'),
      })),
    );
  }
}

/** A new offering starts as a copy if one was named, and otherwise in the time zone of the next one to run. */
async function startingValues(visit: Visit): Promise<Typed> {
  const { like, course } = visit.query;
  if (like) return settingValues((await openOffering(visit, like)).offering);
  const { items } = await visit.api.call(listOfferingsRoute, { query: { from: new Date().toISOString(), limit: 1 } });
  return { ...settingValues(), course, timeZone: items[0]?.timeZone };
}

export function serveOfferingForms(pages: Pages): void {
  serveForm(pages, '/new-offering', async (visit) => {
    const values = await startingValues(visit);
    return {
      title: 'New offering',
      trail: [areaLink(OFFERINGS)],
      labels: { code: 'Code', ...OFFERING_LABELS },
      values,
      content: (
        <>
          <TextField
            name="code"
            label="Code"
            hint="A short name for this date, such as AID-101-MAY. It cannot be changed later."
          />
          {await fieldsFor(visit, values)}
        </>
      ),
      button: 'Create offering',
      async submit(typed) {
        const { code } = await underNewCode((headers) => save(visit, typed.code?.trim() ?? '', headers));
        return visit.goTo(offeringAt(code), 'The offering is created.');
      },
    };
  });

  serveForm(pages, '/offerings/:code/edit', async (visit) => {
    const { offering, trail } = await openOffering(visit);
    const values = { ...settingValues(offering), ...timeValues(offering) };
    return {
      title: 'Edit offering',
      trail,
      lead: 'If you change the time or the location, every student on the roster and the wait list gets a mail about it.',
      labels: OFFERING_LABELS,
      values,
      version: offering.version,
      content: await fieldsFor(visit, values),
      button: 'Save',
      async submit(typed) {
        await save(visit, offering.code, unchangedSince(typed), offering);
        return visit.goTo(offeringAt(offering.code, '/details'), 'The offering is saved.');
      },
    };
  });

  serveForm(pages, '/offerings/:code/call-off', async (visit) => {
    const open = await openOffering(visit);
    const { code, seats } = open.offering;
    const students = counted(seats.confirmed + seats.waiting + (seats.offered ?? 0), 'student', 'students');
    return {
      title: 'Call this offering off?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      labels: { reason: 'Reason' },
      content: (
        <>
          <p>
            Registration closes at once, and <strong>{students}</strong> will be cancelled and told by mail. This cannot
            be undone.
          </p>
          <TextArea name="reason" label="Reason" hint="Added to the mail." optional rows={3} />
        </>
      ),
      button: 'Call off and tell everyone',
      destroys: true,
      async submit({ reason }) {
        await visit.api.call(callOffRoute, { params: { code }, body: { reason: filled(reason) } });
        return visit.goTo(offeringAt(code), 'The offering is called off. Its students are being told.');
      },
    };
  });
}
