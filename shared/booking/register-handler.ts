import type { Api } from '../platform/http/api.ts';
import { foldCode } from '../platform/values/fields.ts';
import { Refusal } from '../platform/values/refusal.ts';
import { register } from './register.ts';
import { registerRoute } from './register-route.ts';

export function serveRegister(api: Pick<Api, 'store' | 'serve'>, publicUrl: string): void {
  api.serve(registerRoute, async ({ params: { code }, headers, body: student, caller, origin }) => {
    const partner = caller.role === 'partner' ? caller.partner : undefined;
    if (partner && !partner.booking) throw new Refusal('forbidden', `The partner ${partner.name} may not book.`);
    const key = headers['idempotency-key'];
    const reply = partner && {
      partner: partner.name,
      requestId: key ?? origin.correlationId,
      // The partner's own queue is the one that feeds its webhook.
      replyTo: partner.webhook ? partner.name : undefined,
    };
    // A partner's keys are its request ids, the same over HTTP as on its queue. Other callers' keys hold per offering.
    const scope = partner ? origin.actor : `${origin.actor}/${foldCode(code)}`;
    const idempotency = key === undefined ? undefined : { key: `${scope}/${key}` };

    const { repeated: _, ...body } = await register(api.store, code, { student, idempotency }, { ...origin, reply });
    const location = `${publicUrl}/v1/registrations/${body.confirmationNumber}`;
    return body.status === 'pending'
      ? { status: 202, body, headers: { location } }
      : { status: 201, body, headers: { location } };
  });
}
