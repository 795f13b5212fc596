import type { Api } from '../platform/http/api.ts';
import type { Caller } from '../platform/http/caller.ts';
import type { Row } from '../platform/store/table.ts';
import { bookGroup } from './book-group.ts';
import { cancelOrQueue, correctRegistration } from './change-registration.ts';
import { makeFirmOrQueue } from './holds.ts';
import { resendLinks } from './lost-links.ts';
import { moveRegistration } from './move-registration.ts';
import { isBooker, openRegistration, shownTo, teachesIn } from './open-registration.ts';
import { refuseUnlessStaff, termsOf } from './register-handler.ts';
import { describeRegistration } from './roster.ts';
import {
  acceptRoute,
  bookGroupRoute,
  cancelRoute,
  correctRoute,
  getRegistrationRoute,
  linkRequestRoute,
  moveRoute,
  verifyRoute,
} from './routes.ts';
import type { Registration, RegistrationView } from './rules/registration.ts';

export function serveRegistrations(api: Api): void {
  const { store } = api;
  api.teaches = teachesIn(store.table);
  const open = ({ confirmationNumber }: { confirmationNumber: string }, caller: Caller): Promise<Row<Registration>> =>
    openRegistration(store.table, confirmationNumber, caller);
  const show = async (
    registration: Registration,
    caller: Caller,
  ): Promise<{ status: 200; body: RegistrationView }> => ({
    status: 200,
    body: shownTo(caller)(
      await describeRegistration(store.table, registration, caller.role === 'staff' ? 'staff' : 'others'),
    ),
  });

  api.serve(getRegistrationRoute, async ({ params, caller }) => show((await open(params, caller)).value, caller));

  api.serve(cancelRoute, async ({ params, query, caller, origin }) => {
    if (query.fee !== undefined) refuseUnlessStaff(caller, 'choose the fee');
    const how = { byStaff: caller.role === 'staff', onlyIf: query.status, fee: query.fee };
    const outcome = await cancelOrQueue(store, await open(params, caller), how, origin);
    return outcome === 'queued' ? { status: 202 } : { status: 204 };
  });

  api.serve(acceptRoute, async ({ params, caller, origin }) => {
    const outcome = await makeFirmOrQueue(store, await open(params, caller), 'offered', origin);
    return outcome === 'queued' ? { status: 202 } : show(outcome, caller);
  });

  api.serve(verifyRoute, async ({ params, caller, origin }) => {
    const row = await open(params, caller);
    // A student's own token says nothing about the contact's address.
    if (row.value.group && !isBooker(caller, row.value))
      refuseUnlessStaff(caller, "verify a group without its contact's token");
    const outcome = await makeFirmOrQueue(store, row, 'unverified', origin);
    return outcome === 'queued' ? { status: 202 } : show(outcome, caller);
  });

  api.serve(correctRoute, async ({ params, body, caller, origin }) => {
    const row = await open(params, caller);
    if (body.note !== undefined) refuseUnlessStaff(caller, 'keep a note');
    // A group's contact can put another person in someone's place.
    if (body.email !== undefined && !isBooker(caller, row.value)) refuseUnlessStaff(caller, 'change the address');
    return show((await correctRegistration(store, row, body, caller.role === 'staff', origin)).registration, caller);
  });

  api.serve(moveRoute, async ({ params, body, caller, origin }) => {
    const row = await open(params, caller);
    if (body.override) refuseUnlessStaff(caller, 'set the capacity or the closing aside');
    return show(
      (await moveRegistration(store, row, { ...body, byStaff: caller.role === 'staff' }, origin)).registration,
      caller,
    );
  });

  api.serve(bookGroupRoute, async (call) => {
    const { contact, students, split } = call.body;
    const { terms, origin } = termsOf(call, call.params.code, call.body);
    const body = await bookGroup(store, call.params.code, { contact, students, split }, terms, origin);
    return 'token' in body && body.registrations[0]?.status !== 'pending'
      ? { status: 201, body }
      : { status: 202, body };
  });

  api.serve(linkRequestRoute, async ({ body, origin }) => {
    await resendLinks(store, body, origin);
    return { status: 202 };
  });
}
