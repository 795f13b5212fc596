import * as z from 'zod';
import { OFFICE } from '../platform/http/roles.ts';
import { route } from '../platform/http/route.ts';
import { organisationEditSchema, organisationSchema } from './organisation.ts';
import { MAX_PICTURE_BYTES, pictureNameSchema } from './rules/picture.ts';

const common = { path: '/v1/organisation', tag: 'Organisation' } as const;
const answers = { 200: { description: 'The organisation', schema: organisationSchema } };

export const getOrganisationRoute = route({
  ...common,
  id: 'getOrganisation',
  method: 'get',
  access: OFFICE,
  summary: "Read the organisation's details",
  answers,
});

export const putOrganisationRoute = route({
  ...common,
  id: 'putOrganisation',
  method: 'put',
  access: OFFICE,
  summary: "Change the organisation's details",
  description:
    'A part that is left out stays as it is, and one that is sent is replaced whole. What was read can be sent back.',
  body: organisationEditSchema,
  answers,
});

export const uploadPictureRoute = route({
  id: 'uploadPicture',
  method: 'post',
  path: '/v1/pictures',
  access: OFFICE,
  tag: 'Organisation',
  summary: 'Upload a picture',
  description:
    "A PNG or JPEG of at most 1 MB and 16 million pixels, judged by its content. Send its name as the organisation's `logo` or a course's `picture`.",
  upload: { mediaTypes: ['image/png', 'image/jpeg', '*/*'], maxBytes: MAX_PICTURE_BYTES },
  answers: {
    201: {
      description: 'Stored, without its comments and camera data',
      schema: z.object({ name: pictureNameSchema, width: z.int(), height: z.int() }),
    },
  },
  refusals: ['invalid-request'],
});

export const organisationRoutes = [getOrganisationRoute, putOrganisationRoute, uploadPictureRoute];
