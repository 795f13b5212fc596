/** Staff write to an offering's students, or invite them to another date. */
import type { Child } from 'hono/jsx';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { announceRoute } from '../../../shared/desk/roster-routes.ts';
import { SelectField, TextArea, TextField } from '../../../shared/platform/pages/forms.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { newSecret } from '../../../shared/platform/values/ids.ts';
import { invalidFields } from '../../../shared/platform/values/refusal.ts';
import { OfferingLead, type OpenOffering, openOffering } from '../catalog/offering-heading.tsx';
import type { Pages } from '../frame/desk.tsx';
import { type FormPage, serveForm } from '../frame/form-page.tsx';
import { at, offeringAt } from '../frame/paths.ts';
import { filled, type Typed } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { figure } from '../frame/wording.ts';
import { once } from './form-parts.tsx';
import { dateChoice, otherDates } from './other-offerings.ts';

function audiencesOf({ status, seats }: OfferingView): { value: string; label: string }[] {
  if (status === 'cancelled') {
    return [
      { value: 'all', label: 'Everyone who was on it' },
      { value: 'confirmed', label: 'Those who had a seat' },
      { value: 'waiting', label: 'Those who were waiting' },
    ];
  }
  const offered = seats.offered ? ', and those who have been offered a seat' : '';
  return [
    { value: 'confirmed', label: `Students with a seat (${figure(seats.confirmed)})` },
    { value: 'waiting', label: `Students who are waiting (${figure(seats.waiting)})${offered}` },
    { value: 'all', label: 'Both' },
  ];
}

function messageForm(visit: Visit, open: OpenOffering, first?: Child): FormPage {
  const { code } = open.offering;
  return {
    title: 'Write to students',
    trail: open.trail,
    lead: <OfferingLead {...open} />,
    hidden: { showing: newSecret('') },
    labels: { invitation: 'New date', audience: 'To', subject: 'Subject', body: 'Message' },
    content: (
      <>
        {first}
        <SelectField
          name="audience"
          label="To"
          hint="Students without an email address, or who have not yet confirmed theirs, get no mail."
          options={audiencesOf(open.offering)}
        />
        <TextField name="subject" label="Subject" />
        <TextArea
          name="body"
          label="Message"
          hint="Each gets a mail of their own, which greets them by name and has the course’s details below your text."
          rows={10}
        />
      </>
    ),
    button: 'Send',
    async submit(typed) {
      const { audience, subject, body, invitation } = typed;
      await visit.api.call(announceRoute, {
        params: { code },
        headers: once(typed),
        body: { audience, subject, body, invitation },
      });
      return visit.goTo(offeringAt(code), `Your ${invitation ? 'invitation' : 'message'} is on its way.`);
    },
  };
}

export function serveMessageForms(pages: Pages): void {
  serveForm(pages, '/offerings/:code/announce', async (visit) => messageForm(visit, await openOffering(visit)));

  serveForm(pages, '/offerings/:code/invite', async (visit) => {
    const open = await openOffering(visit);
    const { offering, title } = open;
    const dates = (await otherDates(visit, offering)).filter(
      ({ draft, closesAt, startsAt }) => !draft && new Date().toISOString() < (closesAt ?? startsAt),
    );
    const form = messageForm(
      visit,
      open,
      dates.length > 0 ? (
        <SelectField
          name="invitation"
          label="New date"
          hint="The mail links to it. No seat is kept: they book for themselves."
          options={dates.map(dateChoice)}
        />
      ) : (
        <Notice tone="warning">
          This course has no other date that can be booked.{' '}
          <a href={at('/new-offering', { course: offering.course })}>Add one</a> first.
        </Notice>
      ),
    );
    return {
      ...form,
      title: 'Invite to another date',
      values: {
        audience: offering.status === 'cancelled' ? 'all' : 'waiting',
        subject: 'Another date',
        body: `We are holding ${title} on another date, and would be glad to see you there.`,
      },
      button: 'Send invitation',
      async submit(typed: Typed) {
        if (!filled(typed.invitation))
          throw invalidFields([{ field: '', message: 'There is no date to invite them to.' }]);
        return form.submit(typed);
      },
    };
  });
}
