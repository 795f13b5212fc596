import * as z from 'zod';
import { cloudEventSchema } from '../platform/events/cloud-event.ts';

export const recountSchema = cloudEventSchema('recount.due', z.object({ offering: z.string() }));
export type Recount = z.infer<typeof recountSchema>;
