import { createKeyRoute, listKeysRoute, revokeKeyRoute } from '../../../shared/access/routes.ts';
import { listPartnersRoute } from '../../../shared/partners/routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { SelectField, TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Badge, Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { Unseen } from '../frame/parts.tsx';
import { at, keyAt } from '../frame/paths.ts';
import { filled } from '../frame/posted-form.ts';
import { showSecret } from '../frame/secret-page.tsx';
import { actorName } from '../frame/wording.ts';
import { KEYS } from './areas.ts';

export function serveKeyPages(pages: Pages): void {
  pages.get('/keys', async (visit) => {
    const { items } = await visit.api.call(listKeysRoute);
    return visit.show(
      'Keys',
      <>
        <PageHeading
          title="Keys"
          lead="Give each colleague and each partner a key of their own, so that you can tell who did what and revoke one alone."
          actions={<LinkButton href={at('/new-key')}>New key</LinkButton>}
        />
        <Table
          caption="Keys"
          rows={items}
          columns={[
            {
              label: 'Name',
              cell: ({ name }) => (
                <>
                  {name} {name === visit.keyName && <Badge tone="info">You</Badge>}
                </>
              ),
            },
            { label: 'For', cell: ({ partner }) => (partner ? `The partner ${partner}` : 'Staff') },
            { label: 'Created', cell: ({ createdAt }) => <Time at={createdAt} precision="date" /> },
            { label: 'By', cell: ({ createdBy }) => actorName(createdBy) },
            {
              label: 'Actions',
              kind: 'actions',
              cell: ({ name }) => (
                <LinkButton kind="quiet" small href={keyAt(name, '/revoke')}>
                  Revoke<Unseen>{name}</Unseen>
                </LinkButton>
              ),
            },
          ]}
        />
      </>,
    );
  });

  serveForm(pages, '/new-key', async (visit) => {
    const partners = (await visit.api.call(listPartnersRoute)).items.map(({ name }) => ({
      value: name,
      label: `The partner ${name}`,
    }));
    return {
      title: 'New key',
      trail: [areaLink(KEYS)],
      labels: { name: 'Name', partner: 'For' },
      values: { partner: visit.query.partner },
      content: (
        <>
          <TextField
            name="name"
            label="Name"
            hint="Without spaces, such as maria.lopez. It is recorded with all that the key does."
            autocomplete="off"
          />
          <SelectField
            name="partner"
            label="For"
            hint="A staff key can do everything. A partner’s key cannot open this console."
            required={false}
            options={[{ value: '', label: 'A member of staff' }, ...partners]}
          />
        </>
      ),
      button: 'Create key',
      async submit(typed) {
        const { name, key } = await visit.api.call(createKeyRoute, {
          body: { name: filled(typed.name), partner: filled(typed.partner) },
        });
        const ifLost = 'revoke it and create another';
        return showSecret(visit, { title: `The key for ${name}`, area: KEYS, secret: key, ifLost });
      },
    };
  });

  serveForm(pages, '/keys/:name/revoke', async (visit) => {
    const name = visit.param('name');
    return {
      title: 'Revoke this key?',
      trail: [areaLink(KEYS)],
      content: (
        <>
          {name === visit.keyName && <Notice tone="warning">This is the key you are signed in with.</Notice>}
          <p>
            The key <strong>{name}</strong> stops working at once, and whoever uses it is signed out. This cannot be
            undone.
          </p>
        </>
      ),
      button: 'Revoke key',
      destroys: true,
      async submit() {
        await visit.api.call(revokeKeyRoute, { params: { name } });
        return visit.goTo(at('/keys'), `The key ${name} is revoked.`);
      },
    };
  });
}
