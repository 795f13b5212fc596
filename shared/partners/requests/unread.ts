import type { HasUnreadRequests } from '../../booking/settle.ts';
import type { Partner } from '../../platform/deployment/partner-settings.ts';
import type { Queues } from '../../platform/queues/queues.ts';
import { requestQueueOf } from '../queue-names.ts';

export function unreadRequestsOn(queues: Pick<Queues, 'depth'>, partners: Partner[]): HasUnreadRequests {
  return async (name) => {
    const partner = partners.find((candidate) => candidate.booking && candidate.name === name);
    if (!partner) return false;
    const { waiting, inFlight } = await queues.depth({ name: requestQueueOf(partner) });
    return waiting + inFlight > 0;
  };
}
