import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { flowOf } from '../../../cli/flow/graph.ts';
import { problemsOf } from '../../../cli/flow/validate.ts';
import { STRIPE_EVENTS } from '../../../shared/payments/cards.ts';
import { idleUsage } from '../../bench/bill/idle.ts';
import { priceOf } from '../../bench/bill/prices.ts';
import { PINNED, statefulIn } from '../../released/logical-ids.ts';
import { resourcesOf, synthesized } from './synthesized.ts';

const off = synthesized([], { dashboard: false });
const invoices = synthesized([], { payments: { keepInvoicesYears: 7 } });
const cards = synthesized([], { stage: 'main', payments: { cards: true }, nag: true });

const variable = (stacks, name) =>
  Object.fromEntries(
    resourcesOf(stacks, 'Lambda::Function')
      .map(({ Environment: { Variables } }) => [Variables.POWERTOOLS_SERVICE_NAME, Variables[name]])
      .filter(([, value]) => value !== undefined),
  );

test('without the setting there is nothing of payments, and invoices alone have nothing of Stripe', () => {
  expect(JSON.stringify(off)).not.toMatch(/-payments|PAYMENTS|stripe-keys/);
  expect(JSON.stringify(invoices)).not.toMatch(/stripe-keys/);
  expect(variable(invoices, 'PAYMENTS')).toEqual({ payments: 'invoices', public: 'invoices', staff: 'invoices' });
  expect(variable(invoices, 'INVOICE_YEARS')).toEqual({ payments: '7', public: '7', staff: '7' });
});

test('with every option off, an idle month costs at most $6 at list prices', () => {
  const amounts = Object.entries(idleUsage(off)).map(([item, used]) => priceOf(item, used));
  expect(amounts.reduce((total, amount) => total + amount)).toBeLessThanOrEqual(6);
});

test('with payments, the idle bill has the figure that the sweep reports every hour', () => {
  expect(idleUsage(off)['Custom metric-months']).toBeCloseTo(1 / 6);
  expect(idleUsage(invoices)['Custom metric-months']).toBeCloseTo(1 + 1 / 6);
});

test('the queues and the secret keep their logical ids', () => {
  expect(PINNED).toEqual(expect.arrayContaining(statefulIn(cards)));
});

test('only the functions that call Stripe may read its keys', () => {
  const readers = resourcesOf(cards, 'IAM::Policy').filter((policy) => JSON.stringify(policy).includes('stripe-keys'));
  expect(readers.map(({ id }) => /^Payments|^Public|^Staff/.exec(id)?.[0]).sort()).toEqual(['Payments', 'Public']);
});

test('the flow of messages is sound', () => expect(problemsOf(flowOf(cards))).toEqual([]));

test('no export depends on the setting, because one that is in use could not be removed', () => {
  const exportsOf = (stacks) => stacks.flatMap(({ template }) => Object.keys(template.Outputs ?? {})).sort();
  expect(exportsOf(cards)).toEqual(exportsOf(off));
});

test('the alarm watches what the sweep measures and has its runbook entry, and the manual lists the events', () => {
  expect(resourcesOf(cards, 'CloudWatch::Alarm')).toContainEqual(
    expect.objectContaining({
      AlarmName: 'course-manager-main-payments-need-a-person',
      MetricName: 'PaymentsNeedingAPerson',
      Dimensions: [{ Name: 'service', Value: 'payments' }],
    }),
  );
  expect(readFileSync('docs/runbook.md', 'utf8')).toContain('\n### payments-need-a-person\n');
  expect(readFileSync('docs/stripe.md', 'utf8')).toContain(STRIPE_EVENTS.join('\n   '));
});
