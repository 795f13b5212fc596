import * as z from 'zod';

export const queueSchema = z
  .object({
    name: z.string(),
    waiting: z.int().describe('Approximate, as SQS counts.'),
    inFlight: z.int().describe('Being handled, or pausing before another try.'),
    deadLetters: z.int(),
    purpose: z.string(),
    fifo: z.boolean(),
    readBy: z.string().optional().describe('The partner that reads it. Only such a queue can be browsed.'),
    topic: z.string().optional().describe('The topic it subscribes to.'),
  })
  .meta({ id: 'Queue' });

export type QueueView = z.infer<typeof queueSchema>;
