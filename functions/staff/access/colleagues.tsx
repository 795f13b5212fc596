import type { FC } from 'hono/jsx';
import {
  endSessionsRoute,
  getColleagueRoute,
  inviteAgainRoute,
  listColleaguesRoute,
  putColleagueRoute,
  removeColleagueRoute,
} from '../../../shared/access/colleague-routes.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Badge, Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { invalidFields, notFound } from '../../../shared/platform/values/refusal.ts';
import { officeZone } from '../catalog/calendar.ts';
import type { AnswerOf } from '../frame/api-client.ts';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { Aside, PostButton } from '../frame/parts.tsx';
import { at, colleagueAt } from '../frame/paths.ts';
import { filled } from '../frame/posted-form.ts';
import type { Visit } from '../frame/visit.tsx';
import { COLLEAGUES } from './areas.ts';
import { ROLE_NAMES, RoleField, RolesCard, sessionColumns } from './parts.tsx';

const labels = { email: 'Email address', name: 'Name', role: 'Role' };

/** Pages go by the id, which keeps addresses out of browser histories and access logs. */
async function openColleague(visit: Visit): Promise<AnswerOf<typeof getColleagueRoute>> {
  const found = (await visit.api.call(listColleaguesRoute)).items.find(({ id }) => id === visit.param('id'));
  if (!found) throw notFound('such colleague');
  return visit.api.call(getColleagueRoute, { params: { email: found.email } });
}

const isYou = ({ signedIn }: Visit, id: string): boolean => signedIn.staff.colleague?.id === id;

const NameField: FC = () => (
  <TextField
    name="name"
    label="Name"
    hint="Students see it on the offerings that this colleague trains."
    autocomplete="off"
  />
);

async function showList(visit: Visit): Promise<Response> {
  const { items } = await visit.api.call(listColleaguesRoute);
  return visit.show(
    COLLEAGUES.label,
    <>
      <PageHeading
        title={COLLEAGUES.label}
        lead="Who can sign in to this console, and what they can do."
        actions={<LinkButton href={at('/new-colleague')}>Invite a colleague</LinkButton>}
      />
      <Table
        caption="Colleagues"
        empty="Nobody has been invited yet. Start with yourself, as an admin."
        rows={items}
        columns={[
          {
            label: 'Name',
            cell: ({ id, name, email }) => (
              <>
                <a href={colleagueAt(id)}>{name}</a> {isYou(visit, id) && <Badge tone="info">You</Badge>}
                <Aside>{email}</Aside>
              </>
            ),
          },
          { label: 'Role', cell: ({ role }) => ROLE_NAMES[role] },
          {
            label: 'Last signed in',
            cell: ({ lastSignInAt }) => (lastSignInAt ? <Time at={lastSignInAt} precision="date" /> : 'Not yet'),
          },
        ]}
      />
    </>,
  );
}

export function serveColleaguePages(pages: Pages): void {
  pages.get(COLLEAGUES.path, showList);

  serveForm(pages, '/new-colleague', async (visit) => ({
    title: 'Invite a colleague',
    trail: [areaLink(COLLEAGUES)],
    labels,
    values: { role: 'office' },
    content: (
      <>
        <TextField
          name="email"
          label="Email address"
          hint="They get a link to sign in."
          type="email"
          autocomplete="off"
        />
        <NameField />
        <RoleField />
      </>
    ),
    aside: <RolesCard />,
    button: 'Send invitation',
    async submit({ email = '', name, role }) {
      const params = { email: email.trim() };
      if (email.includes('@') && (await visit.api.find(getColleagueRoute, { params }))) {
        throw invalidFields([{ field: 'email', message: 'Is a colleague already' }]);
      }
      const saved = await visit.api.call(putColleagueRoute, { params, body: { name: filled(name), role } });
      if (!saved.mailProblem) return visit.goTo(at(COLLEAGUES.path), `The invitation is on its way to ${saved.email}.`);
      const title = `${saved.name} is added, but got no mail`;
      return visit.show(
        title,
        <>
          <PageHeading title={title} trail={[areaLink(COLLEAGUES)]} />
          <Notice tone="warning">
            {saved.mailProblem} Once that is put right, <a href={colleagueAt(saved.id)}>send the invitation again</a>.
          </Notice>
        </>,
      );
    },
  }));

  serveForm(pages, '/colleagues/:id', async (visit) => {
    const { id, email, name, role, sessions } = await openColleague(visit);
    return {
      title: name,
      lead: email,
      trail: [areaLink(COLLEAGUES)],
      labels,
      values: { name, role },
      content: (
        <>
          <NameField />
          <RoleField hint={isYou(visit, id) ? 'This is you. Only an admin can make you an admin again.' : undefined} />
        </>
      ),
      aside: (
        <div class="stack">
          <Card title="Access">
            <Table
              caption="Sessions"
              empty="Nowhere at the moment"
              rows={sessions}
              columns={sessionColumns(await officeZone(visit.api))}
            />
            <Actions>
              <PostButton visit={visit} action={colleagueAt(id, '/invitation')} small>
                Send a new invitation
              </PostButton>
              {sessions.length > 0 && (
                <PostButton visit={visit} action={colleagueAt(id, '/sign-out')} small>
                  Sign out everywhere
                </PostButton>
              )}
              <LinkButton kind="danger" small href={colleagueAt(id, '/remove')}>
                Remove
              </LinkButton>
            </Actions>
          </Card>
          <RolesCard />
        </div>
      ),
      button: 'Save',
      async submit(typed) {
        const body = { name: filled(typed.name), role: typed.role };
        const saved = await visit.api.call(putColleagueRoute, { params: { email }, body });
        const steppedDown = isYou(visit, id) && saved.role !== 'admin';
        return visit.goTo(at(steppedDown ? '' : COLLEAGUES.path), `${saved.name} is saved.`);
      },
    };
  });

  pages.post('/colleagues/:id/invitation', async (visit) => {
    const { id, email } = await openColleague(visit);
    await visit.api.call(inviteAgainRoute, { params: { email } });
    return visit.goTo(colleagueAt(id), `The invitation is on its way to ${email}.`);
  });

  pages.post('/colleagues/:id/sign-out', async (visit) => {
    const { id, email, name } = await openColleague(visit);
    await visit.api.call(endSessionsRoute, { params: { email } });
    return visit.goTo(colleagueAt(id), `${name} is signed out everywhere.`);
  });

  serveForm(pages, '/colleagues/:id/remove', async (visit) => {
    const { id, email, name } = await openColleague(visit);
    return {
      title: `Remove ${name}?`,
      trail: [areaLink(COLLEAGUES), { label: name, href: colleagueAt(id) }],
      content: (
        <>
          {isYou(visit, id) && <Notice tone="warning">This is you.</Notice>}
          <p>
            They are signed out at once, cannot sign in again, and are taken off their offerings. The activity log goes
            on naming them for two years, unless you then erase the data of {email}.
          </p>
        </>
      ),
      button: 'Remove colleague',
      destroys: true,
      async submit() {
        await visit.api.call(removeColleagueRoute, { params: { email } });
        return visit.goTo(at(COLLEAGUES.path), `${name} is removed.`);
      },
    };
  });
}
