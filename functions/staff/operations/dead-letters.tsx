import type { FC } from 'hono/jsx';
import {
  deleteDeadLetterRoute,
  getDeadLetterRoute,
  listDeadLettersRoute,
  retryAllRoute,
  retryDeadLetterRoute,
} from '../../../shared/operations/queue-routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { DEAD_LETTER_DAYS, type DeadLetter } from '../../../shared/platform/queues/dead-letters.ts';
import { counted } from '../../../shared/platform/values/counted.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { Aside, Pager, PostButton, Unseen } from '../frame/parts.tsx';
import { at, queueAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { excerpt } from '../frame/wording.ts';
import { Envelope, gistOf } from './envelope.tsx';
import { isRelay, openQueue, QueueHeading, queueTrail } from './queue-heading.tsx';

const LIST = '/dead-letters';

const paramsOf = (visit: Visit): { name: string; id: string } => ({ name: visit.param('name'), id: visit.param('id') });

const LetterActions: FC<{ visit: Visit; letter: DeadLetter; small?: boolean }> = ({ visit, letter, small }) => (
  <>
    {!isRelay(letter.queue) && (
      <PostButton visit={visit} action={queueAt(letter.queue, `${LIST}/${letter.id}/retry`)} small={small}>
        Retry{small && <Unseen>{gistOf(letter.body)}</Unseen>}
      </PostButton>
    )}
    <LinkButton
      kind={small ? 'quiet' : 'danger'}
      small={small}
      href={queueAt(letter.queue, `${LIST}/${letter.id}/discard`)}
    >
      Discard{small && <Unseen>{gistOf(letter.body)}</Unseen>}
    </LinkButton>
  </>
);

async function showList(visit: Visit): Promise<Response> {
  const name = visit.param('name');
  // Listing files what is new, so the count comes second.
  const { items, next } = await visit.api.call(listDeadLettersRoute, {
    params: { name },
    query: { cursor: visit.query.cursor },
  });
  const retryAll = items.length > 0 && !isRelay(name) && (
    <PostButton visit={visit} action={queueAt(name, '/retry')} kind="primary" small>
      Retry all
    </PostButton>
  );
  return visit.show(
    `Dead letters of ${name}`,
    <>
      <QueueHeading queue={await openQueue(visit)} tab="dead-letters" />
      <Section title="Dead letters" actions={retryAll}>
        <p class="hint">Kept for {DEAD_LETTER_DAYS} days. Retrying is safe: what fails again comes back here.</p>
        <Table
          caption="Dead letters, newest first"
          empty="There are no dead letters"
          rows={items}
          columns={[
            {
              label: 'Message',
              cell: ({ id, body, sentAt }) => (
                <>
                  <a href={queueAt(name, `${LIST}/${id}`)}>{gistOf(body)}</a>
                  <Aside>
                    <Time at={sentAt} precision="second" />
                  </Aside>
                </>
              ),
            },
            { label: 'Reason', cell: ({ reason }) => excerpt(reason, 200) },
            {
              label: 'Actions',
              kind: 'actions',
              cell: (letter) => <LetterActions visit={visit} letter={letter} small />,
            },
          ]}
        />
        <Pager visit={visit} next={next} />
      </Section>
    </>,
  );
}

async function showLetter(visit: Visit): Promise<Response> {
  const letter = await visit.api.call(getDeadLetterRoute, { params: paramsOf(visit) });
  return visit.show(
    `Dead letter on ${letter.queue}`,
    <>
      <PageHeading
        title="Dead letter"
        trail={queueTrail(letter.queue, LIST)}
        actions={<LetterActions visit={visit} letter={letter} />}
      />
      <Notice tone="warning" title="Why it could not be handled">
        <p>{letter.reason}</p>
      </Notice>
      <Envelope
        attributes={letter.attributes}
        body={letter.body}
        facts={[
          ['Id', <code>{letter.id}</code>],
          ['Sent', <Time at={letter.sentAt} precision="second" />],
          ['Message group', letter.group],
        ]}
      />
    </>,
  );
}

export function serveDeadLetterPages(pages: Pages): void {
  pages.get(`/queues/:name${LIST}`, showList);
  pages.get(`/queues/:name${LIST}/:id`, showLetter);

  pages.post(`/queues/:name${LIST}/:id/retry`, async (visit) => {
    await visit.api.call(retryDeadLetterRoute, { params: paramsOf(visit) });
    return visit.goTo(queueAt(visit.param('name'), LIST), 'The message is back on its queue.');
  });

  pages.post('/queues/:name/retry', async (visit) => {
    const name = visit.param('name');
    const { retried, more } = await visit.api.call(retryAllRoute, { params: { name } });
    const rest = more ? ' There are more: choose “Retry all” again.' : '';
    return visit.goTo(
      queueAt(name, LIST),
      `${counted(retried, 'message is', 'messages are')} back on the queue.${rest}`,
    );
  });

  serveForm(pages, `/queues/:name${LIST}/:id/discard`, async (visit) => {
    const params = paramsOf(visit);
    const { body } = await visit.api.call(getDeadLetterRoute, { params });
    return {
      title: 'Discard this dead letter?',
      trail: queueTrail(params.name, LIST),
      content: (
        <p>
          <code>{gistOf(body)}</code> will never be handled. This cannot be undone.
        </p>
      ),
      button: 'Discard dead letter',
      destroys: true,
      async submit() {
        await visit.api.call(deleteDeadLetterRoute, { params });
        // The relay has a page only while it has dead letters.
        return visit.goTo(
          isRelay(params.name) ? at('/queues') : queueAt(params.name, LIST),
          'The dead letter is discarded.',
        );
      },
    };
  });
}
