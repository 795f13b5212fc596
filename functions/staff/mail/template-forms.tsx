import { WORDINGS } from '../../../shared/mail/mails.ts';
import { getTemplateRoute, putTemplateRoute, resetTemplateRoute, testMailRoute } from '../../../shared/mail/routes.ts';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { TextArea, TextField } from '../../../shared/platform/pages/forms.tsx';
import { Tabs } from '../../../shared/platform/pages/page.tsx';
import { directionOf } from '../../../shared/platform/values/language.ts';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { templateAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { MAIL } from './areas.ts';
import { wordingOf } from './languages.ts';
import { TEMPLATE_LABELS } from './preview.ts';

async function openTemplate(visit: Visit) {
  const { query, label, tabs } = await wordingOf(visit);
  const template = await visit.api.call(getTemplateRoute, { params: { name: visit.param('name') }, query });
  const { name } = template;
  const title = label ? `${WORDINGS[name].name} (${label})` : WORDINGS[name].name;
  const here = (rest = ''): string => templateAt(name, rest, query);
  const languages = tabs((each) => templateAt(name, '', each));
  return {
    ...template,
    title,
    here,
    languages,
    which: { params: { name }, query },
    trail: [areaLink(MAIL), { label: title, href: here() }],
  };
}

export function serveTemplateForms(pages: Pages): void {
  serveForm(pages, '/mail/:name', async (visit) => {
    const { name, language, title, here, languages, which, subject, body, edited, variables } =
      await openTemplate(visit);
    const written = { lang: language, dir: directionOf(language) };
    return {
      title,
      trail: [areaLink(MAIL)],
      lead: `Sent when: ${WORDINGS[name].sentWhen.toLowerCase()}.`,
      labels: TEMPLATE_LABELS,
      values: { subject, body },
      content: (
        <>
          {languages.length > 0 && <Tabs label="Languages" links={languages} />}
          <TextField name="subject" label={TEMPLATE_LABELS.subject} {...written} />
          <TextArea
            name="body"
            label={TEMPLATE_LABELS.body}
            hint="The details and the links are added below it."
            code
            rows={14}
            {...written}
          />
          <Disclosure summary="Placeholders you can use">
            <ul>
              {variables.map((variable) => (
                <li>
                  <code>{`{{ ${variable} }}`}</code>
                </li>
              ))}
            </ul>
          </Disclosure>
        </>
      ),
      button: 'Save',
      moreButtons: (
        <Button kind="quiet" formaction={here('/preview')} formtarget="preview">
          Preview
        </Button>
      ),
      aside: (
        <div class="stack">
          <iframe
            name="preview"
            title="Preview with a sample student"
            sandbox="allow-same-origin"
            src={here('/preview')}
          />
          <Actions>
            <LinkButton kind="quiet" href={here('/test')}>
              Send a test
            </LinkButton>
            {edited && (
              <LinkButton kind="danger" href={here('/reset')}>
                Reset to the default
              </LinkButton>
            )}
          </Actions>
        </div>
      ),
      async submit(typed) {
        await visit.api.call(putTemplateRoute, { ...which, body: { subject: typed.subject, body: typed.body } });
        return visit.goTo(here(), 'The template is saved. Mail uses it from now on.');
      },
    };
  });

  serveForm(pages, '/mail/:name/test', async (visit) => {
    const { here, which, trail } = await openTemplate(visit);
    return {
      title: 'Send a test',
      trail,
      lead: 'Sends the template as it was last saved, filled in for a sample student.',
      labels: { to: 'Email address' },
      content: <TextField name="to" label="Email address" type="email" autocomplete="email" />,
      button: 'Send test',
      async submit({ to }) {
        await visit.api.call(testMailRoute, { ...which, body: { to } });
        return visit.goTo(here(), 'The test mail is on its way.');
      },
    };
  });

  serveForm(pages, '/mail/:name/reset', async (visit) => {
    const { here, which, trail } = await openTemplate(visit);
    return {
      title: 'Reset this template?',
      trail,
      content: <p>Your wording is discarded, and the default is used again. This cannot be undone.</p>,
      button: 'Reset to the default',
      destroys: true,
      async submit() {
        await visit.api.call(resetTemplateRoute, which);
        return visit.goTo(here(), 'The template is back to its default.');
      },
    };
  });
}
