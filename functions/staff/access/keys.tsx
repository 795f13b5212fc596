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
import type { Visit } from '../frame/visit.tsx';
import { actorName } from '../frame/wording.ts';
import { KEYS } from './areas.ts';
import { ROLE_NAMES, RoleField, RolesCard } from './parts.tsx';

function isYours({ signedIn: { staff } }: Visit, name: string): boolean {
  return !staff.colleague && staff.name === name;
}

export function serveKeyPages(pages: Pages): void {
  pages.get('/keys', async (visit) => {
    const { items } = await visit.api.call(listKeysRoute);
    return visit.show(
      'Keys',
      <>
        <PageHeading
          title="Keys"
          lead="Give each program and each partner a key of its own, so that you can tell who did what and revoke one alone. People need none: invite them under Colleagues."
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
                  {name} {isYours(visit, name) && <Badge tone="info">You</Badge>}
                </>
              ),
            },
            {
              label: 'For',
              cell: ({ partner, role }) => (role ? `Staff: ${ROLE_NAMES[role]}` : `The partner ${partner}`),
            },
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
      labels: { name: 'Name', partner: 'For', role: 'Role' },
      values: { partner: visit.query.partner, role: 'office' },
      content: (
        <>
          <TextField
            name="name"
            label="Name"
            hint="Without spaces, such as website-sync. It is recorded with all that the key does."
            autocomplete="off"
          />
          <SelectField
            name="partner"
            label="For"
            hint="A partner’s key cannot open this console."
            required={false}
            options={[{ value: '', label: 'Staff' }, ...partners]}
          />
          <RoleField hint="For a staff key only." />
        </>
      ),
      aside: <RolesCard />,
      button: 'Create key',
      async submit(typed) {
        const partner = filled(typed.partner);
        const { name, key } = await visit.api.call(createKeyRoute, {
          body: { name: filled(typed.name), partner, role: partner ? undefined : typed.role },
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
          {isYours(visit, name) && <Notice tone="warning">This is the key you are signed in with.</Notice>}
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
