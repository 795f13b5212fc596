import * as z from 'zod';

export const importDueSchema = z.object({ id: z.string() });

/** The import has rows left. Repeated or late, this has the same effect. */
export const importDueFact = z.object({ type: z.literal('import.due'), data: importDueSchema });
