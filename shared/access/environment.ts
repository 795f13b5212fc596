import * as z from 'zod';

export const firstKeyEnvironment = z.object({ TABLE_NAME: z.string(), SECRET_ARN: z.string() });
