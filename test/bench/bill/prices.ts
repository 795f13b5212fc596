/** List prices in US dollars for us-east-1, in 2026. `free` is what the permanent free tier covers each month. */
const perMillion = (dollars) => dollars / 1e6;

export const PRICES = {
  'API Gateway requests': { each: perMillion(3.5) },
  'Lambda requests': { each: perMillion(0.2), free: 1e6 },
  'Lambda GB-seconds': { each: 0.0000133334, free: 400_000 },
  'DynamoDB write units': { each: perMillion(0.625) },
  'DynamoDB read units': { each: perMillion(0.125) },
  'DynamoDB GB-months, with backups': { each: 0.25 + 0.2 },
  'SQS standard requests': { each: perMillion(0.4), free: 1e6 },
  // The free million is shared with standard queues, which use it up.
  'SQS FIFO requests': { each: perMillion(0.5) },
  'SNS requests': { each: perMillion(0.5), free: 1e6 },
  // The Essentials plan, on which new accounts start. Without a plan it is 0.10.
  'SES mails': { each: 0.16 / 1000 },
  'SES GB': { each: 0.12 },
  'Log GB': { each: 0.5 + 0.03, free: 5 },
  'Alarm metrics': { each: 0.1, free: 10 },
  // Charged by the hour, for the hours in which a metric has data.
  'Custom metric-months': { each: 0.3, free: 10 },
  Dashboards: { each: 3, free: 3 },
  Secrets: { each: 0.4 },
};

export type Usage = Partial<Record<keyof typeof PRICES, number>>;

export function priceOf(item, quantity, { freeTier = false } = {}) {
  const { each, free = 0 } = PRICES[item];
  return each * Math.max(0, quantity - (freeTier ? free : 0));
}
