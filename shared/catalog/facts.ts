import * as z from 'zod';
import { courseViewSchema } from './rules/course.ts';
import { offeringViewSchema } from './rules/offering.ts';

export const courseFact = z.object({ type: z.enum(['course.changed', 'course.removed']), data: courseViewSchema });

export const offeringFact = z.object({
  type: z.enum(['offering.changed', 'offering.cancelled']),
  data: offeringViewSchema,
  /** Set when the offering moved, so that partners who follow only its old course hear of it. */
  formerCourse: z.string().optional(),
});

export const offeringDueFact = z.object({ type: z.literal('offering.due'), data: z.object({ offering: z.string() }) });

export type CatalogFact = z.infer<typeof courseFact | typeof offeringFact | typeof offeringDueFact>;
