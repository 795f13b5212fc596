/**
 * The form in a rush. It decides in two rounds of calls and only ever redirects, so it needs no page and no message.
 * Whatever needs words it sends on to the offering's page with a 307, which makes the browser post the form again.
 */
import type { APIGatewayProxyEvent, APIGatewayProxyResult } from 'aws-lambda';
import { getOrganisation } from '../organisation/organisation.ts';
import type { Origin } from '../platform/events/events.ts';
import { Exchange } from '../platform/http/exchange.ts';
import { partsOf } from '../platform/http/lone-route.ts';
import { readPostedForm } from '../platform/http/posted-form.ts';
import { describeError, log } from '../platform/monitoring/log.ts';
import { href } from '../platform/pages/links.ts';
import { remembered } from '../platform/store/remembered.ts';
import type { Store } from '../platform/store/table.ts';
import { codeSchema } from '../platform/values/fields.ts';
import { parseOrRefuse, Refusal } from '../platform/values/refusal.ts';
import { checkMailPath, formPath, offeringPath } from './form-paths.ts';
import { idempotencyOf, postedApplication, studentIn, type Typed, termsIn } from './posted-application.ts';
import { registerOnceRead } from './register.ts';

/** The pages look at a mailed pass, which can prove the address. */
const HAS_PASS = /(^|; *)(__Secure-)?pass=/;
const ORGANISATION_SECONDS = 2;

export function takeForm(store: Store): (event: APIGatewayProxyEvent) => Promise<APIGatewayProxyResult> {
  const organisation = remembered(ORGANISATION_SECONDS, () => getOrganisation(store.table));

  async function pageAfter(code: string, typed: Typed, origin: Origin): Promise<string> {
    const outline = {
      student: studentIn(typed, 'own'),
      ...termsIn(typed, {}),
      idempotency: idempotencyOf('form', { code }, typed),
    };
    const reading = organisation();
    const [, answer] = await Promise.all([
      reading,
      registerOnceRead(store, code, outline, origin, async (offering) =>
        postedApplication(typed, { offering, termsLink: (await reading).links?.terms }),
      ),
    ]);
    return answer.status === 'unverified'
      ? href(checkMailPath(code), { lang: outline.language })
      : href(`/registrations/${answer.confirmationNumber}`, { token: answer.token });
  }

  return async (event) => {
    const exchange = new Exchange();
    const { correlationId } = exchange;
    const origin = { actor: 'student', correlationId, requestedAt: store.now() };
    const { params, query, headers, body } = partsOf(event);
    let [status, location] = [307, href(offeringPath(encodeURIComponent(params.code ?? '')), { lang: query.lang })];
    try {
      if (!HAS_PASS.test(headers.cookie ?? '')) {
        location = await pageAfter(parseOrRefuse(codeSchema, params.code), await readPostedForm(body), origin);
        status = 303;
      }
    } catch (error) {
      // The form's key makes the second try a repeat, should this one have committed after all.
      if (!(error instanceof Refusal)) log.warn('Passed a form on', { correlationId, cause: describeError(error) });
    }
    const usual = exchange.end({ method: event.httpMethod, route: formPath(':code'), status });
    return { statusCode: status, headers: { ...usual, location }, body: '' };
  };
}
