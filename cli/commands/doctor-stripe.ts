import { GetSecretValueCommand, type SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import Stripe from 'stripe';
import { keysIn, STRIPE_EVENTS, type StripeKeys } from '../../shared/payments/cards.ts';
import { stripeEventRoute } from '../../shared/payments/routes.ts';
import { stripeClient } from '../../shared/payments/stripe-cards.ts';
import { stripeSecretOf } from '../../shared/platform/deployment/payments.ts';
import { counted } from '../../shared/platform/values/counted.ts';
import { HOUR, MINUTE } from '../../shared/platform/values/fields.ts';
import { type Check, check } from './check.ts';

const KEY = 'Stripe key';
const MODE = 'Stripe mode';
const WEBHOOK = 'Stripe webhook';

function checkMode({ secretKey, apiUrl }: StripeKeys, isLocal: boolean): Check {
  if (apiUrl !== undefined)
    return isLocal
      ? check(MODE, 'ok', `The stand-in at ${apiUrl} takes the payments.`)
      : check(MODE, 'fail', `Payments go to ${apiUrl}, not to Stripe. Remove apiUrl from the secret.`);
  return secretKey.includes('_test_')
    ? check(MODE, 'warn', 'Test mode: anyone gets a seat with a test card, and no money moves.')
    : check(MODE, 'ok', 'Live mode.');
}

async function checkWebhook(stripe: Stripe, { webhookSecret }: StripeKeys, url: string): Promise<Check> {
  const endpoints = await stripe.webhookEndpoints.list({ limit: 100 });
  const ours = endpoints.data.filter((endpoint) => endpoint.url === url && endpoint.status === 'enabled');
  if (ours.length === 0) return check(WEBHOOK, 'fail', `Stripe has no enabled endpoint at ${url}. Add one.`);
  const subscribed = ours.flatMap((endpoint) => endpoint.enabled_events);
  const missing = subscribed.includes('*') ? [] : STRIPE_EVENTS.filter((type) => !subscribed.includes(type));
  if (missing.length > 0) return check(WEBHOOK, 'fail', `Add these events to ${url}: ${missing.join(', ')}.`);
  if (!webhookSecret.startsWith('whsec_'))
    return check(WEBHOOK, 'fail', "Put the endpoint's signing secret, whsec_…, into the secret as webhookSecret.");

  // Stripe never shows a signing secret again, so a wrong one shows only as events that do not get through.
  const now = Math.floor(Date.now() / 1000);
  const created = { gte: now - 24 * HOUR, lte: now - MINUTE };
  const stuck = await stripe.events.list({ delivery_success: false, types: [...STRIPE_EVENTS], created, limit: 100 });
  if (stuck.data.length === 0) return check(WEBHOOK, 'ok', `${url} is subscribed to every event that it needs.`);
  const advice = "If Stripe's dashboard shows bad-signature for them, correct webhookSecret.";
  return check(WEBHOOK, 'warn', `${counted(stuck.data.length, 'event')} of the last day not delivered. ${advice}`);
}

export async function checkStripe(keys: StripeKeys, publicUrl: string, isLocal: boolean): Promise<Check[]> {
  const stripe = stripeClient(keys);
  try {
    await stripe.checkout.sessions.list({ limit: 1 });
  } catch (error) {
    if (!(error instanceof Stripe.errors.StripeError)) throw error;
    const isDown = error instanceof Stripe.errors.StripeConnectionError;
    return [check(KEY, 'fail', `${isDown ? 'Stripe does not answer' : 'Stripe refuses it'}: ${error.message}`)];
  }
  const url = `${publicUrl}${stripeEventRoute.path}`;
  const webhook = await checkWebhook(stripe, keys, url).catch((error: unknown) => {
    if (!(error instanceof Stripe.errors.StripePermissionError)) throw error;
    return check(WEBHOOK, 'warn', `Not checked, because the key may not read webhook endpoints and events: ${url}`);
  });
  return [check(KEY, 'ok', 'It is accepted.'), checkMode(keys, isLocal), webhook];
}

export async function checkCards(
  secrets: SecretsManagerClient,
  stage: string,
  publicUrl: string,
  isLocal: boolean,
): Promise<Check[]> {
  const SecretId = stripeSecretOf(stage);
  const keys = keysIn((await secrets.send(new GetSecretValueCommand({ SecretId }))).SecretString ?? '');
  if (keys) return checkStripe(keys, publicUrl, isLocal);
  return [check(KEY, 'fail', `Put {"secretKey": "sk_…", "webhookSecret": "whsec_…"} into the secret ${SecretId}.`)];
}
