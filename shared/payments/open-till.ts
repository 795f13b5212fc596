import { readSecret } from '../platform/aws/secrets.ts';
import type { MoneyEnvironment } from '../platform/deployment/payments.ts';
import type { Store } from '../platform/store/table.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { type Cards, keysIn, type StripeKeys } from './cards.ts';
import type { Till } from './ledger.ts';

export function openTill(store: Store, env: MoneyEnvironment): Till {
  const readKeys = async (): Promise<StripeKeys> => {
    if (env.PAYMENTS !== 'cards') throw new Refusal('conflict', 'Card payments are off.');
    const keys = keysIn(await readSecret(env.STRIPE_SECRET));
    if (!keys)
      throw new Error(`The secret ${env.STRIPE_SECRET} does not hold Stripe's secretKey and webhookSecret yet`);
    return keys;
  };
  let cards: Promise<Cards> | undefined;
  // Most requests have nothing to do with cards, and should not wait for the SDK to load.
  const load = (): Promise<Cards> => {
    cards ??= import('./stripe-cards.ts').then(({ openCards }) => openCards(readKeys));
    return cards;
  };
  return { store, cards: load, cardsAreOff: env.PAYMENTS !== 'cards', keepYears: env.INVOICE_YEARS };
}
