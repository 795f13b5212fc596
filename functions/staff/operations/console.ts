import type { Desk } from '../frame/desk.tsx';
import { serveActivityPage } from './activity.tsx';
import { ACTIVITY, HEALTH, QUEUES } from './areas.ts';
import { serveDeadLetterPages } from './dead-letters.tsx';
import { serveHealthPage } from './health.tsx';
import { serveMessagePages } from './messages.tsx';
import { serveQueueForms } from './queue-forms.tsx';
import { serveQueueList } from './queues.tsx';

export function serveOperationsConsole(desk: Desk): void {
  serveActivityPage(desk.pages(ACTIVITY));
  serveHealthPage(desk.pages(HEALTH));
  serveQueueList(desk.pages(QUEUES));
  serveMessagePages(desk.pages(QUEUES));
  serveDeadLetterPages(desk.pages(QUEUES));
  serveQueueForms(desk.pages(QUEUES));
}
