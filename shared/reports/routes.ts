import * as z from 'zod';
import { separatorSchema } from '../imports/spreadsheets/read-options.ts';
import { READERS } from '../platform/http/roles.ts';
import { route } from '../platform/http/route.ts';
import { demandSchema, figuresSchema } from './rules/figures.ts';

const monthSchema = z.string().regex(/^[2-8]\d{3}-(0[1-9]|1[0-2])$/, 'Must be a month, such as 2031-07');
const named = { course: z.string(), title: z.string() };

const seatReportSchema = z
  .object({
    from: z.string(),
    to: z.string(),
    items: z
      .array(
        z.object({
          ...named,
          month: z.string().describe('In which the offerings start, by their own clocks.'),
          ...figuresSchema.shape,
          counted: z.boolean().describe('If false, cancellations and no-shows are still being counted: ask again.'),
        }),
      )
      .describe('By title, then month.'),
    needAnotherDate: z
      .array(z.object({ ...named, ...demandSchema.shape }))
      .describe('Courses for which more students wait than seats are free today, the greatest need first.'),
  })
  .meta({ id: 'SeatReport' });
export type SeatReport = z.infer<typeof seatReportSchema>;

export const seatReportRoute = route({
  id: 'getSeatReport',
  method: 'get',
  path: '/v1/reports/seats',
  access: READERS,
  tag: 'Reports',
  summary: 'Report seats filled, wait lists, cancellations and no-shows by course and month',
  query: z.object({
    from: monthSchema.optional().describe('The first month. Eleven months before `to`, or five before this one.'),
    to: monthSchema.optional().describe('The last month. Eleven months after `from`, if absent.'),
    separator: separatorSchema.optional(),
  }),
  headers: z.object({ accept: z.string().optional().describe('`text/csv` returns the items as a file.') }),
  answers: { 200: { description: 'The report', schema: seatReportSchema, files: ['text/csv'] } },
});

export const reportRoutes = [seatReportRoute];
