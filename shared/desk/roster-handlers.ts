import { announce } from '../booking/announcements.ts';
import type { Changed } from '../booking/change-registration.ts';
import {
  admitRegistration,
  changeRegistration,
  completeRegistration,
  markAttendance,
} from '../booking/change-registration.ts';
import { correctContact } from '../booking/correct-contact.ts';
import { shownTo } from '../booking/open-registration.ts';
import { getRegistration } from '../booking/registration-rows.ts';
import { describeRegistration, listCalledOff, listRoster } from '../booking/roster.ts';
import { startRound } from '../booking/rounds.ts';
import { reopen } from '../booking/rules/attendance.ts';
import type { Registration, RegistrationView } from '../booking/rules/registration.ts';
import { getOffering, offeringKey, offerings } from '../catalog/catalog-rows.ts';
import { closingTime, viewOfferingForStaff } from '../catalog/rules/offering.ts';
import { exportRoster } from '../imports/exports.ts';
import { formatAsked } from '../imports/spreadsheets/read-options.ts';
import { type Api, FileBody } from '../platform/http/api.ts';
import { download } from '../platform/http/download.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store } from '../platform/store/table.ts';
import { invalidFields } from '../platform/values/refusal.ts';
import {
  admitRoute,
  announceRoute,
  attendanceRoute,
  calledOffRoute,
  completeRosterRoute,
  completeRoute,
  correctContactRoute,
  ownOfferingsRoute,
  reopenRoute,
  rosterRoute,
  signInSheetRoute,
} from './roster-routes.ts';
import { readSignInSheet } from './sign-in-sheet.ts';
import { offeringsOf } from './trainers-offerings.ts';

/** The offering's code as staff spelt it, if students could follow an invitation to it. */
async function openToInvite({ table, now }: Store, code: string): Promise<string> {
  const offering = (await table.get(offerings, offeringKey(code)))?.value;
  if (offering && !offering.details.draft && offering.status === 'scheduled' && now() < closingTime(offering))
    return offering.code;
  throw invalidFields([
    { field: 'invitation', message: 'Must be a published offering whose registration has not closed' },
  ]);
}

export function serveRosters(api: Api): void {
  const { store } = api;

  api.serve(rosterRoute, async ({ params, query, headers, caller }) => {
    const { value: offering } = await getOffering(store.table, params.code);
    const { separator, part, format: _, ...paging } = query;
    const format = formatAsked(query, headers.accept);
    if (format)
      return download(await exportRoster(store.table, offering, { separator, format, part }, shownTo(caller)));
    const { items, next } = await listRoster(store.table, offering, paging);
    return { status: 200, body: { items: items.map(shownTo(caller)), next } };
  });

  const open = (params: { confirmationNumber: string }): Promise<Row<Registration>> =>
    getRegistration(store.table, params.confirmationNumber);
  const show = async ({ registration }: Changed): Promise<{ status: 200; body: RegistrationView }> => ({
    status: 200,
    body: await describeRegistration(store.table, registration, 'staff'),
  });

  api.serve(admitRoute, async ({ params, body, origin }) =>
    show(await admitRegistration(store, await open(params), body, origin)),
  );

  api.serve(attendanceRoute, async ({ params, body, caller, origin }) => {
    const marked = await show(await markAttendance(store, await open(params), body, origin));
    return { ...marked, body: shownTo(caller)(marked.body) };
  });

  api.serve(signInSheetRoute, async ({ params, query }) => {
    const sheet = await readSignInSheet(store.table, params.code, query.session);
    // PDFKit and its font tables take long to load, and no other staff request needs them.
    const { drawSignInSheet } = await import('./draw-sign-in-sheet.ts');
    return {
      status: 200,
      headers: { 'content-disposition': `attachment; filename="sign-in-${sheet.code}.pdf"` },
      body: new FileBody('application/pdf', await drawSignInSheet(sheet)),
    };
  });

  api.serve(completeRoute, async ({ params, origin }) =>
    show(await completeRegistration(store, await open(params), origin)),
  );

  api.serve(reopenRoute, async ({ params, origin }) => {
    await changeRegistration(store, await open(params), origin, reopen);
    return { status: 204 };
  });

  api.serve(correctContactRoute, async ({ params, body, origin }) => {
    await correctContact(store, await open(params), body, origin);
    return { status: 204 };
  });

  api.serve(completeRosterRoute, async ({ params, body, origin }) => {
    await untilCommitted(() => startRound(store, params.code, { kind: 'complete', ...body }, origin));
    return { status: 202 };
  });

  api.serve(announceRoute, async ({ params, headers, body, origin }) => {
    const invitation = body.invitation && (await openToInvite(store, body.invitation));
    await announce(store, params.code, { ...body, invitation }, origin, headers['idempotency-key']);
    return { status: 202 };
  });

  api.serve(calledOffRoute, async ({ params, query, caller }) => {
    const { items, next } = await listCalledOff(
      store.table,
      (await getOffering(store.table, params.code)).value,
      query,
    );
    return { status: 200, body: { items: items.map(shownTo(caller)), next } };
  });

  api.serve(ownOfferingsRoute, async ({ query, caller }) => {
    const own = await offeringsOf(store.table, caller, query.from ?? store.now());
    return { status: 200, body: { items: own.map((one) => viewOfferingForStaff(one, store.now())), next: null } };
  });
}
