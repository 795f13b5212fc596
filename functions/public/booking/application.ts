/** From what was typed into a registration form to the page that follows it. */
import type { Context } from 'hono';
import type { Idempotency } from '../../../shared/booking/intake.ts';
import { resendLinks } from '../../../shared/booking/lost-links.ts';
import { register } from '../../../shared/booking/register.ts';
import { claimKey, getRegistration, pointers } from '../../../shared/booking/registration-rows.ts';
import type { Offering } from '../../../shared/catalog/rules/offering.ts';
import { type HttpEnv, originOfRequest } from '../../../shared/platform/http/api.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { foldCode, foldEmail } from '../../../shared/platform/values/fields.ts';
import { newSecret } from '../../../shared/platform/values/ids.ts';
import { invalidFields, Refusal } from '../../../shared/platform/values/refusal.ts';
import { paths, type Site } from '../frame/site.tsx';
import { ownsMailbox } from './pass-cookie.ts';
import { byField, studentIn, type Typed } from './person-fields.tsx';
import { registrationHref } from './standing.tsx';

/** Each showing of the form gets a key of its own, which makes a second click a repeat of the first. */
export const newFormKey = (): string => newSecret('');

/** With the address in the key, going back to the form to register a colleague is a new request. */
export function idempotencyOf(form: string, offering: Offering, { formKey = '' }: Typed, email: string): Idempotency {
  // A repeat is answered with the token, so a key that others could guess is never accepted.
  if (!/^[0-9a-f]{40}$/.test(formKey))
    throw invalidFields([{ field: '', message: 'The form was incomplete. Please send it again.' }]);
  return { key: `${form}/${foldCode(offering.code)}/${formKey}/${foldEmail(email)}` };
}

/** What either form says about a refusal that it has no words of its own for. */
export function explain({ code, errors }: Refusal): Record<string, string> {
  if (code === 'invalid-request') return byField(errors);
  return code === 'idempotency-key-reused'
    ? { '': 'This form was already sent with other details. Check your mail, or send it again.' }
    : { '': 'You could not be registered just now. Please send the form again.' };
}

export async function applyByForm(site: Site, c: Context<HttpEnv>, offering: Offering, typed: Typed): Promise<string> {
  const { store } = site;
  const origin = originOfRequest(c, { role: 'anyone' });
  const student = studentIn(typed, 'own', offering.details.questions);
  const { email = '' } = student;
  const proven = await ownsMailbox(site, c, email);
  // A form that is sent again after its address was proved must not get the first answer.
  const idempotency = idempotencyOf(proven ? 'proven-form' : 'form', offering, typed, email);
  try {
    const answer = await register(store, offering.code, { student, idempotency, proven }, origin);
    return answer.status === 'unverified' ? href(paths.checkMail(offering.code)) : registrationHref(answer);
  } catch (error) {
    if (!(error instanceof Refusal && error.code === 'already-registered')) throw error;
    const claim = proven && (await store.table.get(pointers, claimKey(email, offering.code)));
    if (claim) {
      const { value: held } = await getRegistration(store.table, claim.value.confirmationNumber);
      return registrationHref(held, '', { after: 'registering-again' });
    }
    await resendLinks(store, { email, offering: offering.code }, origin);
    throw error;
  }
}
