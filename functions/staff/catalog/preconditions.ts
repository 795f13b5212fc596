import type { Preconditions } from '../../../shared/catalog/routes.ts';
import { invalidFields, Refusal } from '../../../shared/platform/values/refusal.ts';
import type { Typed } from '../frame/posted-form.ts';

/** A form without its version matches none, so it can overwrite nobody. */
export function unchangedSince({ version }: Typed): Preconditions {
  return { 'if-match': `"${Number(version)}"` };
}

/** Creates something, and never replaces what has the same code. */
export async function underNewCode<Created>(create: (headers: Preconditions) => Promise<Created>): Promise<Created> {
  try {
    return await create({ 'if-none-match': '*' });
  } catch (error) {
    if (!(error instanceof Refusal) || error.code !== 'edit-conflict') throw error;
    throw invalidFields([{ field: 'code', message: 'Is already in use. Choose another.' }]);
  }
}
