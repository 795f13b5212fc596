import type { Api } from '../platform/http/api.ts';
import { MAILBOX, type PlainMail } from '../platform/mail/mailbox.ts';
import type { Provider } from '../platform/mail/provider.ts';
import type { Standing } from '../platform/mail/standing.ts';
import type { Template } from '../platform/mail/template.ts';
import type { Queues } from '../platform/queues/queues.ts';
import { put, remove } from '../platform/store/table.ts';
import { type FieldError, invalidFields, messageOf } from '../platform/values/refusal.ts';
import { editedTemplates, templateKey } from './mail-rows.ts';
import { defaultTemplate, TEMPLATE_NAMES, type TemplateName } from './mails.ts';
import { fillIn, type Letter, renderLetter } from './render.ts';
import {
  getTemplateRoute,
  listTemplatesRoute,
  previewRoute,
  putTemplateRoute,
  resetTemplateRoute,
  senderRoute,
  type TemplateView,
  testMailRoute,
} from './routes.ts';
import { namesIn, sampleVariables } from './sample-mail.ts';
import { serveSuppressions } from './suppression-handlers.ts';

const MAX_RENDERED = 50_000;

function faultsIn(template: Template, variables: Record<string, unknown>): FieldError[] {
  return (['subject', 'body'] as const).flatMap((field) => {
    try {
      const { length } = fillIn(template[field], variables);
      return length > 0 && length <= MAX_RENDERED
        ? []
        : { field, message: `Must come to between 1 and ${MAX_RENDERED} characters` };
    } catch (error) {
      return { field, message: messageOf(error) };
    }
  });
}

export function serveMail(
  api: Api,
  queues: Queues,
  provider: Provider,
  standingOf: (address: string) => Promise<Standing>,
): void {
  const { table } = api.store;

  async function current(name: TemplateName): Promise<TemplateView> {
    const edited = (await table.get(editedTemplates, templateKey(name)))?.value;
    return { name, ...(edited ?? defaultTemplate(name)), edited: edited !== undefined };
  }

  /** Refuses a template that is broken. */
  function sample(name: TemplateName, template: Template): Letter {
    const variables = sampleVariables(name, provider);
    const faults = faultsIn(template, variables);
    if (faults.length > 0) throw invalidFields(faults);
    return renderLetter(template, variables);
  }

  serveSuppressions(api);

  api.serve(senderRoute, async () => {
    const { address, name = provider.organisation, replyTo } = provider.sender;
    return { status: 200, body: { address, name, replyTo, ...(await standingOf(address)) } };
  });

  api.serve(listTemplatesRoute, async () => ({
    status: 200,
    body: { items: await Promise.all(TEMPLATE_NAMES.map(current)), next: null },
  }));

  api.serve(getTemplateRoute, async ({ params: { name } }) => ({
    status: 200,
    body: { ...(await current(name)), variables: namesIn(sampleVariables(name, provider)) },
  }));

  api.serve(putTemplateRoute, async ({ params: { name }, body }) => {
    sample(name, body);
    await table.commit([put(editedTemplates, { name, ...body }, 'any')]);
    return { status: 200, body: { name, ...body, edited: true } };
  });

  api.serve(resetTemplateRoute, async ({ params }) => {
    await table.commit([remove(templateKey(params.name))]);
    return { status: 204 };
  });

  api.serve(previewRoute, async ({ params: { name }, body }) => ({
    status: 200,
    body: sample(name, body?.draft ?? (await current(name))),
  }));

  api.serve(testMailRoute, async ({ params: { name }, body }) => {
    const { subject, text } = sample(name, body.draft ?? (await current(name)));
    const mail: PlainMail = { to: body.to, subject: `[Test] ${subject}`.slice(0, 200), body: text };
    await queues.send(MAILBOX, [{ body: JSON.stringify(mail) }]);
    return { status: 202 };
  });
}
