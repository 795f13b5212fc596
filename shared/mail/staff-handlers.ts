import { getOrganisation } from '../organisation/organisation.ts';
import type { Api } from '../platform/http/api.ts';
import { MAILBOX, type PlainMail } from '../platform/mail/mailbox.ts';
import type { Provider } from '../platform/mail/provider.ts';
import type { Standing } from '../platform/mail/standing.ts';
import type { Template } from '../platform/mail/template.ts';
import type { Queues } from '../platform/queues/queues.ts';
import { put, remove } from '../platform/store/table.ts';
import type { Language } from '../platform/values/language.ts';
import { type FieldError, invalidFields, messageOf } from '../platform/values/refusal.ts';
import { type Letterhead, letterheadOf } from './letterhead.ts';
import { editedTemplates, templateKey } from './mail-rows.ts';
import { defaultTemplate, WORDING_NAMES, type WordingName } from './mails.ts';
import { fillIn, type Letter } from './render.ts';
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
import { namesIn, sampleOf } from './sample-mail.ts';
import { serveSuppressions } from './suppression-handlers.ts';

const MAX_RENDERED = 50_000;

function faultsIn(template: Template, variables: object): FieldError[] {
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

/** Refuses a template that is broken. */
function sample(name: WordingName, template: Template, letterhead: Letterhead): Letter {
  const { variables, letter } = sampleOf(name, letterhead);
  const faults = faultsIn(template, variables);
  if (faults.length > 0) throw invalidFields(faults);
  return letter(template);
}

function viewOf(name: WordingName, language: Language, edited: Template | undefined): TemplateView {
  const { subject, body } = edited ?? defaultTemplate(name, language);
  return { name, language, subject, body, edited: edited !== undefined };
}

export function serveMail(
  api: Api,
  queues: Queues,
  provider: Provider,
  standingOf: (address: string) => Promise<Standing>,
): void {
  const { table } = api.store;

  const bare = (language: Language): Letterhead => letterheadOf(provider, {}, language);

  async function current(name: WordingName, language: Language): Promise<TemplateView> {
    return viewOf(name, language, (await table.get(editedTemplates, templateKey(name, language)))?.value);
  }

  serveSuppressions(api);

  api.serve(senderRoute, async () => {
    const { address, name = provider.organisation, replyTo } = provider.sender;
    return { status: 200, body: { address, name, replyTo, ...(await standingOf(address)) } };
  });

  api.serve(listTemplatesRoute, async ({ query: { language } }) => {
    const rows = await table.getMany(WORDING_NAMES.map((name) => templateKey(name, language)));
    const items = WORDING_NAMES.map((name) =>
      viewOf(name, language, rows.find(editedTemplates, templateKey(name, language))?.value),
    );
    return { status: 200, body: { items, next: null } };
  });

  api.serve(getTemplateRoute, async ({ params: { name }, query: { language } }) => ({
    status: 200,
    body: { ...(await current(name, language)), variables: namesIn(sampleOf(name, bare(language)).variables) },
  }));

  api.serve(putTemplateRoute, async ({ params: { name }, query: { language }, body }) => {
    sample(name, body, bare(language));
    await table.commit([put(editedTemplates, { name, language, ...body }, 'any')]);
    return { status: 200, body: viewOf(name, language, body) };
  });

  api.serve(resetTemplateRoute, async ({ params, query }) => {
    await table.commit([remove(templateKey(params.name, query.language))]);
    return { status: 204 };
  });

  api.serve(previewRoute, async ({ params: { name }, query: { language }, body }) => {
    const [template, organisation] = await Promise.all([
      body?.draft ?? current(name, language),
      getOrganisation(table),
    ]);
    return { status: 200, body: sample(name, template, letterheadOf(provider, organisation, language)) };
  });

  api.serve(testMailRoute, async ({ params: { name }, query: { language }, body }) => {
    // The mailer adds the provider's details.
    const { subject, text } = sample(name, body.draft ?? (await current(name, language)), bare(language));
    const mail: PlainMail = { to: body.to, subject: `[Test] ${subject}`.slice(0, 200), body: text, language };
    await queues.send(MAILBOX, [{ body: JSON.stringify(mail) }]);
    return { status: 202 };
  });
}
