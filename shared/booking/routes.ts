import * as z from 'zod';
import { route } from '../platform/http/route.ts';
import { emailSchema } from '../platform/values/fields.ts';
import { registerRoute } from './register-route.ts';
import { confirmationNumberSchema, registrationViewSchema } from './rules/registration.ts';

export const byNumber = z.object({ confirmationNumber: confirmationNumberSchema });

export const getRegistrationRoute = route({
  id: 'getRegistration',
  method: 'get',
  path: '/v1/registrations/{confirmationNumber}',
  access: ['student', 'staff', 'partner'],
  tag: 'Registrations',
  summary: 'Read a registration',
  params: byNumber,
  answers: { 200: { description: 'The registration', schema: registrationViewSchema } },
});

export const cancelRoute = route({
  id: 'cancelRegistration',
  method: 'delete',
  path: '/v1/registrations/{confirmationNumber}',
  access: ['student', 'staff', 'partner'],
  tag: 'Registrations',
  summary: 'Cancel a registration, leave the wait list or decline an offer',
  params: byNumber,
  answers: {
    202: { description: 'The offering stayed busy for several seconds, so the cancellation was queued' },
    204: { description: 'Cancelled, now or earlier' },
  },
  refusals: ['cancellation-closed'],
});

export const acceptRoute = route({
  id: 'acceptOffer',
  method: 'post',
  path: '/v1/registrations/{confirmationNumber}/acceptance',
  access: ['student', 'staff', 'partner'],
  tag: 'Registrations',
  summary: 'Accept an offered seat',
  params: byNumber,
  answers: { 200: { description: 'Confirmed, now or earlier', schema: registrationViewSchema } },
  refusals: ['offer-expired', 'wrong-status', 'offering-cancelled'],
});

export const linkRequestRoute = route({
  id: 'requestLinks',
  method: 'post',
  path: '/v1/link-requests',
  access: ['anyone'],
  tag: 'Registrations',
  summary: 'Mail an address the links to its registrations',
  description: 'Each link is sent at most once an hour, and a mailbox gets at most ten a day.',
  body: z.strictObject({ email: emailSchema }),
  answers: { 202: { description: 'The same whether or not the address is registered' } },
});

export const bookingRoutes = [registerRoute, getRegistrationRoute, cancelRoute, acceptRoute, linkRequestRoute];
