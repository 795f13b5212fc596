import type { FC, PropsWithChildren } from 'hono/jsx';
import { languagesOf } from '../../../shared/organisation/organisation.ts';
import { picturePath } from '../../../shared/organisation/pictures.ts';
import { getOrganisationRoute, putOrganisationRoute } from '../../../shared/organisation/routes.ts';
import { DEFAULT_COLOUR } from '../../../shared/organisation/rules/colours.ts';
import type { Payments } from '../../../shared/platform/deployment/payments.ts';
import { OFFICE } from '../../../shared/platform/http/roles.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { areaLink } from '../frame/area.ts';
import type { Desk } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { at } from '../frame/paths.ts';
import { SITE } from './areas.ts';
import { CONTACT, EMBEDDING, INVOICES, LINKS, LOOK, languageName, type SiteForm, SPOKEN } from './forms.tsx';

const Part: FC<PropsWithChildren<{ form: SiteForm; lines?: (string | undefined)[] }>> = ({ form, lines, children }) => (
  <Card title={form.title}>
    {children ?? <p class="prose">{lines?.filter(Boolean).join('\n') || 'Not set'}</p>}
    <LinkButton kind="quiet" small href={at(form.path)}>
      Change<span class="visually-hidden">: {form.title}</span>
    </LinkButton>
  </Card>
);

export function serveOrganisationConsole(desk: Desk, payments: Payments): void {
  const pages = desk.pages(SITE, OFFICE);
  const takesMoney = payments !== 'off';

  pages.get(SITE.path, async (visit) => {
    const saved = await visit.api.call(getOrganisationRoute);
    const { logo, colour = DEFAULT_COLOUR, contact = {}, links = {}, invoice = {} } = saved;
    return visit.show(
      SITE.label,
      <>
        <PageHeading
          title={SITE.label}
          lead="How you appear to students. A change shows within seconds."
          actions={
            <>
              <LinkButton kind="quiet" href={at('/site/snippets')}>
                Code for your website
              </LinkButton>
              <LinkButton href={href('/')}>Open the site</LinkButton>
            </>
          }
        />
        <div class="columns">
          <Part form={LOOK}>
            <p class="actions">
              {logo ? <img class="thumbnail" src={href(picturePath(logo))} alt="Your logo" /> : 'No logo'}
              <svg width="28" height="28" aria-hidden="true">
                <rect width="28" height="28" rx="4" fill={colour} />
              </svg>
              <code>{colour}</code>
            </p>
          </Part>
          <Part form={CONTACT} lines={[contact.email, contact.phone, contact.address, contact.website]} />
          <Part
            form={LINKS}
            lines={[
              links.privacy && `Privacy notice: ${links.privacy}`,
              links.terms && `Terms: ${links.terms}`,
              links.imprint && `Imprint: ${links.imprint}`,
            ]}
          />
          <Part form={SPOKEN} lines={[languagesOf(saved).map(languageName).join(', ')]} />
          <Part form={EMBEDDING} lines={saved.embedOrigins} />
          {takesMoney && <Part form={INVOICES} lines={[invoice.name, invoice.address, invoice.taxId, invoice.bank]} />}
        </div>
      </>,
    );
  });

  for (const form of [LOOK, CONTACT, LINKS, SPOKEN, EMBEDDING, ...(takesMoney ? [INVOICES] : [])]) {
    serveForm(pages, form.path, async (visit) => ({
      title: form.title,
      lead: form.lead,
      trail: [areaLink(SITE)],
      ...form.page(await visit.api.call(getOrganisationRoute)),
      button: 'Save',
      async submit() {
        await visit.api.call(putOrganisationRoute, { body: await form.edit(visit) });
        return visit.goTo(at(SITE.path), `${form.title}: saved.`);
      },
    }));
  }
}
