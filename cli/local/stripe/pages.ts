import { html, raw } from 'hono/html';
import { scaleOf } from '../../../shared/payments/cards.ts';
import { formatMoney } from '../../../shared/platform/values/money.ts';
import type { Books, Sale, StripeEvent } from './books.ts';
import { heldOn } from './sales.ts';

type Html = ReturnType<typeof html>;

const SHOWN = 50;

const styles = `
* { box-sizing: border-box }
body { margin: 0; font: 15px/1.5 system-ui, sans-serif; color: #1f2933; background: #f5f4f0 }
a { color: #14575f }
header { padding: .7rem 1.5rem; background: #fdf0c8; border-bottom: 1px solid #dcdad3 }
main { max-width: 32rem; margin: auto; padding: 1.5rem }
main.wide { max-width: 70rem }
h1 { font-size: 1.5rem }
h2 { margin-top: 2rem; font-size: 1.15rem }
table { width: 100%; border-collapse: collapse; background: #fff; border: 1px solid #dcdad3 }
td, th { padding: .6rem .8rem; text-align: start; border-top: 1px solid #ebe9e3 }
.sum { text-align: end; white-space: nowrap }
form { display: flex; flex-wrap: wrap; gap: .5rem }
.choices { flex-direction: column; margin: 1.5rem 0 }
input, button { font: inherit; padding: .35rem .7rem; border: 1px solid #7b858f; border-radius: 6px; background: #fff }
.choices button { padding: .7rem }
.choices button:first-child { color: #fff; background: #14575f; font-weight: 600 }
[role=alert] { padding: .7rem 1rem; background: #fde8e6; border-inline-start: 4px solid #b3261e }
`;

function frame(title: string, content: Html, width = ''): Html {
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Stand-in for Stripe</title>
  <style>${raw(styles)}</style>
</head>
<body>
  <header>The local stand-in for Stripe. No money moves. <a href="/">All payments</a></header>
  <main class="${width}"><h1>${title}</h1>${content}</main>
</body>
</html>`;
}

function sum({ intent }: Sale, amount: number): string {
  const currency = intent.currency.toUpperCase();
  return formatMoney(amount / scaleOf(currency), currency);
}

const button = (name: string, value: string, label: string): Html =>
  html`<button name="${name}" value="${value}">${label}</button>`;

function standingOf({ session, intent, refunds, disputes }: Sale): string {
  if (session.status !== 'complete') return session.status;
  if (intent.status !== 'succeeded') return intent.status === 'processing' ? 'debit under way' : 'debit failed';
  const returns = [...refunds, ...disputes].map(({ object, status }) => `${object} ${status.replace('_', ' ')}`);
  return ['paid', ...returns].join(', ');
}

export function problemPage(problem: string): Html {
  return frame('That did not work', html`<p role="alert">${problem}</p>`);
}

export function checkoutPage(sale: Sale, problem?: string): Html {
  const { session, intent, items } = sale;
  const amount = sum(sale, intent.amount);
  const choices = [
    ...(session.status === 'open'
      ? [
          button('outcome', 'paid', `Pay ${amount}`),
          button('outcome', 'failed', 'Have the card declined'),
          button('outcome', 'delayed', 'Pay by a bank debit that takes days'),
        ]
      : []),
    ...(intent.status === 'processing'
      ? [button('outcome', 'paid', 'Let the debit succeed'), button('outcome', 'failed', 'Let the debit fail')]
      : []),
  ];
  return frame(
    'Checkout',
    html`${problem && html`<p role="alert">${problem}</p>`}
    <table>
      ${items.map((item) => html`<tr><td>${item.name}</td><td class="sum">${sum(sale, item.amount)}</td></tr>`)}
      <tr><th>Total</th><th class="sum">${amount}</th></tr>
    </table>
    ${session.status !== 'open' && html`<p>Status: ${standingOf(sale)}.</p>`}
    <form method="post" action="/pay/${session.id}" class="choices">${choices}</form>
    <a href="${session.cancel_url}">Back to the registration</a>`,
  );
}

function actionsOn(sale: Sale): Html[] {
  if (sale.disputes.some(({ status }) => status === 'needs_response'))
    return [button('action', 'win-dispute', 'Win the dispute'), button('action', 'lose-dispute', 'Lose it')];
  const amount = html`<input name="amount" size="6" value="${heldOn(sale)}" aria-label="Amount in minor units">`;
  return [
    ...(heldOn(sale) > 0 ? [amount, button('action', 'refund', 'Refund'), button('action', 'dispute', 'Dispute')] : []),
    ...(sale.refunds.some(({ status }) => status === 'succeeded')
      ? [button('action', 'fail-refund', 'Fail the last refund')]
      : []),
  ];
}

function saleRow(sale: Sale): Html {
  const { id } = sale.session;
  return html`<tr><td><a href="/pay/${id}">${sale.items.map(({ name }) => name).join(', ')}</a></td>
    <td>${standingOf(sale)}</td><td class="sum">${sum(sale, sale.intent.amount)}</td>
    <td class="sum">${sum(sale, heldOn(sale))}</td>
    <td><form method="post" action="/payments/${id}">${actionsOn(sale)}</form></td></tr>`;
}

function eventRow({ id, type, state }: StripeEvent): Html {
  return html`<tr><td>${type}</td><td>${id}</td><td>${state}</td><td><form method="post" action="/events/${id}">
    <button>${state === 'delivered' ? 'Send again' : 'Send'}</button></form></td></tr>`;
}

export function dashboardPage({ sales, events, holdsWebhooks }: Books): Html {
  const payments = html`<table>
    <tr><th>For</th><th>Status</th><th class="sum">Amount</th><th class="sum">Kept</th><th>As in Stripe's dashboard</th></tr>
    ${sales.slice(-SHOWN).reverse().map(saleRow)}</table>`;
  const webhooks = html`<table><tr><th>Type</th><th>Id</th><th colspan="2">Delivery</th></tr>
    ${events.slice(-SHOWN).reverse().map(eventRow)}</table>`;
  return frame(
    'Payments',
    html`${sales.length > 0 ? payments : html`<p>None yet. Book a course that has a price, and pay by card.</p>`}
    <h2>Webhooks</h2>
    <form method="post" action="/webhooks"><p>
      ${holdsWebhooks ? 'New events wait here until you send them.' : 'New events are sent at once.'}
      ${holdsWebhooks ? button('hold', 'false', 'Send new events') : button('hold', 'true', 'Hold new events')}
    </p></form>
    ${events.length > 0 && webhooks}`,
    'wide',
  );
}
