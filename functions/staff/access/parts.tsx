import type { FC } from 'hono/jsx';
import { ROLE_POWERS } from '../../../shared/access/mails.ts';
import type { Session } from '../../../shared/access/sessions.ts';
import { STAFF_ROLES, type StaffRole } from '../../../shared/platform/http/roles.ts';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { SelectField } from '../../../shared/platform/pages/forms.tsx';
import type { Column } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';

export const ROLE_NAMES: Record<StaffRole, string> = {
  admin: 'Admin',
  office: 'Office',
  trainer: 'Trainer',
  viewer: 'Viewer',
};

export const RoleField: FC<{ hint?: string }> = ({ hint }) => (
  <SelectField
    name="role"
    label="Role"
    hint={hint}
    options={STAFF_ROLES.map((value) => ({ value, label: ROLE_NAMES[value] }))}
  />
);

export const RolesCard: FC = () => (
  <Card title="What each role can do">
    <Facts items={STAFF_ROLES.map((role) => [ROLE_NAMES[role], `Can ${ROLE_POWERS[role]}`])} />
  </Card>
);

const WAYS: Record<Session['by'], string> = { key: 'A key', link: 'A link by email', provider: 'A connected account' };

export function sessionColumns(zone: string | undefined): Column<Pick<Session, 'by' | 'startedAt' | 'expiresAt'>>[] {
  return [
    { label: 'Signed in', cell: ({ startedAt }) => <Time at={startedAt} zone={zone} /> },
    { label: 'With', cell: ({ by }) => WAYS[by] },
    { label: 'Runs out', cell: ({ expiresAt }) => <Time at={expiresAt} zone={zone} /> },
  ];
}
