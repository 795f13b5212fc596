/** The stand-in for Stripe, as a payer and an engineer use it: through its forms. */
import { expect } from 'vitest';

const post = (url, form) => fetch(url, { method: 'POST', body: new URLSearchParams(form), redirect: 'manual' });

/** Resolves to the answer's status: 303 if it was taken. */
export const pay = async (url, outcome = 'paid') => (await post(url, { outcome })).status;

export function dashboardAt(url) {
  const books = async () => (await fetch(`${url}/books.json`)).json();
  const submit = async (path, form) => expect((await post(`${url}${path}`, form)).status, path).toBe(303);
  const sessionOf = (checkoutUrl) => checkoutUrl.split('/').at(-1);
  const sum = (parts) => parts.reduce((all, { amount }) => all + amount, 0);
  return {
    books,
    act: (checkoutUrl, action, more) => submit(`/payments/${sessionOf(checkoutUrl)}`, { action, ...more }),
    holdWebhooks: (hold) => submit('/webhooks', { hold }),
    send: ({ id }) => submit(`/events/${id}`),
    eventsOf: async (checkoutUrl) => (await books()).events.filter(({ session }) => session === sessionOf(checkoutUrl)),
    /** What Stripe has taken and given back for one booking. */
    async moneyOf(account) {
      const paid = (await books()).sales.filter(
        ({ intent }) => intent.metadata.account === account && intent.status === 'succeeded',
      );
      const returns = paid.flatMap(({ refunds, disputes }) => [...refunds, ...disputes]);
      return {
        paid: sum(paid.map(({ intent }) => intent)),
        refunded: sum(returns.filter(({ status }) => status === 'succeeded' || status === 'lost')),
      };
    },
  };
}
