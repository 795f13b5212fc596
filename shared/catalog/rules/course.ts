import * as z from 'zod';
import { pictureNameSchema } from '../../organisation/rules/picture.ts';
import { afterEdit, keptUnlessSent } from '../../platform/values/edits.ts';
import { lineSchema, paragraphsSchema } from '../../platform/values/fields.ts';
import { type Language, languageSchema } from '../../platform/values/language.ts';

const textsSchema = z.strictObject({
  title: lineSchema(200),
  description: paragraphsSchema(10_000).optional().describe('Markdown, without HTML. Line breaks are kept.'),
  category: lineSchema(60).optional().describe('Students filter the catalog by it.'),
});
export type CourseTexts = z.infer<typeof textsSchema>;

const translationsSchema = z
  .partialRecord(languageSchema, textsSchema.partial())
  .describe('By language. A text that has no translation is shown as it is.');

export const courseDetailsSchema = textsSchema.extend({
  picture: pictureNameSchema.optional(),
  translations: translationsSchema.optional(),
});
export type CourseDetails = z.infer<typeof courseDetailsSchema>;

export const courseEditSchema = textsSchema.extend({
  category: keptUnlessSent(textsSchema.shape.category),
  picture: keptUnlessSent(pictureNameSchema),
  translations: keptUnlessSent(translationsSchema),
});
export type CourseEdit = z.infer<typeof courseEditSchema>;

export function courseDetailsAfter(before: CourseDetails | undefined, edit: CourseEdit): CourseDetails {
  return {
    ...edit,
    category: afterEdit(before?.category, edit.category),
    picture: afterEdit(before?.picture, edit.picture),
    translations: afterEdit(before?.translations, edit.translations),
  };
}

const keptTextsSchema = z.object({
  title: z.string(),
  description: z.string().optional(),
  category: z.string().optional(),
});

export const courseSchema = z.object({
  code: z.string(),
  details: keptTextsSchema.extend({
    picture: z.string().optional(),
    translations: z.partialRecord(languageSchema, keptTextsSchema.partial()).optional(),
  }),
  version: z.int(),
  /** A removed course stays, so that its version goes on rising if the code is used again. */
  removed: z.boolean(),
});
export type Course = z.infer<typeof courseSchema>;

export const courseViewSchema = z
  .object({ code: z.string(), ...courseSchema.shape.details.shape, version: z.int() })
  .meta({ id: 'Course' });
export type CourseView = z.infer<typeof courseViewSchema>;

export function viewCourse({ code, details, version }: Course): CourseView {
  return { code, ...details, version };
}

/** The course with each text that has been translated in place of its own. */
export function inLanguage<Held extends Pick<Course, 'details'>>(course: Held, language: Language = 'en'): Held {
  const { details } = course;
  const translated = details.translations?.[language];
  if (!translated) return course;
  const texts = {
    title: translated.title || details.title,
    description: translated.description || details.description,
    category: details.category && (translated.category || details.category),
  };
  return { ...course, details: { ...details, ...texts } };
}
