import * as z from 'zod';
import { lineSchema, paragraphsSchema } from '../values/fields.ts';

/**
 * A mail's own words, as plain text with Liquid tags. The two layouts wrap them into the text and the HTML part, so
 * escaping happens in one place and no edit can get it wrong.
 */
export const templateSchema = z.strictObject({
  subject: lineSchema(300),
  body: paragraphsSchema(10_000).min(1, 'Must not be empty'),
});
export type Template = z.infer<typeof templateSchema>;
