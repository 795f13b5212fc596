import type { FC } from 'hono/jsx';
import {
  listPartnersRoute,
  type PartnerView,
  snapshotRoute,
  type WebhookView,
} from '../../../shared/partners/routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Facts } from '../../../shared/platform/pages/content.tsx';
import { PageHeading, Section } from '../../../shared/platform/pages/page.tsx';
import { Badge, EmptyState } from '../../../shared/platform/pages/status.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import type { Pages } from '../frame/desk.tsx';
import { Aside, PostButton, Unseen } from '../frame/parts.tsx';
import { at, partnerAt, queueAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { depthColumns } from '../operations/depth-columns.tsx';

const WEBHOOK_STATES = {
  unset: ['warning', 'No address yet'],
  untried: ['neutral', 'Nothing sent yet'],
  delivering: ['good', 'Delivering'],
  failing: ['bad', 'Failing'],
} as const;

function catalogShare({ catalog }: PartnerView): string {
  if (typeof catalog === 'boolean') return catalog ? 'Every change' : 'Nothing';
  const events = catalog.events?.join(', ') ?? 'Every change';
  return catalog.courses ? `${events} of ${catalog.courses.join(', ')}` : events;
}

const Webhook: FC<{ partner: string; webhook: WebhookView }> = ({ partner, webhook }) => {
  const { state, url, lastDeliveredAt, lastFailure, oldSecretsSignUntil } = webhook;
  const [tone, label] = WEBHOOK_STATES[state];
  const change = (path: string, text: string) => (
    <LinkButton kind="quiet" small href={partnerAt(partner, path)}>
      {text}
      <Unseen>of {partner}</Unseen>
    </LinkButton>
  );
  return (
    <>
      <Facts
        items={[
          ['Webhook', <Badge tone={tone}>{label}</Badge>],
          ['Address', url],
          ['Last delivered', lastDeliveredAt && <Time at={lastDeliveredAt} precision="second" />],
          [
            'Last failure',
            lastFailure && (
              <>
                <Time at={lastFailure.at} precision="second" />
                <Aside>{lastFailure.reason}</Aside>
              </>
            ),
          ],
          ['Old secret signs until', oldSecretsSignUntil && <Time at={oldSecretsSignUntil} />],
        ]}
      />
      <div class="actions">
        {change('/webhook', url ? 'Change the address' : 'Set the address')}
        {url && change('/rotate', 'Rotate the secret')}
        {url && change('/disconnect', 'Remove the webhook')}
      </div>
    </>
  );
};

const Partner: FC<{ visit: Visit; partner: PartnerView }> = ({ visit, partner }) => {
  const { name, account, booking, certificates, queues, webhook } = partner;
  return (
    <Section
      id={name}
      title={name}
      actions={
        <>
          {partner.catalog && (
            <PostButton visit={visit} action={partnerAt(name, '/snapshot')} small>
              Send the whole catalog<Unseen>to {name}</Unseen>
            </PostButton>
          )}
          <LinkButton kind="quiet" small href={at('/new-key', { partner: name })}>
            New key<Unseen>for {name}</Unseen>
          </LinkButton>
        </>
      }
    >
      <Facts
        items={[
          ['From the catalog', catalogShare(partner)],
          ['Role', [booking && 'Books seats', certificates && 'Prints certificates'].filter(Boolean).join(' · ')],
          ['AWS account', account],
        ]}
      />
      {webhook && <Webhook partner={name} webhook={webhook} />}
      <Table
        caption={`Queues of ${name}`}
        rows={queues}
        columns={[{ label: 'Queue', cell: (queue) => <a href={queueAt(queue.name)}>{queue.name}</a> }, ...depthColumns]}
      />
    </Section>
  );
};

export function servePartnerPages(pages: Pages): void {
  pages.get('/partners', async (visit) => {
    const { items } = await visit.api.call(listPartnersRoute);
    return visit.show(
      'Partners',
      <>
        <PageHeading
          title="Partners"
          lead="Each has queues of its own, so an engineer adds or removes a partner in the settings file and deploys."
        />
        {items.length === 0 && <EmptyState title="The settings declare no partner" />}
        {items.map((partner) => (
          <Partner visit={visit} partner={partner} />
        ))}
      </>,
    );
  });

  pages.post('/partners/:name/snapshot', async (visit) => {
    const name = visit.param('name');
    await visit.api.call(snapshotRoute, { params: { name } });
    return visit.goTo(at('/partners'), `The catalog is on its way to ${name}.`);
  });
}
