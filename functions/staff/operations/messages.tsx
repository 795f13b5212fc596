import { browseRoute, deleteMessageRoute, getMessageRoute } from '../../../shared/operations/queue-routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import type { QueueView } from '../../../shared/platform/queues/queue-view.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { queueAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { Envelope, gistOf } from './envelope.tsx';
import { openQueue, QueueHeading, queueTrail } from './queue-heading.tsx';

async function messagesOf(visit: Visit, { name, readBy }: QueueView) {
  if (readBy === undefined) {
    return (
      <Notice title="SQS does not let us show these messages">
        <p>
          SQS can show a message only by taking it from whoever reads the queue, and counts that as a failed try. Course
          Manager reads this queue itself, so looking would delay messages and could turn them into dead letters.
        </p>
        <p>
          Whatever it could not handle is under <a href={queueAt(name, '/dead-letters')}>dead letters</a>, in full.
        </p>
      </Notice>
    );
  }
  const { items } = await visit.api.call(browseRoute, { params: { name } });
  return (
    <>
      <Notice title="SQS lets us show only a sample">
        <p>
          SQS has no way to peek, so up to 100 messages were taken and put straight back. SQS chooses which, and hides
          those that {readBy} is handling. Looking loses no message and turns none into a dead letter.
        </p>
      </Notice>
      <Table
        caption="Messages, oldest first"
        empty="No message is waiting"
        rows={items}
        columns={[
          { label: 'Message', cell: ({ id, body }) => <a href={queueAt(name, `/messages/${id}`)}>{gistOf(body)}</a> },
          { label: 'Sent', cell: ({ sentAt }) => <Time at={sentAt} precision="second" /> },
          { label: 'Times received', kind: 'number', cell: ({ receiveCount }) => receiveCount },
        ]}
      />
    </>
  );
}

export function serveMessagePages(pages: Pages): void {
  pages.get('/queues/:name', async (visit) => {
    const queue = await openQueue(visit);
    return visit.show(
      `Queue ${queue.name}`,
      <>
        <QueueHeading queue={queue} tab="messages" />
        {await messagesOf(visit, queue)}
      </>,
    );
  });

  pages.get('/queues/:name/messages/:id', async (visit) => {
    const name = visit.param('name');
    const { id, sentAt, receiveCount, attributes, body } = await visit.api.call(getMessageRoute, {
      params: { name, id: visit.param('id') },
    });
    return visit.show(
      `Message on ${name}`,
      <>
        <PageHeading
          title="Message"
          trail={queueTrail(name)}
          actions={
            <LinkButton kind="danger" href={queueAt(name, `/messages/${id}/delete`)}>
              Delete
            </LinkButton>
          }
        />
        <Envelope
          attributes={attributes}
          body={body}
          facts={[
            ['Id', <code>{id}</code>],
            ['Sent', <Time at={sentAt} precision="second" />],
            ['Times received', `${receiveCount}, looks from here included`],
          ]}
        />
      </>,
    );
  });

  serveForm(pages, '/queues/:name/messages/:id/delete', async (visit) => {
    const params = { name: visit.param('name'), id: visit.param('id') };
    return {
      title: 'Delete this message?',
      trail: queueTrail(params.name),
      content: (
        <p>
          The reader of <strong>{params.name}</strong> will never get message <code>{params.id}</code>. This cannot be
          undone.
        </p>
      ),
      button: 'Delete message',
      destroys: true,
      async submit() {
        await visit.api.call(deleteMessageRoute, { params });
        return visit.goTo(queueAt(params.name), 'The message is deleted.');
      },
    };
  });
}
