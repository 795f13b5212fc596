import type { Desk } from '../frame/desk.tsx';
import { serveActivityPage } from './activity.tsx';
import { ACTIVITY, QUEUES } from './areas.ts';
import { serveDeadLetterPages } from './dead-letters.tsx';
import { serveMessagePages } from './messages.tsx';
import { serveQueueForms } from './queue-forms.tsx';
import { serveQueueList } from './queues.tsx';

export function serveOperationsConsole(desk: Desk): void {
  serveQueueList(desk.pages(QUEUES));
  serveMessagePages(desk.pages(QUEUES));
  serveDeadLetterPages(desk.pages(QUEUES));
  serveQueueForms(desk.pages(QUEUES));
  serveActivityPage(desk.pages(ACTIVITY));
}
