import type { Layer } from './faults.ts';
import { cancellation, refusal } from './refusals.ts';
import { readCharges, writeMeter } from './units.ts';
import { readJson } from './wire.ts';

/**
 * Gives each partition key its own allowance of units, which refills each second. A call that overdraws it goes
 * through, and the next ones are throttled until that is made up. A throttled index holds up the write to its table.
 */
export function partitionLimits(): Layer {
  const meter = writeMeter();
  /** By partition and kind: the moment up to which the allowance is spent. */
  const spentUntil = new Map<string, number>();

  return async ({ request, operation, touches, call, faults: { partitionUnits: perSecond } }, next) => {
    if (!perSecond || operation.service !== 'dynamodb') return next(request);
    const { action, input } = operation;
    const kindOf = (charge) => ('read' in charge ? 'read' : 'write');
    const idOf = (charge) => `${kindOf(charge)} ${charge.partition}`;
    const spend = (charges) => {
      for (const charge of charges) {
        const from = Math.max(spentUntil.get(idOf(charge)) ?? Number.NEGATIVE_INFINITY, performance.now() - 1000);
        spentUntil.set(idOf(charge), from + (1000 * charge[kindOf(charge)]) / perSecond[kindOf(charge)]);
      }
    };
    const writes = meter.charges(action, input, true);
    if ([...readCharges(action, input, {}), ...writes].some((one) => spentUntil.get(idOf(one)) > performance.now())) {
      call.faults.push('partitionUnits');
      return input.TransactItems
        ? cancellation(touches.map(() => 'ThrottlingError'))
        : refusal(operation, 400, 'ProvisionedThroughputExceededException', 'A partition is over its limit');
    }
    spend(writes);
    const answer = await next(request);
    if (answer.status === 200) meter.note(action, input);
    spend(readCharges(action, input, readJson(answer)));
    return answer;
  };
}
