import type { Api, Served } from '../platform/http/api.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import type { Table } from '../platform/store/table.ts';
import { messageOf, Refusal } from '../platform/values/refusal.ts';
import {
  endSessionsRoute,
  getColleagueRoute,
  inviteAgainRoute,
  listColleaguesRoute,
  listTrainersRoute,
  putColleagueRoute,
  removeColleagueRoute,
} from './colleague-routes.ts';
import { type Colleague, colleagueKey, colleagueViewSchema, listColleagues, THEM } from './colleague-rows.ts';
import { getColleague, removeColleague, saveColleague } from './colleagues.ts';
import { listKeys } from './key-ring.ts';
import type { ColleaguePost } from './mails.ts';
import { endSessionsOf, sessionsOf, sessionViewSchema } from './sessions.ts';
import { mailInvitation } from './sign-in-links.ts';

type TakeOffOfferings = (table: Table, email: string) => Promise<void>;

/** The log outlives an erasure, so it gets the id in place of the address. */
function about({ id }: Colleague, deed: string): Pick<Served, 'deed' | 'path'> {
  return { deed, path: `/v1/staff/${id}` };
}

export function serveColleagues(api: Api, post: ColleaguePost, takeOffOfferings: TakeOffOfferings): void {
  const { store } = api;
  const { table, now } = store;
  const byName = async (): Promise<Colleague[]> =>
    (await listColleagues(table)).map(({ value }) => value).sort((a, b) => a.name.localeCompare(b.name));

  /** Why it could not be sent, if so. */
  const invite = ({ email }: Colleague): Promise<string | undefined> =>
    mailInvitation(store, post, email).then(
      () => undefined,
      (error: unknown) => {
        log.error('Could not mail an invitation', { cause: describeError(error) });
        return messageOf(error);
      },
    );

  api.serve(listColleaguesRoute, async () => ({
    status: 200,
    body: { items: (await byName()).map((one) => colleagueViewSchema.parse(one)), next: null },
  }));

  api.serve(getColleagueRoute, async ({ params }) => {
    const colleague = await getColleague(table, params.email);
    const live = await sessionsOf(table, colleagueKey(colleague.id), now());
    const sessions = live.map((one) => sessionViewSchema.parse(one));
    return { status: 200, body: { ...colleagueViewSchema.parse(colleague), sessions } };
  });

  api.serve(putColleagueRoute, async ({ params, body, origin }) => {
    const { colleague, isNew } = await saveColleague(store, { ...params, ...body }, origin.actor);
    const view = colleagueViewSchema.parse(colleague);
    if (isNew) {
      const recordAs = about(colleague, `Invited ${THEM} as ${body.role}`);
      return { status: 201, body: { ...view, mailProblem: await invite(colleague) }, recordAs };
    }
    return { status: 200, body: view, recordAs: about(colleague, `Saved ${THEM} as ${body.role}`) };
  });

  api.serve(removeColleagueRoute, async ({ params }) => {
    const colleague = await removeColleague(store, params.email);
    await takeOffOfferings(table, colleague.email);
    return { status: 204, recordAs: about(colleague, `Removed ${THEM}`) };
  });

  api.serve(inviteAgainRoute, async ({ params }) => {
    const colleague = await getColleague(table, params.email);
    const problem = await invite(colleague);
    if (problem) throw new Refusal('conflict', `The invitation could not be sent. ${problem}`);
    return { status: 204, recordAs: about(colleague, `Invited ${THEM} again`) };
  });

  api.serve(endSessionsRoute, async ({ params }) => {
    const colleague = await getColleague(table, params.email);
    await endSessionsOf(table, colleagueKey(colleague.id));
    return { status: 204, recordAs: about(colleague, `Signed ${THEM} out everywhere`) };
  });

  api.serve(listTrainersRoute, async () => {
    const [people, keys] = await Promise.all([byName(), listKeys(table)]);
    const items = [
      ...people.map(({ email, name }) => ({ trainer: email, name })),
      ...keys.filter(({ value }) => value.role === 'trainer').map(({ value }) => ({ trainer: value.name })),
    ];
    return { status: 200, body: { items, next: null } };
  });
}
