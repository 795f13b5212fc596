import * as z from 'zod';
import { OFFICE } from '../platform/http/roles.ts';
import { listOf, route } from '../platform/http/route.ts';
import { standingSchema } from '../platform/mail/standing.ts';
import { templateSchema } from '../platform/mail/template.ts';
import { emailSchema } from '../platform/values/fields.ts';
import { languageSchema } from '../platform/values/language.ts';
import { wordingNameSchema } from './mails.ts';
import { suppressionRoutes } from './suppression-routes.ts';

const common = { access: OFFICE, tag: 'Mail' } as const;
const byName = z.object({ name: wordingNameSchema });
const inLanguage = z.object({
  language: languageSchema.default('en').describe('Each language has its own wording, also while it is off.'),
});
const draft = templateSchema.optional().describe('A draft to use in place of the saved template.');

const templateViewSchema = z
  .object({
    name: wordingNameSchema,
    language: languageSchema,
    subject: z.string(),
    body: z.string(),
    edited: z.boolean(),
  })
  .meta({ id: 'MailTemplate' });
export type TemplateView = z.infer<typeof templateViewSchema>;

export const senderRoute = route({
  ...common,
  id: 'getSender',
  method: 'get',
  path: '/v1/mail/sender',
  summary: 'Read the sender settings, and what SES allows',
  answers: {
    200: {
      description: 'The sender',
      schema: z.object({
        address: z.string(),
        name: z.string(),
        replyTo: z.string().optional(),
        ...standingSchema.shape,
      }),
    },
  },
});

export const listTemplatesRoute = route({
  ...common,
  id: 'listTemplates',
  method: 'get',
  path: '/v1/mail/templates',
  summary: 'List the mail templates',
  query: inLanguage,
  answers: { 200: { description: 'Every template', schema: listOf(templateViewSchema) } },
});

export const getTemplateRoute = route({
  ...common,
  id: 'getTemplate',
  method: 'get',
  path: '/v1/mail/templates/{name}',
  summary: 'Read a template',
  params: byName,
  query: inLanguage,
  answers: {
    200: {
      description: 'The template',
      schema: z.object({
        ...templateViewSchema.shape,
        variables: z.array(z.string()).describe('The names that it can use.'),
      }),
    },
  },
});

export const putTemplateRoute = route({
  ...common,
  id: 'putTemplate',
  method: 'put',
  path: '/v1/mail/templates/{name}',
  summary: 'Replace a template',
  description: 'Plain text with Liquid tags. It is tried on sample data first, and refused if that fails.',
  params: byName,
  query: inLanguage,
  body: templateSchema,
  answers: { 200: { description: 'Saved', schema: templateViewSchema } },
});

export const resetTemplateRoute = route({
  ...common,
  id: 'resetTemplate',
  method: 'delete',
  path: '/v1/mail/templates/{name}',
  summary: 'Go back to the default template',
  params: byName,
  query: inLanguage,
  answers: { 204: { description: 'Reset' } },
});

export const previewRoute = route({
  ...common,
  id: 'previewTemplate',
  method: 'post',
  path: '/v1/mail/templates/{name}/preview',
  summary: 'Show a template with sample data',
  changesNothing: true,
  params: byName,
  query: inLanguage,
  body: z.strictObject({ draft }).optional(),
  answers: {
    200: { description: 'The mail', schema: z.object({ subject: z.string(), text: z.string(), html: z.string() }) },
  },
});

export const testMailRoute = route({
  ...common,
  id: 'sendTestMail',
  method: 'post',
  path: '/v1/mail/templates/{name}/test',
  summary: 'Send a template with sample data to an address',
  params: byName,
  query: inLanguage,
  body: z.strictObject({ to: emailSchema, draft }),
  answers: { 202: { description: 'On the mailbox queue' } },
});

export const mailRoutes = [
  senderRoute,
  listTemplatesRoute,
  getTemplateRoute,
  putTemplateRoute,
  resetTemplateRoute,
  previewRoute,
  testMailRoute,
  ...suppressionRoutes,
];
