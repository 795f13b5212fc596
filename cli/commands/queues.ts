import { createInterface } from 'node:readline/promises';
import { browseRoute, listQueuesRoute, retryAllRoute } from '../../shared/operations/queue-routes.ts';
import { deadLetterSchema } from '../../shared/platform/queues/dead-letters.ts';
import { counted } from '../../shared/platform/values/counted.ts';
import { Failure } from '../failure.ts';
import { readText } from '../input.ts';
import { columns, type Result } from '../output.ts';
import type { StaffApi } from '../staff-api.ts';

const pathOf = (queue: string): string => `/v1/queues/${encodeURIComponent(queue)}`;

export async function listQueues(api: StaffApi): Promise<Result> {
  const { items } = listQueuesRoute.answers[200].schema.parse(await api.send('GET', listQueuesRoute.path));
  const rows = items.map((queue) => [queue.name, queue.waiting, queue.inFlight, queue.deadLetters, queue.readBy ?? '']);
  return { data: { items }, text: columns([['QUEUE', 'WAITING', 'IN FLIGHT', 'DEAD LETTERS', 'READ BY'], ...rows]) };
}

export async function browse(
  api: StaffApi,
  queue: string,
  { deadLetters, limit }: { deadLetters?: boolean; limit: number },
): Promise<Result> {
  const found = deadLetters
    ? api.list(`${pathOf(queue)}/dead-letters`, deadLetterSchema)
    : api.list(`${pathOf(queue)}/messages`, browseRoute.answers[200].schema.shape.items.element);
  const items = [];
  let more = false;
  for await (const item of found) {
    more = items.length === limit;
    if (more) break;
    items.push(item);
  }
  const shown = items.map((item) => {
    const facts = { ...item.attributes, ...('reason' in item && { reason: item.reason }) };
    const lines = Object.entries(facts).map(([name, value]) => `  ${name}: ${value}`);
    return [`${item.id}  ${item.sentAt}`, ...lines, item.body.replace(/^/gm, '  ')].join('\n');
  });
  const total = `${counted(items.length, deadLetters ? 'dead letter' : 'message')} on ${queue}`;
  return { data: { items, more }, text: [...shown, `${total}${more ? ', and more past --limit' : ''}.`].join('\n\n') };
}

export interface SendOptions {
  lines?: boolean;
  group?: string;
  attribute?: Record<string, string>;
}

export async function send(api: StaffApi, queue: string, file: string, options: SendOptions): Promise<Result> {
  const text = await readText(file);
  const messages = (options.lines ? text.split(/\r?\n/) : [text.replace(/\r?\n$/, '')])
    .map((body, at) => ({ body, line: at + 1 }))
    .filter(({ body }) => body.trim() !== '');
  if (messages.length === 0) throw new Failure('usage', 'There is nothing to send: the input is empty.');
  for (const [sent, { body, line }] of messages.entries()) {
    try {
      await api.send('POST', `${pathOf(queue)}/messages`, {
        body,
        group: options.group,
        attributes: options.attribute,
      });
    } catch (error) {
      if (options.lines && error instanceof Failure) {
        error.message += `\nStopped at line ${line}, after sending ${counted(sent, 'message')}.`;
      }
      throw error;
    }
  }
  return { data: { sent: messages.length }, text: `Sent ${counted(messages.length, 'message')} to ${queue}.` };
}

export async function retry(api: StaffApi, queue: string, id: string | undefined): Promise<Result> {
  const done = (retried: number) => ({
    data: { retried },
    text: `Put ${counted(retried, 'dead letter')} back on ${queue}.`,
  });
  if (id !== undefined) {
    await api.send('POST', `${pathOf(queue)}/dead-letters/${encodeURIComponent(id)}/retry`);
    return done(1);
  }
  // Messages that fail again come straight back, so the count at the start is what ends this.
  const { items } = listQueuesRoute.answers[200].schema.parse(await api.send('GET', listQueuesRoute.path));
  const atStart = items.find(({ name }) => name === queue)?.deadLetters ?? 0;
  let total = 0;
  for (;;) {
    const { retried, more } = retryAllRoute.answers[200].schema.parse(await api.send('POST', `${pathOf(queue)}/retry`));
    total += retried;
    if (!more || total >= atStart) return done(total);
  }
}

async function askForName(queue: string): Promise<string> {
  if (!process.stdin.isTTY) throw new Failure('usage', `This deletes every message on ${queue}. Add --yes to do it.`);
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return await terminal.question(`This deletes every message on ${queue}. Type its name to go on: `);
  } catch {
    // Ctrl-C or Ctrl-D.
    return '';
  } finally {
    terminal.close();
  }
}

export async function purge(api: StaffApi, queue: string, { yes }: { yes?: boolean }): Promise<Result> {
  const confirm = yes ? queue : (await askForName(queue)).trim();
  if (confirm !== queue) throw new Failure('failed', 'Nothing was deleted.');
  await api.send('POST', `${pathOf(queue)}/purge`, { confirm });
  return { data: { purged: queue }, text: `Purging ${queue}, which can take a minute. Its dead letters stay.` };
}
