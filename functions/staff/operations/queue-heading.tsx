/** What the pages of one queue have in common. */

import type { FC } from 'hono/jsx';
import { mayBePurged } from '../../../shared/booking/queues.ts';
import { listQueuesRoute } from '../../../shared/operations/queue-routes.ts';
import { RELAY } from '../../../shared/platform/deployment/names.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Stats } from '../../../shared/platform/pages/content.tsx';
import { type Link, PageHeading, Tabs } from '../../../shared/platform/pages/page.tsx';
import type { QueueView } from '../../../shared/platform/queues/queue-view.ts';
import { notFound } from '../../../shared/platform/values/refusal.ts';
import { areaLink } from '../frame/area.ts';
import { at, queueAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { figure } from '../frame/wording.ts';
import { QUEUES } from './areas.ts';

export async function openQueue(visit: Visit): Promise<QueueView> {
  const [queue] = (await visit.api.call(listQueuesRoute, { query: { name: visit.param('name') } })).items;
  if (!queue) throw notFound(`queue ${visit.param('name')} with anything to show`);
  return queue;
}

/** The relay reads the table's stream. It has dead letters, but no queue to send to. */
export const isRelay = (name: string): boolean => name === RELAY.name;

export function queueTrail(name: string, tab = ''): Link[] {
  return [areaLink(QUEUES), { label: name, href: queueAt(name, tab) }];
}

export const QueueHeading: FC<{ queue: QueueView; tab: 'messages' | 'dead-letters' }> = ({ queue, tab }) => (
  <>
    <PageHeading
      title={queue.name}
      trail={[areaLink(QUEUES)]}
      lead={queue.purpose}
      actions={
        isRelay(queue.name) ? (
          <LinkButton href={at('/replay')}>Replay events</LinkButton>
        ) : (
          <>
            <LinkButton kind="quiet" href={queueAt(queue.name, '/send')}>
              Send a message
            </LinkButton>
            {mayBePurged(queue.name) && (
              <LinkButton kind="danger" href={queueAt(queue.name, '/purge')}>
                Purge
              </LinkButton>
            )}
          </>
        )
      }
    />
    <Stats
      items={[
        { label: 'Waiting', value: figure(queue.waiting), note: 'as SQS estimates' },
        { label: 'In flight', value: figure(queue.inFlight), note: 'being handled' },
        {
          label: 'Dead letters',
          value: figure(queue.deadLetters),
          note: 'given up on',
          tone: queue.deadLetters > 0 ? 'bad' : undefined,
        },
      ]}
    />
    <Tabs
      label="Queue"
      links={[
        { label: 'Messages', href: queueAt(queue.name), current: tab === 'messages' },
        { label: 'Dead letters', href: queueAt(queue.name, '/dead-letters'), current: tab === 'dead-letters' },
      ]}
    />
  </>
);
