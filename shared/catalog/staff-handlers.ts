import type { Payments } from '../platform/deployment/payments.ts';
import type { Api } from '../platform/http/api.ts';
import { foldCode } from '../platform/values/fields.ts';
import { invalidFields } from '../platform/values/refusal.ts';
import { removeCourse, saveCourse } from './courses.ts';
import { callOffOffering, saveOffering } from './offerings.ts';
import { withEtag } from './open-handlers.ts';
import {
  callOffRoute,
  deleteCourseRoute,
  listRunningRoute,
  type Preconditions,
  putCourseRoute,
  putOfferingRoute,
} from './routes.ts';
import { viewCourse } from './rules/course.ts';
import type { Expectation } from './rules/editing.ts';
import { viewOfferingForStaff } from './rules/offering.ts';
import { refuseUnpayable } from './rules/price.ts';
import { offeringsRunningAt } from './running.ts';

function expectationIn(headers: Preconditions): Expectation | undefined {
  const match = headers['if-match']?.trim();
  if (match === undefined) return headers['if-none-match']?.trim() === '*' ? 'absent' : undefined;
  if (match === '*') return 'present';
  // A proxy that compresses marks our tags as weak. They still name the same version.
  return match.split(',').map((tag) => Number(/^\s*(?:W\/)?"?(\d+)"?\s*$/.exec(tag)?.[1]));
}

/** Sending back another code may be an attempt to rename, which must not pass in silence. */
function checkCode(sent: unknown, code: string): void {
  if (typeof sent === 'string' && foldCode(sent) !== foldCode(code)) {
    throw invalidFields([{ field: 'code', message: `Must be ${code}, as in the address, or be left out` }]);
  }
}

export function serveCatalogEdits(api: Api, payments: Payments = 'off'): void {
  const { store } = api;

  api.serve(putCourseRoute, async ({ params, headers, body, origin }) => {
    const { code, version: _, ...details } = body;
    checkCode(code, params.code);
    const { value, outcome } = await saveCourse(store, params.code, details, origin, expectationIn(headers));
    return { status: outcome === 'created' ? 201 : 200, ...withEtag(viewCourse(value)) };
  });

  api.serve(deleteCourseRoute, async ({ params, headers, origin }) => {
    await removeCourse(store, params.code, origin, expectationIn(headers));
    return { status: 204 };
  });

  api.serve(putOfferingRoute, async ({ params, headers, body, origin }) => {
    const {
      code,
      version: _version,
      status: _status,
      availability: _availability,
      seats: _seats,
      formerQuestions: _former,
      ...details
    } = body;
    checkCode(code, params.code);
    refuseUnpayable(details.price, payments);
    const { value, outcome } = await saveOffering(store, params.code, details, origin, expectationIn(headers));
    return { status: outcome === 'created' ? 201 : 200, ...withEtag(viewOfferingForStaff(value, store.now())) };
  });

  api.serve(listRunningRoute, async ({ query }) => {
    const running = await offeringsRunningAt(store.table, query.at ?? store.now());
    return { status: 200, body: { items: running.map((one) => viewOfferingForStaff(one, store.now())), next: null } };
  });

  api.serve(callOffRoute, async ({ params, body, origin }) => ({
    status: 200,
    ...withEtag(viewOfferingForStaff(await callOffOffering(store, params.code, body?.reason, origin), store.now())),
  }));
}
