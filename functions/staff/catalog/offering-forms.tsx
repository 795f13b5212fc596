import {
  callOffRoute,
  getOfferingRoute,
  listCoursesRoute,
  listOfferingsRoute,
  type Preconditions,
  putOfferingRoute,
} from '../../../shared/catalog/routes.ts';
import type { CourseView } from '../../../shared/catalog/rules/course.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import type { Price } from '../../../shared/catalog/rules/price.ts';
import type { Payments } from '../../../shared/platform/deployment/payments.ts';
import { TextArea } from '../../../shared/platform/pages/forms.tsx';
import { wallClockOf } from '../../../shared/platform/time/wall-clock.ts';
import { counted } from '../../../shared/platform/values/counted.ts';
import type { Instant } from '../../../shared/platform/values/fields.ts';
import { invalidFields, Refusal } from '../../../shared/platform/values/refusal.ts';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { at, offeringAt } from '../frame/paths.ts';
import { filled } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { OFFERINGS } from './areas.ts';
import { officeZone } from './calendar.ts';
import { OFFERING_LABELS, OfferingFields, offeringLists } from './offering-fields.tsx';
import { OfferingLead, openOffering, studentsOn } from './offering-heading.tsx';
import { detailsIn, newValues, savedValues } from './offering-values.ts';
import { unchangedSince, underNewCode } from './preconditions.ts';
import { fieldInForm } from './question-slots.ts';
import { trainerLabels, trainersToChoose } from './trainer-fields.tsx';

async function coursesOf(visit: Visit): Promise<CourseView[] | undefined> {
  const { items, next } = await visit.api.call(listCoursesRoute, { query: { limit: 300 } });
  return next ? undefined : items;
}

async function save(visit: Visit, code: string, headers: Preconditions, body: object): Promise<OfferingView> {
  try {
    return await visit.api.call(putOfferingRoute, { params: { code }, headers, body });
  } catch (error) {
    if (!(error instanceof Refusal) || error.errors.length === 0) throw error;
    throw invalidFields(
      error.errors.map(({ field, message }) => ({ field: fieldInForm(field, visit.typed), message })),
    );
  }
}

/** A provider mostly has one currency and one tax rate. */
async function usualTerms(visit: Visit): Promise<Partial<Price> | undefined> {
  const { items } = await visit.api.call(listOfferingsRoute, { query: { from: new Date().toISOString(), limit: 30 } });
  const price = items.find((offering) => offering.price)?.price;
  return price && { currency: price.currency, taxPercent: price.taxPercent, methods: price.methods };
}

const CODE_STEM = 24;

/** Such as AID-101-2031-05-06, with a number after it if the course already has that day. */
async function freeCode(visit: Visit, startsAt: Instant): Promise<string> {
  const { course = '', timeZone = 'UTC' } = visit.typed;
  const stem = `${course.trim().slice(0, CODE_STEM)}-${wallClockOf(startsAt, timeZone).slice(0, 10)}`;
  let code = stem;
  for (let count = 2; await visit.api.find(getOfferingRoute, { params: { code } }); count += 1)
    code = `${stem}-${count}`;
  return code;
}

function whoHearsOfEdit({ endsAt }: OfferingView): string {
  return endsAt <= new Date().toISOString()
    ? 'This offering is over. Editing it mails nobody, unless you move it into the future.'
    : 'If you change the time or the location, every student on the roster and the wait list gets a mail about it.';
}

export function serveOfferingForms(pages: Pages, payments: Payments): void {
  serveForm(pages, '/new-offering', async (visit) => {
    const { like, course } = visit.query;
    const copied = like ? (await openOffering(visit, like)).offering : undefined;
    const courses = await coursesOf(visit);
    const trainers = await trainersToChoose(visit.api, copied?.trainers);
    const price = payments === 'off' ? undefined : (copied?.price ?? (await usualTerms(visit)));
    const onlyCourse = courses?.length === 1 ? courses[0]?.code : undefined;
    return {
      title: 'New offering',
      trail: [areaLink(OFFERINGS)],
      lead: copied ? (
        `A copy of ${copied.code}, without its dates, deadlines and students.`
      ) : (
        <>
          A date on which one of your courses runs. For a new subject, <a href={at('/new-course')}>create a course</a>{' '}
          first.
        </>
      ),
      labels: { code: 'Code', ...OFFERING_LABELS },
      values: newValues(copied ?? { course: course ?? onlyCourse, timeZone: await officeZone(visit.api) }, price),
      content: <OfferingFields courses={courses} trainers={trainers} payments={payments} copied={copied} />,
      button: 'Create offering',
      async submit(typed) {
        const details = detailsIn(typed, { copied });
        const wanted = filled(typed.code) ?? (await freeCode(visit, details.startsAt));
        const { code } = await underNewCode((headers) => save(visit, wanted, headers, details));
        return visit.goTo(offeringAt(code), 'The offering is created.');
      },
    };
  });

  serveForm(pages, '/offerings/:code/edit', async (visit) => {
    const { offering: saved, trail } = await openOffering(visit);
    const trainers = await trainersToChoose(visit.api, saved.trainers);
    const fields = { courses: await coursesOf(visit), trainers, payments, saved };
    return {
      title: 'Edit offering',
      trail,
      lead: whoHearsOfEdit(saved),
      labels: { ...OFFERING_LABELS, ...trainerLabels(trainers) },
      lists: offeringLists(fields),
      values: savedValues(saved),
      version: saved.version,
      content: <OfferingFields {...fields} />,
      button: 'Save',
      async submit(typed) {
        await save(visit, saved.code, unchangedSince(typed), detailsIn(typed, { saved }));
        return visit.goTo(offeringAt(saved.code, '/details'), 'The offering is saved.');
      },
    };
  });

  serveForm(pages, '/offerings/:code/publish', async (visit) => {
    const open = await openOffering(visit);
    const { offering } = open;
    return {
      title: 'Publish this offering?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      content: <p>It appears in the catalog, and partners are told. Registration opens as its deadlines say.</p>,
      button: 'Publish',
      async submit() {
        const unchanged = unchangedSince({ version: String(offering.version) });
        await save(visit, offering.code, unchanged, { ...offering, draft: null });
        return visit.goTo(offeringAt(offering.code), 'The offering is published.');
      },
    };
  });

  serveForm(pages, '/offerings/:code/call-off', async (visit) => {
    const open = await openOffering(visit);
    const { code } = open.offering;
    const students = counted(studentsOn(open.offering), 'student', 'students');
    return {
      title: 'Call this offering off?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      labels: { reason: 'Reason' },
      content: (
        <>
          <p>
            Registration closes at once. This offering has <strong>{students}</strong>.
          </p>
          <ul>
            <li>Everyone is cancelled and told by mail, except those who are marked as completed.</li>
            <li>If someone has no email address, tell them yourself.</li>
            <li>The list of students stays, so you can invite them to another date.</li>
            <li>This cannot be undone.</li>
          </ul>
          {open.offering.price && (
            <p>
              Everyone on it is refunded in full, with no fee, and gets a credit note for their invoice. Card payments
              go back by themselves. Transfers are listed under Money, for you to pay back.
            </p>
          )}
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
