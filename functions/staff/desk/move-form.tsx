import { moveRoute } from '../../../shared/booking/routes.ts';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { SelectField, TextField } from '../../../shared/platform/pages/forms.tsx';
import { foldCode } from '../../../shared/platform/values/fields.ts';
import { invalidFields, Refusal, type RefusalCode } from '../../../shared/platform/values/refusal.ts';
import { OfferingLead } from '../catalog/offering-heading.tsx';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { filled } from '../frame/posted-form.ts';
import { moneyAfterMove, priceChange, whatAMoveCosts } from '../payments/consequences.tsx';
import { whereTheSeatGoes, whoIsMailed } from './consequences.ts';
import { ReasonField, Sentences } from './form-parts.tsx';
import { openRegistration } from './open-registration.ts';
import { dateChoice, otherDates } from './other-offerings.ts';

const WAYS_ON: Partial<Record<RefusalCode, string>> = {
  'offering-full': 'That offering is full. Choose its wait list, or seat them anyway',
  'waitlist-full': 'That offering and its wait list are full. You can seat them anyway',
  'registration-closed': 'That offering takes no registrations now. Unless it was called off, you can seat them anyway',
};

export function serveMoveForm(pages: Pages): void {
  serveForm(pages, '/students/:number/move', async (visit) => {
    const open = await openRegistration(visit);
    const { registration, offering, params } = open;
    const { name, position } = registration;
    const dates = await otherDates(visit, offering);
    const choices = dates.map((date) => {
      const { value, label } = dateChoice(date);
      return { value, label: label + priceChange(offering, date) };
    });
    const byCode = <TextField name="code" label="Offering code" optional={dates.length > 0} autocomplete="off" />;
    return {
      title: 'Move to another offering',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      labels: { offering: 'New date', code: 'Offering code', otherwise: 'If there is no seat', override: 'Reason' },
      content: (
        <>
          <Sentences
            items={[
              `${name} keeps their confirmation number and link.`,
              position === undefined
                ? `They give up their seat here. ${whereTheSeatGoes(offering)}`
                : `They give up place ${position} on this wait list.`,
              ...whatAMoveCosts(registration),
              whoIsMailed(registration),
            ]}
          />
          {dates.length > 0 ? (
            <>
              <SelectField name="offering" label="New date" options={[{ value: '', label: 'Choose…' }, ...choices]} />
              <Disclosure summary="Move to another course" open={filled(visit.typed.code) !== undefined}>
                {byCode}
              </Disclosure>
            </>
          ) : (
            <>
              <p>This course has no other date. You can enter the code of another course’s offering.</p>
              {byCode}
            </>
          )}
          <SelectField
            name="otherwise"
            label="If there is no seat"
            options={[
              { value: 'stay', label: 'Change nothing' },
              { value: 'wait', label: 'Put them on its wait list' },
              { value: 'seat', label: 'Seat them anyway' },
            ]}
          />
          <div class="when-seated">
            <ReasonField label="Reason for seating them anyway" />
          </div>
        </>
      ),
      button: 'Move student',
      async submit(typed) {
        const field = filled(typed.code) || dates.length === 0 ? 'code' : 'offering';
        const refuse = (message: string, at = field): Refusal => invalidFields([{ field: at, message }]);
        const target = filled(typed[field]);
        if (target === undefined) throw refuse('Say where they are moving to');
        if (field === 'code' && foldCode(target) === foldCode(offering.code)) throw refuse('They are on this one now');
        const override = typed.otherwise === 'seat' ? { reason: typed.override } : undefined;
        const body = { offering: target, wait: typed.otherwise === 'wait', override };
        const moved = await visit.api.call(moveRoute, { params, body }).catch((error: unknown) => {
          if (!(error instanceof Refusal)) throw error;
          if (error.code === 'not-found' || error.errors.some((each) => each.field === 'offering'))
            throw refuse('No offering has this code');
          const wayOn = WAYS_ON[error.code];
          throw wayOn ? refuse(wayOn, 'otherwise') : error;
        });
        const place =
          moved.position === undefined ? 'has a seat on' : `is number ${moved.position} on the wait list of`;
        return visit.goTo(open.back, `The student ${place} ${moved.offering}.${moneyAfterMove(moved)}`);
      },
    };
  });
}
