import { listQueuesRoute, listTopicsRoute } from '../../../shared/operations/queue-routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import type { QueueView } from '../../../shared/platform/queues/queue-view.ts';
import type { Pages } from '../frame/desk.tsx';
import { Aside } from '../frame/parts.tsx';
import { at, queueAt } from '../frame/paths.ts';
import { depthColumns } from './depth-columns.tsx';

export function serveQueueList(pages: Pages): void {
  pages.get('/queues', async (visit) => {
    const [queues, topics] = await Promise.all([visit.api.call(listQueuesRoute), visit.api.call(listTopicsRoute)]);
    return visit.show(
      'Queues',
      <>
        <PageHeading
          title="Queues"
          lead="Mail, wait lists and partners are served through these. A message that could not be handled becomes a dead letter and waits for you."
          actions={
            <LinkButton kind="quiet" href={at('/replay')}>
              Replay events
            </LinkButton>
          }
        />
        <Table<QueueView>
          caption="Queues"
          rows={queues.items}
          columns={[
            {
              label: 'Queue',
              cell: ({ name, fifo, purpose }) => (
                <>
                  <a href={queueAt(name)}>{name}</a> {fifo && <Badge>FIFO</Badge>}
                  <Aside>{purpose}</Aside>
                </>
              ),
            },
            { label: 'Read by', cell: ({ readBy }) => readBy ?? <span class="muted">Course Manager</span> },
            ...depthColumns,
          ]}
        />
        <p class="hint">SQS only estimates these counts, and they can be a minute behind.</p>
        <Section title="Topics">
          <p class="hint">
            A topic has no depth: it keeps nothing, and copies each message to the queues that subscribe to it.
          </p>
          <Table
            caption="Topics"
            rows={topics.items}
            columns={[
              { label: 'Topic', cell: ({ name }) => name },
              {
                label: 'Subscribers',
                cell: ({ subscribers }) => (
                  <span class="actions">
                    {subscribers.length === 0 ? 'None' : subscribers.map((name) => <a href={queueAt(name)}>{name}</a>)}
                  </span>
                ),
              },
            ]}
          />
        </Section>
      </>,
    );
  });
}
