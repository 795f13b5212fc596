import type { Context } from 'hono';
import { Refusal } from '../../../shared/platform/values/refusal.ts';

/** A form's fields by name. */
export type Typed = Record<string, string | undefined>;

export interface PostedForm {
  typed: Typed;
  file?: File;
}

export async function readPostedForm(c: Context): Promise<PostedForm> {
  const fields = await c.req.parseBody().catch(() => {
    throw new Refusal('invalid-request', 'The form did not arrive whole. Go back and send it again.');
  });
  // Browsers send each line break as two characters, which would count as an edit of a text that has one.
  const texts = Object.entries(fields).flatMap(([name, value]) =>
    typeof value === 'string' ? [[name, value.replaceAll('\r\n', '\n')]] : [],
  );
  const { file } = fields;
  return { typed: Object.fromEntries(texts), file: file instanceof File && file.name !== '' ? file : undefined };
}

/** Undefined for a field that was left empty. */
export function filled(text: string | undefined): string | undefined {
  return text?.trim() || undefined;
}
