import type { Origin } from '../platform/events/events.ts';
import type { Api } from '../platform/http/api.ts';
import type { Caller } from '../platform/http/caller.ts';
import { foldCode } from '../platform/values/fields.ts';
import { Refusal } from '../platform/values/refusal.ts';
import type { Terms } from './intake.ts';
import { register } from './register.ts';
import { registerRoute } from './register-route.ts';
import type { Order } from './rules/charge.ts';
import { orderSchema, partnersOrder } from './rules/charge.ts';
import type { Circumstances, Override } from './rules/registration.ts';

export function refuseUnlessStaff(caller: Caller, what: string): void {
  if (caller.role !== 'staff') throw new Refusal('forbidden', `Only staff can ${what}.`);
}

/** What a caller's credentials and headers mean for a request to register. */
export function termsOf(
  { caller, origin, headers }: { caller: Caller; origin: Origin; headers: { 'idempotency-key'?: string } },
  offering: string,
  { override, language, terms, ...rest }: Order & Circumstances & { override?: Override },
): { terms: Terms; origin: Origin } {
  const partner = caller.role === 'partner' ? caller.partner : undefined;
  if (partner && !partner.booking) throw new Refusal('forbidden', `The partner ${partner.name} may not book.`);
  if (override) refuseUnlessStaff(caller, 'set the capacity or the closing aside');
  const key = headers['idempotency-key'];
  const reply = partner && {
    partner: partner.name,
    requestId: key ?? origin.correlationId,
    // The partner's own queue is the one that feeds its webhook.
    replyTo: partner.webhook ? partner.name : undefined,
  };
  // A partner's keys are its request ids, the same over HTTP as on its queue. Other callers' keys hold per offering.
  const scope = partner ? origin.actor : `${origin.actor}/${foldCode(offering)}`;
  const idempotency =
    key === undefined ? undefined : { key: `${scope}/${key}`, chosen: origin.actor === 'student' ? key : undefined };
  const order = orderSchema.parse(rest);
  return {
    terms: { idempotency, override, language, terms, order: partner ? partnersOrder(partner, order) : order },
    origin: { ...origin, reply },
  };
}

export function serveRegister(api: Pick<Api, 'store' | 'serve'>, publicUrl: string): void {
  api.serve(registerRoute, async (call) => {
    const { name, email, answers } = call.body;
    const student = { name, email, answers };
    const { terms, origin } = termsOf(call, call.params.code, call.body);
    const answer = await register(api.store, call.params.code, { student, ...terms }, origin);
    if (answer.status === 'unverified') return { status: 202, body: answer };
    const { repeated: _, ...body } = answer;
    const headers = { location: `${publicUrl}/v1/registrations/${body.confirmationNumber}` };
    return body.status === 'pending' ? { status: 202, body, headers } : { status: 201, body, headers };
  });
}
