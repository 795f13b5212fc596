import pLimit from 'p-limit';
import type { Partner } from '../../platform/deployment/partner-settings.ts';
import { NotYet } from '../../platform/queues/failures.ts';
import type { Delivery } from '../../platform/queues/listener.ts';
import type { Store } from '../../platform/store/table.ts';
import { reply, route } from './answer.ts';
import { decide, recall, refused } from './decide.ts';
import { dropUnknownFields, type Parsed, parse, validate } from './read.ts';

/**
 * A step is a function from the request so far to the request so far, and takes one line here. The compiler refuses an
 * order in which a step would lack what it needs. Any step above `refused` may throw a `Refusal`, which becomes the reply.
 */
function passThroughSteps(request: Parsed): Promise<void> {
  return Promise.resolve(request)
    .then(dropUnknownFields)
    .then(validate)
    .then(recall)
    .then(decide)
    .catch(refused(request))
    .then(route)
    .then(reply);
}

export function answerRequests(store: Store, partners: Partner[]): (body: string, delivery: Delivery) => Promise<void> {
  // Side by side, a batch's requests for one offering would only cancel each other's transactions.
  const inTurn = pLimit(1);
  return (body, delivery) =>
    inTurn(() => {
      if (!delivery.hasTime()) throw new NotYet('The batch outlasts this invocation', 0);
      return passThroughSteps(parse(store, partners, body, delivery));
    });
}
