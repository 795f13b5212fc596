/** @jsxImportSource hono/jsx */
import { Hono } from 'hono';
import { StatusBadge } from '../../shared/booking/status-badge.tsx';
import { Actions, Button, LinkButton } from '../../shared/platform/pages/buttons.tsx';
import { Card, CodeBlock, Disclosure, Facts, Stats, Timeline } from '../../shared/platform/pages/content.tsx';
import { Checkbox, Fieldset, Form, SelectField, TextArea, TextField } from '../../shared/platform/pages/forms.tsx';
import { href } from '../../shared/platform/pages/links.ts';
import { Page, PageHeading, Pagination, Section, Tabs } from '../../shared/platform/pages/page.tsx';
import { securityHeaders } from '../../shared/platform/pages/security-headers.ts';
import { EmptyState, Notice } from '../../shared/platform/pages/status.tsx';
import { stylesheet } from '../../shared/platform/pages/stylesheet.ts';
import { Table } from '../../shared/platform/pages/table.tsx';
import { Period, Time } from '../../shared/platform/pages/time.tsx';

const tones = ['neutral', 'good', 'info', 'warning', 'bad'] as const;
const statuses = ['confirmed', 'waitlisted', 'offered', 'cancelled', 'refused'] as const;
const links = ['Overview', 'Courses', 'Students', 'Queues', 'Mail', 'Partners', 'Keys'].map((label, index) => ({
  label,
  href: `#${label}`,
  current: index === 1,
}));
const at = '2027-07-05T07:00:00Z';

/** Every component in every tone on one page, with `name` wherever users' text can go. */
export const specimen = (name: string) =>
  new Hono()
    .use(securityHeaders)
    .route('/', stylesheet)
    .get('/', (c) =>
      c.html(
        <Page
          title={name}
          organisation="Harbour Training"
          area="Console"
          width="wide"
          navigation={links}
          account="admin"
        >
          <PageHeading
            trail={links.slice(0, 2)}
            title="First aid at work"
            lead={<Period from={at} to="2027-07-05T15:00:00Z" zone="Europe/Berlin" />}
            actions={<LinkButton href={href('/')}>Add a student</LinkButton>}
          />
          <Stats items={tones.map((tone) => ({ label: tone, value: 128, note: 'this week', tone }))} />
          <Section title="Roster">
            <Tabs label="Roster" links={links.slice(0, 3)} />
            <Table
              caption="Roster"
              rows={statuses}
              columns={[
                { label: 'Name', cell: () => <a href={href('/')}>{name}</a> },
                { label: 'Status', cell: (status) => <StatusBadge status={status} /> },
                { label: 'Registered', cell: () => <Time at={at} precision="second" /> },
                { label: 'Position', kind: 'number', cell: (status) => statuses.indexOf(status) },
                {
                  label: 'Actions',
                  kind: 'actions',
                  cell: () => (
                    <Button kind="danger" small>
                      Remove
                    </Button>
                  ),
                },
              ]}
            />
            <Pagination first={href('/')} next={href('/', { cursor: 'a' })} />
          </Section>
          <div class="split">
            <Card title="Add a student">
              <Form
                action={href('/')}
                values={{ name, notes: `\n${name}`, diet: 'Vegan', terms: 'true' }}
                errors={{ email: 'Enter an email address' }}
              >
                <TextField name="name" label="Name" hint="As on the certificate" />
                <TextField name="email" label="Email" type="email" />
                <Fieldset legend="Questions">
                  <SelectField name="diet" label="Diet" options={['Any', 'Vegan']} />
                  <TextArea name="notes" label="Notes" optional />
                  <Checkbox name="terms" label="I accept the terms" hint="They are short." />
                </Fieldset>
                <Actions>
                  <Button>Save</Button>
                  <Button kind="quiet">Preview</Button>
                </Actions>
              </Form>
            </Card>
            <div class="stack">
              <Card title="Details">
                <Facts
                  items={[
                    ['Name', name],
                    ['Waiting', 0],
                    ['Absent', undefined],
                  ]}
                />
              </Card>
              <Timeline items={tones.map((tone) => ({ title: tone, when: <Time at={at} />, tone }))} />
              <Disclosure summary="Message body" open>
                <CodeBlock text={JSON.stringify({ name, token: 'x'.repeat(90) }, null, 2)} />
              </Disclosure>
              <EmptyState title="No dead letters">Every message was handled.</EmptyState>
            </div>
          </div>
          {tones.map((tone) => (
            <Notice tone={tone} title={tone}>
              <p>
                A sentence with <a href={href('/')}>the catalog</a>.
              </p>
            </Notice>
          ))}
        </Page>,
      ),
    );
