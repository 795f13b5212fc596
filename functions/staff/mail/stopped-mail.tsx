import type { Child, FC } from 'hono/jsx';
import {
  clearSuppressionRoute,
  findSuppressionRoute,
  listSuppressionsRoute,
} from '../../../shared/mail/suppression-routes.ts';
import type { Suppression } from '../../../shared/mail/suppression-rows.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { Pager, PostButton, Unseen } from '../frame/parts.tsx';
import { at } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { MAIL } from './areas.ts';

export const STOPPED_MAIL = '/stopped-mail';

function why({ kind, detail }: Suppression): string {
  if (kind === 'complaint') return 'The recipient reported a mail as spam.';
  return /Suppress/.test(detail)
    ? 'Amazon SES blocks this address after earlier trouble. Ask your engineer to unblock it there too.'
    : 'A mail came back: the address does not exist or takes no mail.';
}

const AllowAgain: FC<{ visit: Visit; email: string }> = ({ visit, email }) => (
  <PostButton visit={visit} action={at(STOPPED_MAIL)} hidden={{ email }} small>
    Allow mail again<Unseen>to {email}</Unseen>
  </PostButton>
);

/** For a student's page. There is none unless mail to the address is stopped. */
export async function stoppedMailNotice(visit: Visit, email: string | undefined): Promise<Child> {
  const stopped = email && (await visit.api.find(findSuppressionRoute, { body: { email } }));
  if (!stopped) return undefined;
  return (
    <Notice tone="warning" title="This address gets no mail">
      <p>
        {why(stopped)} Mail has been stopped since <Time at={stopped.at} precision="date" />.
        {stopped.kind === 'bounce' && ' Check the address with the student, and correct it below.'}
      </p>
      <AllowAgain visit={visit} email={stopped.email} />
    </Notice>
  );
}

export function serveStoppedMail(pages: Pages): void {
  pages.get(STOPPED_MAIL, async (visit) => {
    const { items, next } = await visit.api.call(listSuppressionsRoute, { query: { cursor: visit.query.cursor } });
    return visit.show(
      'Stopped addresses',
      <>
        <PageHeading
          title="Stopped addresses"
          trail={[areaLink(MAIL)]}
          lead="These addresses get no mail. Allow one again only when its owner says that it works and that they want your mail."
        />
        <Table
          caption="Stopped addresses"
          rows={items}
          empty="No address is stopped"
          columns={[
            { label: 'Address', cell: ({ email }) => <a href={at('/students', { q: email })}>{email}</a> },
            { label: 'Why', cell: why },
            { label: 'Since', cell: (stopped) => <Time at={stopped.at} precision="date" /> },
            { label: 'Actions', kind: 'actions', cell: ({ email }) => <AllowAgain visit={visit} email={email} /> },
          ]}
        />
        <Pager visit={visit} next={next} />
      </>,
    );
  });

  pages.post(STOPPED_MAIL, async (visit) => {
    await visit.api.call(clearSuppressionRoute, { body: { email: visit.typed.email } });
    return visit.goTo(at(STOPPED_MAIL), 'The address gets mail again. What it missed meanwhile is not sent by itself.');
  });
}
