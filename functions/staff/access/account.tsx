/** One's own role and sessions. These are the console's alone, so the API has no route for them. */
import { colleagues } from '../../../shared/access/colleague-rows.ts';
import { ROLE_POWERS } from '../../../shared/access/mails.ts';
import { endSession, type Session, sessionsOf } from '../../../shared/access/sessions.ts';
import type { SingleSignOn } from '../../../shared/access/single-sign-on.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import type { Store } from '../../../shared/platform/store/table.ts';
import { officeZone } from '../catalog/calendar.ts';
import type { Pages } from '../frame/desk.tsx';
import { PostButton } from '../frame/parts.tsx';
import { ACCOUNT, at } from '../frame/paths.ts';
import { PROVIDER_SIGN_IN } from './entrance.ts';
import { ROLE_NAMES, sessionColumns } from './parts.tsx';

const END = `${ACCOUNT}/end-sessions`;

export function serveAccountPage(pages: Pages, { table, now }: Store, provider?: SingleSignOn): void {
  pages.get(ACCOUNT, async (visit) => {
    const { staff, holder, session } = visit.signedIn;
    const [sessions, zone, row] = await Promise.all([
      sessionsOf(table, holder, now()),
      officeZone(visit.api),
      staff.colleague && table.get(colleagues, holder),
    ]);
    const isConnected = row?.value.identity?.issuer === provider?.issuer;
    return visit.show(
      'Your account',
      <>
        <PageHeading title="Your account" />
        <Card>
          <Facts
            items={[
              [row ? 'Name' : 'Key', staff.name],
              ['Email address', staff.colleague?.email],
              ['Role', `${ROLE_NAMES[staff.staffRole]}: you can ${ROLE_POWERS[staff.staffRole]}`],
            ]}
          />
        </Card>
        {provider && row && (
          <Card title={`Signing in with ${provider.name}`}>
            <p>{isConnected ? 'Your account is connected.' : 'Connect your account, and you need no link by email.'}</p>
            <LinkButton kind="quiet" href={at(PROVIDER_SIGN_IN, { connect: 'true' })}>
              Connect {isConnected ? 'another' : 'your'} account
            </LinkButton>
          </Card>
        )}
        <Section
          title="Where you are signed in"
          actions={
            sessions.length > 1 && (
              <PostButton visit={visit} action={at(END)} small>
                Sign out everywhere else
              </PostButton>
            )
          }
        >
          <Table<Session>
            caption="Your sessions"
            rows={sessions}
            columns={[
              ...sessionColumns(zone),
              {
                label: 'Actions',
                kind: 'actions',
                cell: ({ digest }) =>
                  digest === session.digest ? (
                    <Badge tone="info">This browser</Badge>
                  ) : (
                    <PostButton visit={visit} action={at(END)} hidden={{ session: digest }} small>
                      End
                    </PostButton>
                  ),
              },
            ]}
          />
        </Section>
      </>,
    );
  });

  pages.post(END, async (visit) => {
    const { holder, session } = visit.signedIn;
    const only = visit.typed.session;
    for (const { digest } of await sessionsOf(table, holder, now())) {
      if (digest !== session.digest && digest === (only ?? digest)) await endSession(table, digest);
    }
    return visit.goTo(at(ACCOUNT), only ? 'That session is ended.' : 'You are signed out everywhere else.');
  });
}
