import type { Refusal } from '../../../shared/platform/values/refusal.ts';

/** What the fields of a form are called on the page, by their names in the API. */
export type Labels = Record<string, string>;

/** Each message goes to its field and names it as the page does. What fits no field is about the whole form. */
export function formErrors({ errors, message }: Refusal, labels: Labels): Record<string, string> {
  if (errors.length === 0) return { '': message };
  const messages = new Map<string, string>();
  for (const error of errors) {
    const name = Object.keys(labels).find((known) => `${error.field}.`.startsWith(`${known}.`)) ?? '';
    const label = labels[name] ?? error.field;
    const isNamed = error.message.includes(`"${label}"`) || label === '';
    if (!messages.has(name)) messages.set(name, isNamed ? error.message : `${label}: ${error.message}`);
  }
  return Object.fromEntries(messages);
}
