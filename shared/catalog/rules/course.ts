import * as z from 'zod';
import { lineSchema, paragraphsSchema } from '../../platform/values/fields.ts';

export const courseDetailsSchema = z.strictObject({
  title: lineSchema(200),
  description: paragraphsSchema(10_000).optional(),
});
export type CourseDetails = z.infer<typeof courseDetailsSchema>;

export const courseSchema = z.object({
  code: z.string(),
  details: z.object({ title: z.string(), description: z.string().optional() }),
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
