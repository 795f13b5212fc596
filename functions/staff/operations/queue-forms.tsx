import { purgeRoute, sendMessageRoute } from '../../../shared/operations/queue-routes.ts';
import { replayRoute } from '../../../shared/operations/routes.ts';
import { TextArea, TextField } from '../../../shared/platform/pages/forms.tsx';
import { instantAt, readWallClock, UNREADABLE } from '../../../shared/platform/time/wall-clock.ts';
import { counted } from '../../../shared/platform/values/counted.ts';
import { invalidFields } from '../../../shared/platform/values/refusal.ts';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { at, queueAt } from '../frame/paths.ts';
import { filled, type Typed } from '../frame/posted-form.ts';
import { QUEUES } from './areas.ts';
import { openQueue, queueTrail } from './queue-heading.tsx';

function attributesIn(text = ''): Record<string, string> {
  const pairs = text.split('\n').flatMap((line) => {
    if (!filled(line)) return [];
    const [, name, value] = /^([^=]+)=(.+)$/.exec(line) ?? [];
    if (name && value) return [[name.trim(), value.trim()]];
    throw invalidFields([{ field: 'attributes', message: 'Each line must have the form name=value' }]);
  });
  return Object.fromEntries(pairs);
}

function instantInUtc(typed: Typed, field: string): string {
  const reading = readWallClock(typed[field] ?? '', 'UTC');
  if (reading) return instantAt(reading.earlier);
  throw invalidFields([{ field, message: UNREADABLE }]);
}

export function serveQueueForms(pages: Pages): void {
  serveForm(pages, '/queues/:name/send', async (visit) => {
    const { name, purpose, fifo } = await openQueue(visit);
    return {
      title: 'Send a message',
      trail: queueTrail(name),
      lead: purpose,
      labels: { body: 'Body', group: 'Message group', attributes: 'Attributes' },
      content: (
        <>
          <TextArea name="body" label="Body" hint="Sent exactly as typed." code rows={10} />
          {fifo && (
            <TextField
              name="group"
              label="Message group"
              hint="The offering’s code. Messages of one group are handled in order."
            />
          )}
          <TextArea
            name="attributes"
            label="Attributes"
            hint="One on each line, as name=value."
            optional
            code
            rows={3}
          />
        </>
      ),
      button: 'Send',
      async submit({ body, group, attributes }) {
        const message = { body: body || undefined, group: filled(group), attributes: attributesIn(attributes) };
        await visit.api.call(sendMessageRoute, { params: { name }, body: message });
        return visit.goTo(queueAt(name), 'The message is sent.');
      },
    };
  });

  serveForm(pages, '/queues/:name/purge', async (visit) => {
    const { name, waiting, inFlight } = await openQueue(visit);
    return {
      title: `Purge ${name}?`,
      trail: queueTrail(name),
      labels: { confirm: 'Queue name' },
      content: (
        <>
          <p>
            Every message on it is deleted unread:{' '}
            <strong>about {counted(waiting + inFlight, 'message', 'messages')}</strong> now. SQS takes up to a minute,
            and may also delete what arrives in that time. Dead letters stay. This cannot be undone.
          </p>
          <TextField
            name="confirm"
            label="Queue name"
            hint={`Type ${name} to confirm.`}
            autocomplete="off"
            spellcheck={false}
          />
        </>
      ),
      button: 'Purge queue',
      destroys: true,
      async submit({ confirm = '' }) {
        await visit.api.call(purgeRoute, { params: { name }, body: { confirm: confirm.trim() } });
        return visit.goTo(queueAt(name), 'The purge has begun. It can take a minute.');
      },
    };
  });

  serveForm(pages, '/replay', async (visit) => {
    const { cursor, from, to } = visit.query;
    return {
      title: 'Replay events',
      trail: [areaLink(QUEUES)],
      lead: 'After an outage or a purge, this sends everything that happened in a span of time to the queues again. Mail that went out is not sent twice.',
      labels: { from: 'From', to: 'To' },
      values: { from, to },
      content: (
        <div class="columns">
          <TextField name="from" label="From" hint="In UTC." type="datetime-local" readonly={Boolean(cursor)} />
          <TextField name="to" label="To" hint="In UTC." type="datetime-local" readonly={Boolean(cursor)} />
        </div>
      ),
      button: cursor ? 'Continue' : 'Replay',
      async submit(typed) {
        const body = { from: instantInUtc(typed, 'from'), to: instantInUtc(typed, 'to'), cursor };
        const { replayed, next } = await visit.api.call(replayRoute, { body });
        const news = `${counted(replayed, 'event was', 'events were')} sent again.`;
        return next
          ? visit.goTo(at('/replay', { from: typed.from, to: typed.to, cursor: next }), `${news} There are more.`)
          : visit.goTo(at('/queues'), news);
      },
    };
  });
}
