import { moveFact } from '../booking/facts.ts';
import { isLive } from '../booking/rules/registration.ts';
import { cloudEvent } from '../platform/events/cloud-event.ts';
import type { Destination } from '../platform/events/destination.ts';
import { forward, on } from '../platform/events/destination.ts';
import { accountDueFact, invoiceIssuedFact, PAYMENTS } from './messages.ts';

export const paymentDestinations: Destination[] = [
  on(moveFact, (event) => {
    const { payment, confirmationNumber: number, version } = event.data;
    if (!payment || event.type === 'registration.queued') return [];
    const ended = !isLive(event.data) ? { number, cost: payment.cost, version } : undefined;
    const body = JSON.stringify(cloudEvent(event, 'account.due', { account: payment.account, ended }));
    return [{ queue: PAYMENTS, message: { body }, mergeKey: ended ? undefined : payment.account }];
  }),
  on(accountDueFact, (event) => forward(event, PAYMENTS)),
  on(invoiceIssuedFact, (event) => forward(event, PAYMENTS)),
];
