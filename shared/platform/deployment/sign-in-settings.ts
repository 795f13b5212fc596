import * as z from 'zod';
import { lineSchema } from '../values/fields.ts';

const ON_LOOPBACK = /^http:\/\/(localhost|127\.0\.0\.1)(:\d+)?(\/|$)/;

export const signInSettingsSchema = z.strictObject({
  name: lineSchema(40).describe('Follows "Sign in with", such as Google.'),
  issuer: z
    .url()
    .refine((url) => url.startsWith('https://') || ON_LOOPBACK.test(url), 'Must be an https address')
    .refine(
      (url) => !/^https:\/\/login\.microsoftonline\.com\/(?![\da-f-]{36}\/v2\.0$)/i.test(url),
      'Must name your tenant by its ID: https://login.microsoftonline.com/<tenant ID>/v2.0',
    ),
  clientId: lineSchema(300),
  clientSecretName: z
    .string()
    .regex(/^[\w/+=.@-]{1,512}$/, 'Must be the name of a secret in Secrets Manager')
    .describe('The secret in Secrets Manager, in the same region, whose text is the client secret.'),
  workspaceDomain: z.hostname().optional().describe('With Google: admits only accounts of this Workspace domain.'),
});
export type SignInSettings = z.infer<typeof signInSettingsSchema>;
