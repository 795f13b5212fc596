import { type Flow, workQueues } from './graph.ts';

export interface FlowProblem {
  queue: string;
  lacks: 'sender' | 'consumer' | 'dead-letter queue';
}

export function problemsOf(flow: Flow): FlowProblem[] {
  const messages = flow.edges.filter(({ kind }) => kind === 'message');
  const readsStream = (sender: string) => messages.some(({ from, to }) => from.startsWith('table:') && to === sender);
  // A listener that puts messages back for another try does not feed its queue, unless it has them from a stream.
  const isFedBy = (queue: string, sender: string) =>
    readsStream(sender) || !messages.some(({ from, to }) => from === queue && to === sender);
  const problems: FlowProblem[] = [];
  for (const { id, name: queue } of workQueues(flow)) {
    if (!messages.some(({ from, to }) => to === id && isFedBy(id, from))) problems.push({ queue, lacks: 'sender' });
    if (!messages.some(({ from }) => from === id)) problems.push({ queue, lacks: 'consumer' });
    if (!flow.edges.some(({ from, kind }) => from === id && kind === 'dead-letter')) {
      problems.push({ queue, lacks: 'dead-letter queue' });
    }
  }
  return problems;
}
