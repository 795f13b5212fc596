import type { FC } from 'hono/jsx';
import type { Discount } from '../../../shared/booking/rules/discount.ts';
import { getCourseRoute } from '../../../shared/catalog/routes.ts';
import {
  deleteDiscountRoute,
  getDiscountRoute,
  listDiscountsRoute,
  putDiscountRoute,
} from '../../../shared/payments/routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import { invalidFields } from '../../../shared/platform/values/refusal.ts';
import { officeZone } from '../catalog/calendar.ts';
import { clockValues, FormReader } from '../catalog/clock-fields.ts';
import { WallClock } from '../catalog/schedule-fields.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { type FormPage, serveForm } from '../frame/form-page.tsx';
import { Pager, Unseen } from '../frame/parts.tsx';
import { at } from '../frame/paths.ts';
import { filled } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { AmountField, amountText, readAmount, readPercent } from './amounts.tsx';
import { DISCOUNTS, MONEY } from './areas.ts';

const NEW = `${MONEY.path}/new-code`;
const LABELS = {
  code: 'Code',
  percent: 'Percent off',
  amount: 'Or an amount off',
  currency: 'Currency',
  uses: 'Limit',
  course: 'Only for this course',
  until: 'Good until',
};

const codeAt = (code: string, rest = ''): string => at(`${DISCOUNTS.path}/${encodeURIComponent(code)}${rest}`);

function worthOf({ percent, amount = 0, currency }: Discount): string {
  if (percent !== undefined) return `${percent}%`;
  return currency ? formatMoney(amount, currency) : `${amount} in the price’s smallest unit`;
}

const Fields: FC<{ isNew: boolean; zone: string }> = ({ isNew, zone }) => (
  <>
    {isNew && <TextField name="code" label={LABELS.code} hint="What students type. Letter case is ignored." />}
    <TextField name="percent" label={LABELS.percent} inputmode="decimal" required={false} />
    <div class="columns">
      <AmountField name="amount" label={LABELS.amount} hint="For each student." optional />
      <TextField name="currency" label={LABELS.currency} hint="Needed for an amount, such as EUR." optional />
    </div>
    <TextField name="uses" label={LABELS.uses} hint="For how many students in all." inputmode="numeric" optional />
    <TextField name="course" label={LABELS.course} hint="The course’s code." optional />
    <WallClock name="until" label={LABELS.until} hint={`By the clocks of ${zone}.`} />
  </>
);

async function codeForm(visit: Visit, saved?: Discount): Promise<FormPage> {
  const zone = (await officeZone(visit.api)) ?? 'UTC';
  return {
    title: saved ? `Discount code ${saved.code}` : 'New discount code',
    trail: [areaLink(DISCOUNTS)],
    lead: saved && 'Whoever has used it keeps the discount that they got.',
    labels: LABELS,
    values: saved && {
      percent: saved.percent?.toString(),
      amount: amountText(saved.amount, saved.currency ?? ''),
      currency: saved.currency,
      uses: saved.uses?.toString(),
      course: saved.course,
      ...clockValues('until', saved.until, zone),
    },
    content: <Fields isNew={!saved} zone={zone} />,
    button: saved ? 'Save' : 'Create code',
    async submit(typed) {
      const form = new FormReader(typed, zone);
      const params = { code: saved?.code ?? filled(typed.code) ?? '' };
      const [currency, course] = [filled(typed.currency)?.toUpperCase(), filled(typed.course)];
      const body = {
        percent: readPercent(form, 'percent'),
        amount: readAmount(form, 'amount', currency ?? ''),
        uses: form.count('uses'),
        until: filled(typed.until) && form.time('until', saved?.until),
        ...{ currency, course },
      };
      if (filled(typed.amount) && !currency) form.object('currency', 'Is needed for an amount');
      if (course && !(await visit.api.find(getCourseRoute, { params: { code: course } })))
        form.object('course', 'No course has this code');
      if (!saved && (await visit.api.find(getDiscountRoute, { params }))) form.object('code', 'Is already in use');
      if (form.errors.length > 0) throw invalidFields(form.errors);
      await visit.api.call(putDiscountRoute, { params, body });
      return visit.goTo(at(DISCOUNTS.path), `The code ${params.code} is saved.`);
    },
  };
}

export function serveDiscountPages(pages: Pages): void {
  const open = (visit: Visit): Promise<Discount> =>
    visit.api.call(getDiscountRoute, { params: { code: visit.param('code') } });

  pages.get(DISCOUNTS.path, async (visit) => {
    const { items, next } = await visit.api.call(listDiscountsRoute, { query: { cursor: visit.query.cursor } });
    const zone = await officeZone(visit.api);
    const isOver = ({ until, uses, used }: Discount): boolean =>
      (until !== undefined && until <= new Date().toISOString()) || (uses !== undefined && used >= uses);
    return visit.show(
      DISCOUNTS.label,
      <>
        <PageHeading title={DISCOUNTS.label} actions={<LinkButton href={at(NEW)}>New code</LinkButton>} />
        <Table
          caption={DISCOUNTS.label}
          empty="There is no discount code yet"
          rows={items}
          columns={[
            {
              label: 'Code',
              cell: (discount) => (
                <>
                  <a href={codeAt(discount.code)}>{discount.code}</a> {isOver(discount) && <Badge>Run out</Badge>}
                </>
              ),
            },
            { label: 'Takes off', cell: worthOf },
            { label: 'Course', cell: ({ course }) => course ?? 'Any' },
            { label: 'Good until', cell: ({ until }) => (until ? <Time at={until} zone={zone} /> : 'No end') },
            { label: 'Used', cell: ({ used, uses }) => (uses === undefined ? 'No limit' : `${used} of ${uses}`) },
            {
              label: 'Actions',
              kind: 'actions',
              cell: ({ code }) => (
                <LinkButton kind="quiet" small href={codeAt(code, '/remove')}>
                  Remove<Unseen>{code}</Unseen>
                </LinkButton>
              ),
            },
          ]}
        />
        <Pager visit={visit} next={next} />
      </>,
    );
  });

  serveForm(pages, NEW, (visit) => codeForm(visit));
  serveForm(pages, `${DISCOUNTS.path}/:code`, async (visit) => codeForm(visit, await open(visit)));
  serveForm(pages, `${DISCOUNTS.path}/:code/remove`, async (visit) => {
    const { code } = await open(visit);
    return {
      title: `Remove the code ${code}?`,
      trail: [areaLink(DISCOUNTS)],
      content: <p>Nobody can use it any more. Whoever has used it keeps the discount.</p>,
      button: 'Remove code',
      destroys: true,
      async submit() {
        await visit.api.call(deleteDiscountRoute, { params: { code } });
        return visit.goTo(at(DISCOUNTS.path), 'The code is removed.');
      },
    };
  });
}
