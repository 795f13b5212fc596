import * as z from 'zod';
import { OFFICE, READERS } from '../platform/http/roles.ts';
import { byCode, listOf, paging, route } from '../platform/http/route.ts';
import { codeSchema, instantSchema, paragraphsSchema } from '../platform/values/fields.ts';
import { courseEditSchema, courseViewSchema } from './rules/course.ts';
import { offeringViewSchema } from './rules/offering.ts';
import { offeringEditSchema } from './rules/offering-details.ts';

/** So that what a GET returned can be edited and sent back as it is. */
const ignored = z.unknown().optional().meta({ readOnly: true, description: 'Ignored.' });

const preconditions = z.object({
  'if-match': z.string().optional().describe('The `ETag` you read. The edit is refused if someone has edited since.'),
  'if-none-match': z.string().optional().describe('`*` refuses the edit if the code is already in use.'),
});
export type Preconditions = z.infer<typeof preconditions>;

export const listCoursesRoute = route({
  id: 'listCourses',
  method: 'get',
  path: '/v1/courses',
  access: ['anyone'],
  tag: 'Catalog',
  summary: 'List courses by code',
  query: paging,
  answers: { 200: { description: 'A page of courses', schema: listOf(courseViewSchema) } },
});

export const getCourseRoute = route({
  id: 'getCourse',
  method: 'get',
  path: '/v1/courses/{code}',
  access: ['anyone'],
  tag: 'Catalog',
  summary: 'Read a course',
  params: byCode,
  answers: { 200: { description: 'The course, with an `ETag`', schema: courseViewSchema } },
});

export const putCourseRoute = route({
  id: 'putCourse',
  method: 'put',
  path: '/v1/courses/{code}',
  access: OFFICE,
  tag: 'Catalog',
  summary: 'Create or replace a course',
  params: byCode,
  headers: preconditions,
  body: courseEditSchema.extend({ code: ignored, version: ignored }),
  answers: {
    200: { description: 'Replaced', schema: courseViewSchema },
    201: { description: 'Created', schema: courseViewSchema },
  },
  refusals: ['edit-conflict'],
});

export const deleteCourseRoute = route({
  id: 'deleteCourse',
  method: 'delete',
  path: '/v1/courses/{code}',
  access: OFFICE,
  tag: 'Catalog',
  summary: 'Remove a course',
  description: 'Refused while the course has an offering that is neither over nor called off.',
  params: byCode,
  headers: preconditions.pick({ 'if-match': true }),
  answers: { 204: { description: 'Removed' } },
  refusals: ['course-in-use', 'edit-conflict'],
});

export const listOfferingsRoute = route({
  id: 'listOfferings',
  method: 'get',
  path: '/v1/offerings',
  access: ['anyone'],
  tag: 'Catalog',
  summary: 'List offerings by their start',
  query: paging.extend({
    course: codeSchema.optional().describe("Only this course's offerings."),
    from: instantSchema.optional().describe('Only offerings that start at or after this.'),
  }),
  answers: { 200: { description: 'A page of offerings', schema: listOf(offeringViewSchema) } },
});

export const listRunningRoute = route({
  id: 'listRunningOfferings',
  method: 'get',
  path: '/v1/running-offerings',
  access: READERS,
  tag: 'Catalog',
  summary: 'List the offerings that have begun and are not over',
  query: z.object({ at: instantSchema.optional().describe('Now, if absent.') }),
  answers: { 200: { description: 'All of them, by their start', schema: listOf(offeringViewSchema) } },
});

export const getOfferingRoute = route({
  id: 'getOffering',
  method: 'get',
  path: '/v1/offerings/{code}',
  access: ['anyone'],
  tag: 'Catalog',
  summary: 'Read an offering and its seats',
  params: byCode,
  answers: { 200: { description: 'The offering, with an `ETag`', schema: offeringViewSchema } },
});

export const putOfferingRoute = route({
  id: 'putOffering',
  method: 'put',
  path: '/v1/offerings/{code}',
  access: OFFICE,
  tag: 'Catalog',
  summary: 'Create or replace an offering',
  description:
    'More seats go to the wait list at once, and fewer take nobody’s seat. A change of time or place is mailed to everyone on the offering.',
  params: byCode,
  headers: preconditions,
  body: offeringEditSchema.extend({
    code: ignored,
    version: ignored,
    status: ignored,
    availability: ignored,
    seats: ignored,
    formerQuestions: ignored,
  }),
  answers: {
    200: { description: 'Replaced', schema: offeringViewSchema },
    201: { description: 'Created', schema: offeringViewSchema },
  },
  refusals: ['edit-conflict', 'offering-cancelled'],
});

export const callOffRoute = route({
  id: 'callOffOffering',
  method: 'post',
  path: '/v1/offerings/{code}/cancellation',
  access: OFFICE,
  tag: 'Catalog',
  summary: 'Call an offering off',
  description: 'Registration closes at once. Everyone on it is then cancelled and told. This cannot be undone.',
  params: byCode,
  body: z.strictObject({ reason: paragraphsSchema(2000).optional().describe('Added to the mail.') }).optional(),
  answers: { 200: { description: 'Called off', schema: offeringViewSchema } },
});

export const catalogRoutes = [
  listCoursesRoute,
  getCourseRoute,
  putCourseRoute,
  deleteCourseRoute,
  listOfferingsRoute,
  listRunningRoute,
  getOfferingRoute,
  putOfferingRoute,
  callOffRoute,
];
