import { readUpload, type SentBody } from './request-body.ts';

/** Room for one person's longest answers to the most questions, in a script that takes nine bytes a character. */
const BYTES_PER_PERSON = 128 * 1024;

export async function readPostedForm(request: SentBody, people = 1): Promise<Record<string, string | undefined>> {
  const form = { mediaTypes: ['application/x-www-form-urlencoded'], maxBytes: people * BYTES_PER_PERSON };
  const text = new TextDecoder().decode(await readUpload(request, form));
  // Browsers send each line break as two characters, but count it as one against a field's limit.
  return Object.fromEntries(
    [...new URLSearchParams(text)].map(([name, value]) => [name, value.replaceAll('\r\n', '\n')]),
  );
}
