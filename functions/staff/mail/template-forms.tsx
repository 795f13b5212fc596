import { MAILS } from '../../../shared/mail/mails.ts';
import { getTemplateRoute, putTemplateRoute, resetTemplateRoute, testMailRoute } from '../../../shared/mail/routes.ts';
import { Actions, Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Disclosure } from '../../../shared/platform/pages/content.tsx';
import { TextArea, TextField } from '../../../shared/platform/pages/forms.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { templateAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { MAIL } from './areas.ts';
import { TEMPLATE_LABELS } from './preview.ts';

async function openTemplate(visit: Visit) {
  const template = await visit.api.call(getTemplateRoute, { params: { name: visit.param('name') } });
  const { name } = template;
  const trail = [areaLink(MAIL), { label: MAILS[name].name, href: templateAt(name) }];
  return { ...template, params: { name }, trail };
}

export function serveTemplateForms(pages: Pages): void {
  serveForm(pages, '/mail/:name', async (visit) => {
    const { name, params, subject, body, edited, variables } = await openTemplate(visit);
    return {
      title: MAILS[name].name,
      trail: [areaLink(MAIL)],
      lead: `Sent when: ${MAILS[name].sentWhen.toLowerCase()}.`,
      labels: TEMPLATE_LABELS,
      values: { subject, body },
      content: (
        <>
          <TextField name="subject" label={TEMPLATE_LABELS.subject} />
          <TextArea
            name="body"
            label={TEMPLATE_LABELS.body}
            hint="The course’s details and the student’s link are added below it."
            code
            rows={14}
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
        <Button kind="quiet" formaction={templateAt(name, '/preview')} formtarget="preview">
          Preview
        </Button>
      ),
      aside: (
        <div class="stack">
          <iframe
            name="preview"
            title="Preview with a sample student"
            sandbox="allow-same-origin"
            src={templateAt(name, '/preview')}
          />
          <Actions>
            <LinkButton kind="quiet" href={templateAt(name, '/test')}>
              Send a test
            </LinkButton>
            {edited && (
              <LinkButton kind="danger" href={templateAt(name, '/reset')}>
                Reset to the default
              </LinkButton>
            )}
          </Actions>
        </div>
      ),
      async submit(typed) {
        await visit.api.call(putTemplateRoute, { params, body: { subject: typed.subject, body: typed.body } });
        return visit.goTo(templateAt(name), 'The template is saved. Mail uses it from now on.');
      },
    };
  });

  serveForm(pages, '/mail/:name/test', async (visit) => {
    const { name, params, trail } = await openTemplate(visit);
    return {
      title: 'Send a test',
      trail,
      lead: 'Sends the template as it was last saved, filled in for a sample student.',
      labels: { to: 'Email address' },
      content: <TextField name="to" label="Email address" type="email" autocomplete="email" />,
      button: 'Send test',
      async submit({ to }) {
        await visit.api.call(testMailRoute, { params, body: { to } });
        return visit.goTo(templateAt(name), 'The test mail is on its way.');
      },
    };
  });

  serveForm(pages, '/mail/:name/reset', async (visit) => {
    const { name, params, trail } = await openTemplate(visit);
    return {
      title: 'Reset this template?',
      trail,
      content: <p>Your wording is discarded, and the default is used again. This cannot be undone.</p>,
      button: 'Reset to the default',
      destroys: true,
      async submit() {
        await visit.api.call(resetTemplateRoute, { params });
        return visit.goTo(templateAt(name), 'The template is back to its default.');
      },
    };
  });
}
