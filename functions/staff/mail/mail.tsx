import type { FC } from 'hono/jsx';
import { WORDINGS } from '../../../shared/mail/mails.ts';
import { listTemplatesRoute, senderRoute } from '../../../shared/mail/routes.ts';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { PageHeading, Section, Tabs } from '../../../shared/platform/pages/page.tsx';
import { Badge, Notice } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import type { AnswerOf } from '../frame/api-client.ts';
import type { Pages } from '../frame/desk.tsx';
import { at, templateAt } from '../frame/paths.ts';
import { figure } from '../frame/wording.ts';
import { wordingOf } from './languages.ts';
import { STOPPED_MAIL } from './stopped-mail.tsx';

const Sender: FC<AnswerOf<typeof senderRoute>> = (sender) => (
  <>
    {!sender.verified && (
      <Notice tone="warning" title="Amazon SES has not verified this sender">
        <p>On AWS, no mail goes out until it has. Ask your engineer to verify the address or its domain.</p>
      </Notice>
    )}
    {sender.sandbox && (
      <Notice tone="warning" title="Your account is in the SES sandbox">
        <p>On AWS, mail reaches verified addresses only. Ask your engineer to request production access.</p>
      </Notice>
    )}
    <div class="columns">
      <Card title="Sender">
        <Facts
          items={[
            ['Name', sender.name],
            ['Address', sender.address],
            ['Replies go to', sender.replyTo ?? sender.address],
          ]}
        />
      </Card>
      <Card title="What Amazon SES allows">
        <Facts
          items={[
            ['Mails a day', sender.dailyQuota < 0 ? 'No limit' : figure(sender.dailyQuota)],
            ['Mails a second', figure(sender.perSecond)],
            ['Sent in 24 hours', figure(sender.sentLast24Hours)],
          ]}
        />
      </Card>
    </div>
  </>
);

export function serveMailPage(pages: Pages): void {
  pages.get('/mail', async (visit) => {
    const { query, tabs } = await wordingOf(visit);
    const languages = tabs((each) => `${at('/mail', each)}#templates`);
    const [sender, templates] = await Promise.all([
      visit.api.call(senderRoute),
      visit.api.call(listTemplatesRoute, { query }),
    ]);
    return visit.show(
      'Mail',
      <>
        <PageHeading
          title="Mail"
          lead="You can reword every mail here. Your engineer sets the sender in the settings file."
        />
        <Sender {...sender} />
        <Section title="Stopped addresses">
          <p>
            An address gets no more mail once a mail to it has come back for good or was reported as spam.{' '}
            <a href={at(STOPPED_MAIL)}>See the stopped addresses</a>
          </p>
        </Section>
        <Section title="Templates" id="templates">
          {languages.length > 0 && <Tabs label="Languages" links={languages} />}
          <Table
            caption="Templates"
            rows={templates.items}
            columns={[
              { label: 'Mail', cell: ({ name }) => <a href={templateAt(name, '', query)}>{WORDINGS[name].name}</a> },
              { label: 'Sent when', cell: ({ name }) => WORDINGS[name].sentWhen },
              {
                label: 'Wording',
                cell: ({ edited }) => (edited ? <Badge tone="info">Edited</Badge> : <Badge>Default</Badge>),
              },
            ]}
          />
        </Section>
      </>,
    );
  });
}
