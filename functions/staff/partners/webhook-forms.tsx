import {
  listPartnersRoute,
  removeWebhookRoute,
  rotateSecretRoute,
  setWebhookRoute,
} from '../../../shared/partners/routes.ts';
import { SelectField, TextField } from '../../../shared/platform/pages/forms.tsx';
import { notFound } from '../../../shared/platform/values/refusal.ts';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { at } from '../frame/paths.ts';
import { filled } from '../frame/posted-form.ts';
import { showSecret } from '../frame/secret-page.tsx';
import type { Visit } from '../frame/visit.tsx';
import { PARTNERS } from './areas.ts';

const OVERLAPS = [
  { value: '24', label: 'For a day' },
  { value: '168', label: 'For a week' },
  { value: '0', label: 'No longer: it has leaked' },
];

function showWebhookSecret(visit: Visit, partner: string, secret: string): Promise<Response> {
  return showSecret(visit, { title: `The secret for ${partner}`, area: PARTNERS, secret, ifLost: 'rotate it' });
}

export function serveWebhookForms(pages: Pages): void {
  serveForm(pages, '/partners/:name/webhook', async (visit) => {
    const name = visit.param('name');
    const partner = (await visit.api.call(listPartnersRoute)).items.find((item) => item.name === name);
    if (!partner?.webhook) throw notFound(`partner ${name} with a webhook`);
    return {
      title: `The webhook of ${name}`,
      trail: [areaLink(PARTNERS)],
      labels: { url: 'Address' },
      values: { url: partner.webhook.url },
      content: <TextField name="url" type="url" label="Address" hint="It must start with https://." />,
      button: 'Save address',
      async submit(typed) {
        const saved = await visit.api.call(setWebhookRoute, { params: { name }, body: { url: filled(typed.url) } });
        return 'secret' in saved
          ? showWebhookSecret(visit, name, String(saved.secret))
          : visit.goTo(at('/partners'), `The address of ${name} is saved. Its secret is unchanged.`);
      },
    };
  });

  serveForm(pages, '/partners/:name/rotate', async (visit) => {
    const name = visit.param('name');
    return {
      title: `A new secret for ${name}`,
      trail: [areaLink(PARTNERS)],
      labels: { overlapHours: 'The old secret also signs' },
      content: (
        <SelectField
          name="overlapHours"
          label="The old secret also signs"
          hint="This gives the partner time to change over."
          options={OVERLAPS}
        />
      ),
      button: 'Rotate secret',
      async submit(typed) {
        const body = { overlapHours: Number(typed.overlapHours) };
        const { secret } = await visit.api.call(rotateSecretRoute, { params: { name }, body });
        return showWebhookSecret(visit, name, secret);
      },
    };
  });

  serveForm(pages, '/partners/:name/disconnect', async (visit) => {
    const name = visit.param('name');
    return {
      title: 'Remove this webhook?',
      trail: [areaLink(PARTNERS)],
      content: (
        <p>
          The address and secrets of <strong>{name}</strong> are deleted. Its messages wait on its queue until an
          address is set again.
        </p>
      ),
      button: 'Remove webhook',
      destroys: true,
      async submit() {
        await visit.api.call(removeWebhookRoute, { params: { name } });
        return visit.goTo(at('/partners'), `The webhook of ${name} is removed.`);
      },
    };
  });
}
