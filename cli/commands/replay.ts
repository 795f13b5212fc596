import { replayRoute } from '../../shared/operations/routes.ts';
import { counted } from '../../shared/platform/values/counted.ts';
import type { Result } from '../output.ts';
import type { StaffApi } from '../staff-api.ts';

export async function replay(api: StaffApi, range: { from: string; to?: string }): Promise<Result> {
  const { from, to = new Date().toISOString() } = range;
  let replayed = 0;
  let cursor: string | undefined;
  do {
    const answer = replayRoute.answers[200].schema.parse(
      await api.send('POST', replayRoute.path, { from, to, cursor }),
    );
    replayed += answer.replayed;
    cursor = answer.next ?? undefined;
    if (cursor) console.error(`${counted(replayed, 'event')} so far`);
  } while (cursor);
  return { data: { from, to, replayed }, text: `Replayed ${counted(replayed, 'event')} from ${from} to ${to}.` };
}
